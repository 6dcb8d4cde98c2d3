import type { InputOf, OutputOf } from '@alces/kernel';
import { KINDS } from 'alces-internal/kinds';
import { isPlainObject } from 'alces-internal/plain';
import { container } from '../core/container.js';
import { describeAt, onlyRuleOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { IfCoercing, Loose } from '../types/infer.js';
import type { Member, Type } from '../types/type.js';

/** A plain object with any keys, whose values are all of one type. */
export function RecordOf<M extends Member>(
  member: M,
  ...none: []
): Type<Record<string, OutputOf<M>>, Record<string, InputOf<M>>, IfCoercing<M, Record<string, Loose<M>>>> {
  const item = onlyRuleOf('RecordOf()', member, none);
  return typeFrom(
    container({
      name: `RecordOf(${item.name})`,
      expected: KINDS.object,
      members: [item],
      memberwise: true,
      holds: isPlainObject,
      partsOf: (record) => Object.keys(record).map((key) => [key, record[key], item]),
      quick: item.quick && everyValue(item.quick),
      describe: (place) => ({ type: 'object', additionalProperties: describeAt(item, place, 'additionalProperties') }),
    }),
  );
}

const everyValue = (fits: (value: unknown) => boolean) => (value: unknown) => {
  if (!isPlainObject(value)) return false;
  for (const key in value) if (!fits(value[key])) return false;
  return true;
};
