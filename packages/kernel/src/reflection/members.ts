import type { Link } from '../core/link.js';
import { generatorOf } from '../core/members.js';
import { findMember, type Member } from '../core/prototypes.js';
import type { Attribute } from './attribute.js';
import type { Meta } from './meta.js';

export type Callable = (...args: never) => unknown;

export interface Method {
  readonly name: string;
  readonly owner: Meta;
  readonly body: Callable;
  /** The attribute that generated it. */
  readonly attribute: Attribute | undefined;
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

export function findMethod(link: Link, name: string): Method | undefined {
  const member = name === 'constructor' ? undefined : findMember(link.Class.prototype, name);
  const owner = [...link.owners()].find(([{ Class }]) => Class.prototype === member?.holder)?.[1];
  if (!owner || typeof member?.descriptor.value !== 'function') return undefined;
  const generator = generatorOf(member.descriptor);
  const attribute = generator ? link.meta.findAttribute(generator) : undefined;
  return { name, owner: owner.meta, body: member.descriptor.value, attribute };
}
