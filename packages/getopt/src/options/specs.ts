// How a type is asked for on the command line.

import { branchesOf } from 'alces-internal/schema';
import { spellsBoolean } from 'alces-internal/slips';
import type { Spec } from '../parser/spec.js';
import type { Target } from './input.js';

export function inferredSpec({ attribute, outline, cli: { count, split, rest } }: Target): Omit<Spec, 'names'> {
  if (count) return { type: 'counter' };
  if (outline.kind === 'boolean') return { type: attribute.internal ? 'flag' : 'negatable' };
  const listed = outline.kind === 'list' || ((split || rest) && outline.kind === 'any');
  const { kind } = outline.item ?? outline;
  return {
    // A value that is still to be split does not look like a number.
    type: split ? 's' : kind === 'integer' ? 'i' : kind === 'number' ? 'f' : 's',
    container: listed ? '@' : outline.kind === 'record' ? '%' : undefined,
  };
}

/** For a union of `true` or `false` with other values: which of the two it has, and what text could be a value. */
export function switchIn(target: Target) {
  const { attribute, schema, outline } = target;
  if (outline.kind !== 'any' && outline.kind !== 'list') return undefined;
  const branches = branchesOf(schema, attribute.jsonSchema);
  const has = (value: boolean) => branches.some((it) => (it.enum ? it.enum.includes(value) : it.type === 'boolean'));
  const [on, off] = [has(true), has(false)];
  const takes = (text: string) =>
    spellsBoolean(text) ||
    branches.some(({ type, enum: choices }) => {
      if (choices) return choices.some((choice) => String(choice) === text);
      if (type === 'integer' || type === 'number') return /^[-+]?\.?\d/.test(text);
      return type === undefined || type === 'string' || type === 'array';
    }) ||
    isCoercible(target, text);
  return on || off ? { on, off, takes } : undefined;
}

/** Whether a coercion makes a value of some text. A schema does not tell, so it has to be tried. */
export function isCoercible({ declared, outline }: Target, text: string): boolean {
  if (!declared) return false;
  const { options, constraint } = declared;
  const coerce = typeof options.coerce === 'function' ? options.coerce : constraint?.coerce;
  if (!coerce) return false;
  const given = outline.kind === 'list' ? [text] : text;
  try {
    const value = coerce(given) ?? given;
    return !constraint?.check(value).issues;
  } catch {
    return false;
  }
}
