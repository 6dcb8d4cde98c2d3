export type Plain = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Plain {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Copies plain arrays and objects at every depth, and shares everything else. */
export function copyPlain(value: unknown, copies?: Map<unknown, unknown>): unknown {
  const isArray = Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;
  if (!isArray && !isPlainObject(value)) return value;
  if (copies?.has(value)) return copies.get(value);
  const copy = (isArray ? value.slice() : { ...value }) as Plain;
  if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(copy, null);
  let seen = copies?.set(value, copy);
  for (const key of Object.keys(copy)) {
    if (typeof copy[key] !== 'object') continue;
    seen ??= new Map<unknown, unknown>().set(value, copy);
    copy[key] = copyPlain(copy[key], seen);
  }
  return copy;
}

/** Compares plain arrays and objects by content, and everything else by identity. */
export function samePlain(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!(Array.isArray(a) && Array.isArray(b)) && !(isPlainObject(a) && isPlainObject(b))) return false;
  return Object.keys({ ...a, ...b }).every((key) => samePlain((a as Plain)[key], (b as Plain)[key]));
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** A function that gives a new `copyPlain` of the value at each call, by the cheapest means that will do. */
export function copierOf(value: unknown): () => unknown {
  const model = copyPlain(value);
  if (model === value) return () => value;
  const flat = Object.values(model as Plain).every((member) => typeof member !== 'object');
  return flat && Array.isArray(model) ? () => model.slice() : () => copyPlain(model);
}
