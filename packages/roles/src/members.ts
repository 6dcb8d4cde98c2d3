import type { Meta } from '@alces/kernel';

/** Names a member of either side of a class, as its body would: `save`, `static create`, `Symbol.iterator`. */
export type Key = string | symbol;

export const STATIC = 'static ';

export const isStatic = (key: Key) => String(key).startsWith(STATIC);
export const nameOf = (key: Key) => (isStatic(key) ? String(key).slice(STATIC.length) : key);
export const holderOf = (meta: Meta, key: Key): object => (isStatic(key) ? meta.class : meta.class.prototype);

/** The class and all that it extends, layers included, nearest first. */
export function lineageOf(meta: Meta): Meta[] {
  const lineage: Meta[] = [];
  for (let link: Meta | undefined = meta; link; link = Object.getPrototypeOf(link.class).meta) lineage.push(link);
  return lineage;
}

/** The class and the unbroken run of layers that it extends: what its author wrote as one class. */
export function ownLinksOf(meta: Meta): Meta[] {
  const lineage = lineageOf(meta);
  const parent = lineage.findIndex((link) => link !== meta && !link.isLayer);
  return lineage.slice(0, parent);
}

export function ownMember(meta: Meta, key: Key): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(holderOf(meta, key), nameOf(key));
}

/** The member that a key resolves to, short of what `Object` and `Function` give everything. */
export function findMember(meta: Meta, key: Key): PropertyDescriptor | undefined {
  const definer = key === 'constructor' ? undefined : lineageOf(meta).find((link) => ownMember(link, key));
  const member = definer && ownMember(definer, key);
  // A removed member leaves `undefined` in its place.
  return (member?.value ?? member?.get ?? member?.set) === undefined ? undefined : member;
}

export function keysOf(meta: Meta): string[] {
  return lineageOf(meta).flatMap((link) => [
    ...Object.getOwnPropertyNames(link.class.prototype),
    ...Object.getOwnPropertyNames(link.class).map((name) => STATIC + name),
  ]);
}

/** Throws if the class is immutable, and otherwise drops the code that was generated for it. */
export function announceChange(meta: Meta): void {
  meta.addMethod([], announceChange);
}

export function defineMember(meta: Meta, key: Key, member: PropertyDescriptor): void {
  if (isStatic(key)) {
    announceChange(meta);
    Object.defineProperty(meta.class, nameOf(key), { ...member, enumerable: false, configurable: true });
  } else meta.addMethod(key as string, member.value ?? member);
}
