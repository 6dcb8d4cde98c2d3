import { constraintOf, type IssueInput, showValue } from '@alces/kernel';
import type { Option } from './rows.js';

/**
 * Applies each option's constraints once, in the order of the rows, as Getopt::Long::Descriptive does. So an
 * implication chains, or satisfies `required`, only for the rows below it.
 */
export function constrain(options: readonly Option[], given: ReadonlyMap<Option, unknown>) {
  const values = new Map(given);
  const issues: IssueInput[] = [];
  const report = (code: string, { key }: Option, message: string) =>
    issues.push({ code, attribute: key, label: '', message });
  const crowded = new Set<Option>();

  for (const option of options) {
    const { group, label, constraints } = option;
    const fires = values.has(option) || Boolean(constraints.default);
    if (!values.has(option) && constraints.default !== undefined) values.set(option, constraints.default);
    if (!values.has(option) && constraints.required) report('required', option, `${choiceOf(option)} is required`);
    if (!fires || (group && crowded.has(group))) continue;

    const chosen = group?.members.filter((member) => given.has(member)) ?? [];
    if (group && chosen.length > 1) {
      crowded.add(group);
      values.set(group, option.key);
      report('one-of', group, `${chosen.map((member) => member.label).join(' and ')} cannot be used together`);
      continue;
    }
    for (const [target, value] of [...option.implies, ...(group ? [[group, option.key] as const] : [])]) {
      if (!given.has(target) || same(given.get(target), value)) values.set(target, value);
      else
        report(
          'implies',
          target,
          `${label} implies ${setting(target, value)}, but ${setting(target, given.get(target))} was given`,
        );
    }
  }

  for (const option of options) {
    if (!('isa' in option.constraints)) continue;
    const constraint = constraintOf(option.constraints.isa);
    const result = values.has(option) ? constraint.check(values.get(option)) : undefined;
    for (const problem of result?.issues ?? []) issues.push({ ...problem, attribute: option.key, label: option.label });
    if (result && !result.issues) values.set(option, result.value);
  }
  return { values, issues };
}

function choiceOf({ label, members }: Option): string {
  const labels = members.filter(({ hidden }) => !hidden).map((member) => member.label);
  return labels.length > 0 ? `one of ${labels.join(', ')}` : label;
}

/** `true` and 1 are the same, as a switch may be implied by either. */
function same(a: unknown, b: unknown): boolean {
  const plain = (value: unknown) => (typeof value === 'boolean' ? Number(value) : value);
  return process.getBuiltinModule('node:util').isDeepStrictEqual(plain(a), plain(b));
}

/** An option with a value, as a user would give it. */
export function setting({ label }: Option, value: unknown): string {
  if (typeof value === 'boolean') return value ? label : `--no-${label.replace(/^--?/, '')}`;
  return `${label}=${showValue(value)}`;
}
