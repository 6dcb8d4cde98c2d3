import { getOptions, type OptionError } from '@alces/getopt';
import {
  checkSettings,
  DefinitionError,
  type IssueInput,
  nearest,
  type Output,
  printable,
  showValue,
} from '@alces/kernel';
import { isObject } from 'alces-internal/plain';
import { LOOK, oneOf, type Rule } from '../rules.js';
import { constrain } from './constrain.js';
import { isOption, type Option, readRows } from './rows.js';
import type { DescribedOptions, DescribeSettings, OptionRow } from './types.js';
import { usageOf } from './usage.js';

const STREAM: Rule = ['something with write()', (value) => typeof (value as Output | null)?.write === 'function'];
const RULES: Record<keyof DescribeSettings, Rule> = {
  ...LOOK,
  argv: 'strings',
  config: 'strings',
  munge: oneOf('camel', 'snake', false),
  name: 'string',
  showDefaults: 'boolean',
  env: ['an object', isObject],
  stdout: STREAM,
  stderr: STREAM,
};

export function describeOptions(
  format: string,
  table: readonly OptionRow[],
  settings: DescribeSettings,
): DescribedOptions {
  const { argv, config = [], env, munge = 'camel' } = checkSettings(settings, RULES, 'describeOptions()');
  if (typeof format !== 'string') {
    throw new DefinitionError(
      'bad-setting',
      `describeOptions(): the format must be a string, not ${showValue(format)}`,
    );
  }
  const rows = readRows(table, munge);
  const options = rows.filter(isOption);
  for (const { label, constraints } of options) {
    if (!constraints.shortcircuit || constraints.default === undefined) continue;
    const warning = `warning: ${label} has both shortcircuit and a default, which never short-circuits`;
    (settings.stderr ?? process.stderr).write(`${printable(warning)}\n`);
  }
  const { usage, refusal } = usageOf(format, rows, settings);
  const unlessSaid = (topic: string, word: string) => (config.some((each) => each.includes(topic)) ? [] : [word]);
  const words = [...config, ...unlessSaid('bundling', 'bundling'), ...unlessSaid('ignore_case', 'no_ignore_case')];
  const {
    values: parsed,
    rest,
    errors,
  } = getOptions(
    options.map(({ source }) => source),
    { argv, env, config: words },
  );
  if (errors.length > 0)
    throw refusal(
      'parse',
      errors.map((error) => toIssue(error, options)),
    );

  const byName = new Map(Object.entries(parsed));
  const given = new Map(
    options
      .map((option) => [option, byName.get(option.spec.names[0] as string)] as const)
      .filter(([, value]) => value !== undefined),
  );
  const short = options.find((option) => option.constraints.shortcircuit && given.has(option));
  const { values, issues } = short
    ? { values: new Map([[short, given.get(short)]]), issues: [] }
    : constrain(options, given);
  if (issues[0]) throw refusal(issues[0].label ? 'validation' : (issues[0].code as string), issues);
  return { values: Object.fromEntries(Array.from(values, ([{ key }, value]) => [key, value])), rest, usage };
}

function toIssue({ kind, option, message }: OptionError, options: readonly Option[]): IssueInput {
  if (kind !== 'unknown') return { code: kind === 'ambiguous' ? 'ambiguous-option' : kind, message };
  const longs = options.flatMap(({ hidden, spec }) => (hidden ? [] : spec.names.filter(({ length }) => length > 1)));
  const match = nearest(option, longs);
  return { code: 'unknown-option', message, hint: match && `did you mean --${match}?` };
}
