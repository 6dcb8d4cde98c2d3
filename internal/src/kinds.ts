// What completes "expected …", for the kernel's reading of text and for the types' checks alike.
import { phrase, showValue } from '@alces/kernel';
import type { Text } from './problems.js';

/** By JSON Schema's name for the type. */
export const KINDS = {
  string: phrase('kind.string', 'a string'),
  integer: phrase('kind.integer', 'an integer'),
  safeInteger: phrase('kind.safe-integer', 'an integer within ±{limit}', { limit: Number.MAX_SAFE_INTEGER }),
  number: phrase('kind.number', 'a number'),
  boolean: phrase('kind.boolean', 'true or false'),
  array: phrase('value.list', 'a list'),
  object: phrase('kind.record', 'a set of keys and values'),
};

export function oneOf(values: readonly unknown[]): Text {
  const choices = values.map(showValue).join(', ');
  return values.length > 1 ? phrase('kind.one-of', 'one of {choices}', { choices }) : choices;
}
