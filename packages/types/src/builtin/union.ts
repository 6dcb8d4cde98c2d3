import { type Checked, DefinitionError, type Problem } from '@alces/kernel';
import { noteBehind } from 'alces-internal/schema';
import { listed } from '../core/listed.js';
import { mismatch, refuse } from '../core/problems.js';
import { convert, describeAt, passes, type Rule, rule, ruleOf, shortcutsOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import { once } from '../core/walk.js';
import type { ItemsOf, Listed, TypeFor } from '../types/infer.js';
import type { Member } from '../types/type.js';

/** Why one member refused a value. */
interface Refusal {
  readonly member: Rule;
  readonly issues: readonly Problem[];
}

/** Any of these types. The first that takes the value gives the result. */
export function Union<const Args extends Listed<Member>>(...members: Args): TypeFor<ItemsOf<Args>[number]> {
  const alternatives = listed(members).map(ruleOf);
  if (alternatives.length === 0) throw new DefinitionError('bad-isa', 'Union() needs at least one type');
  const shortcuts = shortcutsOf(alternatives);
  return typeFrom(
    rule({
      name: 'Union',
      get expected() {
        return either(alternatives.map(({ expected }) => expected));
      },
      alternatives,
      check: (value) => checkAny(alternatives, value),
      quick: shortcuts && anyOf(shortcuts),
      convert: alternatives.some((member) => member.convert)
        ? once((value) => convertAny(alternatives, value))
        : undefined,
      describe(place) {
        const schemas = alternatives.map((member, at) => describeAt(member, place, 'anyOf', at));
        return { anyOf: noteBehind(schemas, alternatives.map(acceptorFor)) };
      },
    }),
  );
}

/** By this the kernel gives text to the first member that would take it. */
const acceptorFor = (member: Rule) => (value: unknown) => {
  const made = convert(member, value);
  return !made.issues && passes(member, made.value);
};

const anyOf = (shortcuts: readonly ((value: unknown) => boolean)[]) => (value: unknown) => {
  for (let at = 0; at < shortcuts.length; at++) if (shortcuts[at]?.(value)) return true;
  return false;
};

const either = (choices: readonly string[]) => [...new Set(choices)].join(' or ');

function checkAny(members: readonly Rule[], value: unknown): Checked {
  const refusals: Refusal[] = [];
  for (const member of members) {
    const result = member.check(value);
    if (!result.issues) return result;
    refusals.push({ member, issues: result.issues });
  }
  return explain(refusals, value);
}

/** Leaves a value that any member takes. Otherwise the first member whose coercion succeeds has it. */
function convertAny(members: readonly Rule[], value: unknown): Checked {
  if (members.some((member) => passes(member, value))) return { value };
  const refusals: Refusal[] = [];
  let applied = false;
  for (const member of members) {
    const made = convert(member, value);
    const { issues } = made.issues ? made : member.check(made.value);
    if (!issues) return made;
    applied ||= made.issues !== undefined || !Object.is(made.value, value);
    refusals.push({ member, issues });
  }
  return applied ? explain(refusals, value) : { value };
}

/** The problems of the member that came closest, if any got inside the value. Otherwise, what each one expected. */
function explain(refusals: readonly Refusal[], value: unknown): Checked {
  const inside = refusals.filter(({ issues }) =>
    issues.some(({ code, path }) => path.length > 0 || code !== 'invalid'),
  );
  const [closest] = inside.sort((a, b) => a.issues.length - b.issues.length);
  if (closest) return { issues: closest.issues };
  const expected = either(refusals.map(({ member, issues }) => issues[0]?.expected ?? member.expected));
  const problems = refusals.flatMap(({ issues }) => issues);
  return refuse(expected, value, problems.find(({ hint }) => hint)?.hint ?? problems.find(hasOwnWords)?.message);
}

/** Whether a message, such as a subtype's, says more than what was expected. */
function hasOwnWords({ expected = '', received, message }: Problem): boolean {
  return message !== mismatch(expected, received).message;
}
