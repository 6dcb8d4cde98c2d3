import type { Attribute } from '@alces/kernel';
import { leavesOf } from 'alces-internal/leaves';
import { samePlain } from 'alces-internal/plain';

/** The attribute of one leaf of a nested setting. It has one only where a nested class declares it. */
export function attributeAt(whole: Attribute, path: readonly string[]): Attribute | undefined {
  return leavesOf(whole)
    .find((leaf) => samePlain(leaf.path, path))
    ?.attributes.at(-1);
}
