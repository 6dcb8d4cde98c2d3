export interface Member {
  readonly name: string;
  readonly holder: object;
  readonly descriptor: PropertyDescriptor;
}

/** The member that `name` resolves to, without running a getter. */
export function findMember(prototype: object | null, name: string): Member | undefined {
  for (let holder = prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (!descriptor) continue;
    return isTombstone(descriptor) ? undefined : { name, holder, descriptor };
  }
  return undefined;
}

/** Every member that a prototype has or inherits, short of `Object`'s own. */
export function membersOn(prototype: object): Member[] {
  const names = new Set<string>();
  for (let holder = prototype; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
  }
  names.delete('constructor');
  return [...names].flatMap((name) => findMember(prototype, name) ?? []);
}

/** Hides a member that cannot be deleted because another class may share its holder. */
export const TOMBSTONE: PropertyDescriptor = { value: undefined, writable: true, configurable: true };

const isTombstone = (descriptor: PropertyDescriptor) => 'value' in descriptor && descriptor.value === undefined;

/** Defines a member, and returns a function that puts back what was there, unless it has been replaced since. */
export function defineForNow(prototype: object, name: string, descriptor: PropertyDescriptor): () => void {
  const before = Object.getOwnPropertyDescriptor(prototype, name);
  Object.defineProperty(prototype, name, descriptor);
  return () => {
    const now = Object.getOwnPropertyDescriptor(prototype, name);
    if (now?.get !== descriptor.get || now?.value !== descriptor.value) return;
    if (before) Object.defineProperty(prototype, name, before);
    else Reflect.deleteProperty(prototype, name);
  };
}
