import { type InputOf, type OutputOf, phrase } from '@alces/kernel';
import { KINDS } from 'alces-internal/kinds';
import { container } from '../core/container.js';
import { listed } from '../core/listed.js';
import { describeAt, onlyRuleOf, ruleOf, shortcutsOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { IfCoercing, ItemsOf, Listed, Loose, TupleFor } from '../types/infer.js';
import type { Member, Type } from '../types/type.js';

/** A list of any length whose items are all of one type. */
export function ArrayOf<M extends Member>(
  member: M,
  ...none: []
): Type<OutputOf<M>[], InputOf<M>[], IfCoercing<M, Loose<M>[]>> {
  const item = onlyRuleOf('ArrayOf()', member, none);
  return typeFrom(
    container({
      name: `ArrayOf(${item.name})`,
      expected: KINDS.array,
      members: [item],
      memberwise: true,
      holds: Array.isArray,
      *partsOf(list) {
        for (let at = 0; at < list.length; at++) yield [at, list[at], item];
      },
      quick: item.quick && everyItem(item.quick),
      describe: (place) => ({ type: 'array', items: describeAt(item, place, 'items') }),
    }),
  );
}

// A loop, as `every` would skip the holes of a sparse list.
const everyItem = (fits: (value: unknown) => boolean) => (value: unknown) => {
  if (!Array.isArray(value)) return false;
  for (let at = 0; at < value.length; at++) if (!fits(value[at])) return false;
  return true;
};

/** A list of a fixed length, with a type for each place. */
export function Tuple<const Args extends Listed<Member>>(...members: Args): TupleFor<ItemsOf<Args>> {
  const items = listed(members).map(ruleOf);
  const { length } = items;
  const shortcuts = shortcutsOf(items);
  const holds = (value: unknown): value is unknown[] => Array.isArray(value) && value.length === length;
  return typeFrom(
    container({
      name: 'Tuple',
      expected:
        length === 1
          ? phrase('type.tuple-of-one', 'a list of 1 item')
          : phrase('type.tuple', 'a list of {count} items', { count: length }),
      members: items,
      holds,
      hint: (value) =>
        Array.isArray(value) ? phrase('type.length', 'it has {count}', { count: value.length }) : undefined,
      partsOf: (list) => items.map((item, at) => [at, list[at], item]),
      quick:
        shortcuts &&
        ((value) => {
          if (!holds(value)) return false;
          for (let at = 0; at < length; at++) if (!shortcuts[at]?.(value[at])) return false;
          return true;
        }),
      describe: (place) => ({
        type: 'array',
        ...(length > 0 && { prefixItems: items.map((item, at) => describeAt(item, place, 'prefixItems', at)) }),
        minItems: length,
        maxItems: length,
      }),
    }),
  );
}
