import { DefinitionError, showValue, suggestion } from '@alces/kernel';
import { isStatic, type Key, nameOf, STATIC } from '../members.js';
import type { Member, RoleParts } from './parts.js';
import { claim } from './spec.js';

/** A role with some members under new names, and without those whose new name is `undefined`. */
export function rename(parts: RoleParts, names: ReadonlyMap<Key, string | undefined>): RoleParts {
  const { identity } = parts;
  const keys = new Set(parts.members.map(({ key }) => key));
  const taken = new Set([...keys].filter((key) => !names.has(key)));
  const moves = new Map<Key, string | undefined>();
  for (const [key, name] of names) {
    if (!keys.has(key)) {
      const hint = suggestion(String(key), [...keys].map(String));
      throw new DefinitionError('no-such-member', `${identity.name} has no member ${showValue(key)}${hint}`);
    }
    const moved = name !== undefined && isStatic(key) ? STATIC + String(nameOf(name)) : name;
    if (moved !== undefined) claim(moved, taken, identity);
    // An attribute's refinements go where it goes.
    moves.set(key, moved).set(`+${String(key)}`, moved && `+${moved}`);
  }
  const members = parts.members.flatMap((member): Member[] => {
    const key = moves.has(member.key) ? moves.get(member.key) : member.key;
    return key === undefined ? [] : [{ ...member, key }];
  });
  return { ...parts, members };
}
