import type { Checked, Problem } from '@alces/kernel';
import { convert } from './ask.js';
import { discreet } from './discreet.js';
import { MOST_PROBLEMS } from './limits.js';
import { refuse, type Text } from './problems.js';
import { type Part, type Rule, rule } from './rule.js';
import { descending, once } from './walk.js';

interface Container<Whole> extends Pick<Rule, 'name' | 'quick' | 'describe' | 'memberwise'> {
  readonly expected: Text;
  readonly members: readonly Rule[];
  holds(value: unknown): value is Whole;
  partsOf(whole: Whole): Iterable<Part>;
  /** What to say of a value that it does not hold, where `expected` is not enough. */
  hint?(value: unknown): Text | undefined;
}

/** The rule of a list or an object. A value is copied only when one of its parts changes. */
export function container<Whole extends object>(kind: Container<Whole>): Rule {
  const { name, expected, quick, describe, members, holds, partsOf, hint, memberwise } = kind;

  function walk(whole: Whole, visit: (part: Part) => Checked): Checked {
    const issues: Problem[] = [];
    let copy: object | undefined;
    for (const part of partsOf(whole)) {
      const [key, value] = part;
      const result = visit(part);
      if (result.issues) {
        for (const issue of result.issues) issues.push({ ...issue, path: [key, ...issue.path] });
        if (issues.length >= MOST_PROBLEMS) break;
      } else if (!Object.is(result.value, value)) {
        copy ??= Array.isArray(whole)
          ? whole.slice()
          : Object.setPrototypeOf({ ...whole }, Object.getPrototypeOf(whole));
        // Defined, not assigned: the key may be `__proto__`.
        Object.defineProperty(copy, key, { value: result.value, writable: true, enumerable: true, configurable: true });
      }
    }
    return issues.length > 0 ? { issues: issues.slice(0, MOST_PROBLEMS) } : { value: copy ?? whole };
  }

  function check(whole: unknown): Checked {
    if (quick?.(whole)) return { value: whole };
    if (!holds(whole)) return discreet(self, whole, refuse(expected, whole, hint?.(whole)));
    return discreet(
      self,
      whole,
      walk(whole, ([, value, member]) => member.check(value)),
    );
  }

  function convertParts(whole: unknown): Checked {
    if (!holds(whole)) return { value: whole };
    const converted = new Map<Part[0], Checked>();
    const result = walk(whole, ([key, value, member]) => {
      const made = convert(member, value);
      converted.set(key, made);
      return made;
    });
    if (!result.issues) return result;
    // No check follows a failed coercion, so the problems of the other parts are gathered here.
    const gathered = walk(whole, ([key, value, member]) => {
      const made = converted.get(key) ?? { value };
      return made.issues ? made : member.check(made.value);
    });
    return discreet(self, whole, gathered);
  }

  const coerces = members.some((member) => member.convert);
  const self = rule({
    ...{ name, quick, describe, memberwise },
    phrase: expected,
    partsOf: (value) => (holds(value) ? partsOf(value) : undefined),
    check: descending(check),
    convert: coerces ? once(descending(convertParts)) : undefined,
  });
  return self;
}
