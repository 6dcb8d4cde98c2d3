import { describeAt, type Rule, rule, ruleOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { TypeFor } from '../types/infer.js';
import type { Member } from '../types/type.js';

/** The type, `null` or `undefined`. */
export function Maybe<M extends Member>(member: M): TypeFor<M, null | undefined> {
  const inner = ruleOf(member);
  const describe: Rule['describe'] = (place) => ({ anyOf: [describeAt(inner, place, 'anyOf', 0), { type: 'null' }] });
  return typeFrom(unless((value) => value === undefined || value === null, inner, 'Maybe', describe));
}

/** The type or `undefined`: in a `Shape`, a key that may be left out. */
export function Optional<M extends Member>(member: M): TypeFor<M, undefined> {
  const inner = ruleOf(member);
  return typeFrom(unless((value) => value === undefined, inner, 'Optional', inner.describe));
}

/** Lets an empty value by, and leaves any other to `inner`, whose problems need no "or nothing" added. */
function unless(isEmpty: (value: unknown) => boolean, inner: Rule, name: string, describe: Rule['describe']): Rule {
  const { quick, check, convert } = inner;
  return rule({
    name: `${name}(${inner.name})`,
    get phrase() {
      return inner.phrase;
    },
    alternatives: [inner],
    memberwise: inner.memberwise,
    check: (value) => (isEmpty(value) ? { value } : check(value)),
    quick: quick && ((value) => isEmpty(value) || quick(value)),
    convert: convert && ((value) => (isEmpty(value) ? { value } : convert(value))),
    describe,
  });
}
