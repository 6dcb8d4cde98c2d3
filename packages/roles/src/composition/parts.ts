import type { Plugin } from '@alces/kernel';
import type { Key } from '../members.js';
import type { Modifier } from '../modifiers/wrap.js';

// Registered, so that two copies of this package read each other's roles.
export const PARTS: unique symbol = Symbol.for('alces.role');

/** One call of `role`. Excluding and aliasing keep it. */
export interface Identity {
  readonly name: string;
  /** Marks the instances that do the role. */
  readonly brand: symbol;
  /** The brands of the roles that it includes, at any depth. */
  readonly includes: ReadonlySet<symbol>;
}

export interface Requirement {
  readonly key: Key;
  readonly by: Identity;
}

/** An attribute or a refinement (`+name`), which has `options`, or else a method, accessor or static. */
export interface Member extends Requirement {
  readonly options?: Readonly<Record<string, unknown>>;
  readonly descriptor?: PropertyDescriptor;
}

export type RoleModifier = Modifier & Requirement;

/** What some roles give a class, with the roles that they include flattened in. */
export interface Parts {
  /** Several with one key are in conflict, unless they are refinements. */
  readonly members: readonly Member[];
  readonly requirements: readonly Requirement[];
  readonly modifiers: readonly RoleModifier[];
}

export interface RoleParts extends Parts {
  readonly identity: Identity;
  readonly abstract?: boolean;
}

export type RolePlugin = Plugin & { readonly [PARTS]: RoleParts };

export const isRole = (value: unknown): value is RolePlugin => PARTS in Object(value);
export const isRefinement = ({ key, options }: Member) => options !== undefined && String(key).startsWith('+');
export const overrides = (a: Member, b: Member) => a.by.includes.has(b.by.brand);

/** Whether `a` leaves nothing for `b` to add: it is the same member reached twice, or was written over it. */
export function covers(a: Member, b: Member): boolean {
  return (a.options ?? a.descriptor) === (b.options ?? b.descriptor) || (!isRefinement(a) && overrides(a, b));
}

export function byKey<Item extends Requirement>(items: Iterable<Item>): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const group = groups.get(item.key);
    if (group) group.push(item);
    else groups.set(item.key, [item]);
  }
  return groups;
}

export function merge(all: readonly Parts[]): Parts {
  const groups = [...byKey(all.flatMap(({ members }) => members)).values()];
  return {
    members: groups.flatMap((group) => group.reduce<Member[]>(admit, [])),
    requirements: [...new Set(all.flatMap(({ requirements }) => requirements))],
    modifiers: [...new Set(all.flatMap(({ modifiers }) => modifiers))],
  };
}

function admit(kept: Member[], member: Member): Member[] {
  if (kept.some((rival) => covers(rival, member))) return kept;
  return [...kept.filter((rival) => !covers(member, rival)), member];
}
