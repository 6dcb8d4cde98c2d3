import type { Attribute } from '@alces/kernel';

/** Not enumerable, so that a copy or a dump of the instance does not have it. */
const HIDDEN = { value: undefined, writable: true, configurable: true };

/** For `Object.defineProperties` on an instance that has no values yet: hides the places where it will keep these. */
export function hiddenSlots(attributes: readonly Attribute[]): PropertyDescriptorMap {
  const probe = {};
  for (const attribute of attributes) attribute.clear(probe);
  return Object.fromEntries(Reflect.ownKeys(probe).map((slot) => [slot, HIDDEN]));
}

/** `work` on a class's attributes, done again only when the class has changed. */
export function perAttributes<Result>(work: (attributes: readonly Attribute[]) => Result) {
  const results = new WeakMap<object, Result>();
  return (attributes: readonly Attribute[]): Result => {
    if (!results.has(attributes)) results.set(attributes, work(attributes));
    return results.get(attributes) as Result;
  };
}
