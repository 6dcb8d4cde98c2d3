import type { Checked } from '@alces/kernel';
import type { Rule } from './rule.js';

export const passes = (member: Rule, value: unknown): boolean =>
  member.quick?.(value) || (member.test?.(value) ?? !member.check(value).issues);

export const convert = (member: Pick<Rule, 'convert'>, value: unknown): Checked => member.convert?.(value) ?? { value };
