import { scalar } from '@alces/kernel';
import type { Tree } from '../formats/tree.js';

/** The `text` of an offer. */
export function toText(tree: Tree): unknown {
  if (tree.kind === 'list') return tree.items.map(toText);
  if (tree.kind === 'table') return Object.fromEntries(Array.from(tree.entries, ([key, part]) => [key, toText(part)]));
  if (tree.text === undefined) return tree.value;
  return tree.loose && typeof tree.value === 'string' ? tree.text : scalar(tree.text, tree.value);
}

/** The line of a part of a value, or of the nearest part around it that was written. */
export function lineOfPart(tree: Tree, [step, ...rest]: readonly PropertyKey[]): number | undefined {
  if (step === undefined || tree.kind === 'leaf') return tree.line;
  const part = tree.kind === 'list' ? tree.items[step as number] : tree.entries.get(step as string);
  return part ? lineOfPart(part, rest) : tree.line;
}
