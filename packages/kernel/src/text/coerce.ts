// Text cannot be a date or an instance, so it gets its type's coercions without the attribute asking.
import { isPlainObject } from 'alces-internal/plain';
import { problemsIn } from 'alces-internal/problems';
import type { Problem } from '../errors/issue.js';
import type { Constraint } from '../typing/schema.js';

/** The records that were read from text, so that a nested class can do the same for its attributes. */
export const readFromText = new WeakSet<object>();

export function markAsText<Value>(value: Value): Value {
  if ((!isPlainObject(value) && !Array.isArray(value)) || readFromText.has(value)) return value;
  readFromText.add(value);
  for (const member of Object.values(value)) markAsText(member);
  return value;
}

export function coerceText(constraint: Constraint | undefined, value: unknown): { value: unknown; thrown?: Problem[] } {
  try {
    return { value: constraint?.coerce?.(markAsText(value)) ?? value };
  } catch (error) {
    return { value, thrown: problemsIn(error, value) };
  }
}

export function problemsOfText(constraint: Constraint, read: unknown): readonly Problem[] {
  const { value, thrown } = coerceText(constraint, read);
  return thrown ?? constraint.check(value).issues ?? [];
}

/** One text serves for a list of one. Where that fails, the list's own coercion may make several members of it. */
export function splitByType(constraint: Constraint | undefined, list: unknown): unknown[] | undefined {
  if (!constraint?.coerce || !Array.isArray(list) || !list.some((item) => typeof item === 'string')) return undefined;
  if (problemsOfText(constraint, list).length === 0) return undefined;
  const split = list.flatMap((item) => (typeof item === 'string' ? coerceText(constraint, item).value : [item]));
  return problemsOfText(constraint, split).length === 0 ? split : undefined;
}
