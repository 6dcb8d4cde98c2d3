import { DefinitionError, showValue } from '@alces/kernel';
import { leaf } from '../core/leaf.js';
import { listed } from '../core/listed.js';
import { badArgument, didYouMean, refuse } from '../core/problems.js';
import type { ItemsOf, Listed } from '../types/infer.js';
import type { Type } from '../types/type.js';
import { Str } from './primitives.js';

type Choice = string | number | boolean | null;

/** One of these values. */
export function Enum<const Args extends Listed<Choice>>(...choices: Args): Type<ItemsOf<Args>[number]> {
  const allowed = new Set(listed(choices));
  const all = [...allowed];
  if (all.length === 0) throw new DefinitionError('bad-isa', 'Enum() needs at least one value');
  const types = new Set(all.map(jsonTypeOf));
  const words = all.filter((choice) => typeof choice === 'string');
  const shown = all.map(showValue).join(', ');
  const expected = all.length > 1 ? `one of ${shown}` : shown;
  return leaf('Enum', {
    parent: words.length === all.length ? Str : undefined,
    expected,
    quick: (value) => allowed.has(value),
    schema: () => ({ ...(types.size === 1 && { type: [...types][0] }), enum: [...all] }),
    explain: (value) => (typeof value === 'string' ? refuse(expected, value, didYouMean(value, words)) : undefined),
  });
}

function jsonTypeOf(choice: unknown): string {
  if (choice === null) return 'null';
  if (Number.isInteger(choice)) return 'integer';
  if (Number.isFinite(choice) || typeof choice === 'string' || typeof choice === 'boolean') return typeof choice;
  throw badArgument('Enum()', 'strings, finite numbers, booleans and null', choice);
}
