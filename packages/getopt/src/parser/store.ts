import type { Spec } from './spec.js';

/** The value of an option after one more use of it. `value` is absent where none was typed. */
export function accumulate(spec: Spec, before: unknown, negated: boolean, value: unknown, key?: string): unknown {
  const { type, container } = spec;
  if (type === 'flag' || type === 'negatable') return value ?? !negated;
  if (type === 'counter') return value ?? Number(before ?? 0) + 1;
  if (container === undefined) return value ?? missing(spec, before, 0);
  if (container === '@') {
    const list = (before ?? []) as unknown[];
    if (value !== undefined || !spec.repeat) list.push(value ?? missing(spec, list.at(-1), 0));
    return list;
  }
  const record = (before ?? {}) as Record<string, unknown>;
  if (key !== undefined) put(record, key, value ?? missing(spec, own(record, key), 1));
  return record;
}

function missing({ type, fallback }: Spec, before: unknown, number: number): unknown {
  return fallback === '+' ? Number(before ?? 0) + 1 : (fallback ?? (type === 's' ? '' : number));
}

export function own(record: Record<string, unknown>, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Assigning to `__proto__` would change the prototype. */
export function put(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}
