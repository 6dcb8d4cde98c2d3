import { parseSpec, type Spec } from '@alces/getopt';
import { checkSettings, DefinitionError, showValue, suggestion } from '@alces/kernel';
import { isObject } from 'alces-internal/plain';
import type { Rule } from '../rules.js';
import type { Munge, OptionConstraints, OptionRow } from './types.js';

export interface Option {
  readonly source: string;
  readonly spec: Spec;
  readonly key: string;
  /** As messages call it. */
  readonly label: string;
  readonly description: string;
  readonly hidden: boolean;
  readonly constraints: OptionConstraints;
  readonly members: readonly Option[];
  group?: Option;
  implies: (readonly [target: Option, value: unknown])[];
}

/** A row that is no option: an empty line, text to wrap, or text to leave alone. */
export type Remark = string | { readonly verbatim: string };

export const isOption = (row: Option | Remark): row is Option => typeof row === 'object' && 'spec' in row;

const ANY: Rule = ['', () => true];
const CONSTRAINTS: Record<keyof OptionConstraints, Rule> = {
  required: 'boolean',
  default: ANY,
  implies: [
    'names, or an object of values',
    (value) => isObject(value) || [value].flat().every((name) => typeof name === 'string'),
  ],
  hidden: 'boolean',
  oneOf: ['a list of rows', Array.isArray],
  shortcircuit: 'boolean',
  isa: ANY,
};

const mistake = (code: string, text: string) => new DefinitionError(code, `describeOptions(): ${text}`);

function munged(name: string, munge: Munge): string {
  if (munge === 'snake') return name.toLowerCase().replaceAll('-', '_');
  return munge ? name.replace(/(?<=[^-_])[-_]+(.?)/gu, (_dashes, next: string) => next.toUpperCase()) : name;
}

/** The rows in order, with the members of a group before it, and with each implication bound to its target. */
export function readRows(rows: readonly OptionRow[], munge: Munge): (Option | Remark)[] {
  if (!Array.isArray(rows)) throw mistake('bad-row', `expected a list of rows, got ${showValue(rows)}`);
  const all = rows.flatMap((row) => readRow(row, munge));
  const byKey = new Map<string, Option>();
  for (const option of all.filter(isOption)) {
    const rival = byKey.get(option.key);
    if (rival)
      throw mistake('flag-clash', `${rival.label} and ${option.label} both have the key ${showValue(option.key)}`);
    byKey.set(option.key, option);
  }
  for (const option of byKey.values()) {
    const { implies = [] } = option.constraints;
    const pairs = isObject(implies) ? Object.entries(implies) : [implies].flat().map((name) => [name, true] as const);
    option.implies = pairs.map(([name, value]) => {
      const target = byKey.get(name) ?? byKey.get(munged(name, munge));
      if (target) return [target, target.spec.type === 'counter' && typeof value === 'boolean' ? Number(value) : value];
      throw mistake(
        'bad-row',
        `${option.label} implies ${showValue(name)}, which is no option${suggestion(name, byKey.keys())}`,
      );
    });
  }
  return all;
}

function readRow(row: OptionRow, munge: Munge): (Option | Remark)[] {
  const [first = '', second, third = {}, ...more] = Array.isArray(row) ? (row as unknown[]) : [null];
  const isRemark = typeof first === 'string' || (isObject(first) && typeof first.verbatim === 'string');
  if (isRemark && row.length <= 1) return [first as Remark];
  if (typeof first !== 'string' || more.length > 0 || (typeof second !== 'string' && !Array.isArray(second))) {
    const found = showValue(Array.isArray(row) ? first : row);
    throw mistake('bad-row', `a row is [], [text] or [spec, description, constraints], unlike that of ${found}`);
  }
  const spec = parseSpec(first);
  const constraints = checkSettings(third as OptionConstraints, CONSTRAINTS, `describeOptions(): ${showValue(first)}`);
  const description = typeof second === 'string' ? second : 'hidden';
  const inner = (Array.isArray(second) ? second : (constraints.oneOf ?? [])).flatMap((each) => readRow(each, munge));
  const [name = ''] = spec.names;
  const long = spec.names.find((each) => [...each].length > 1);
  const option: Option = {
    source: first,
    spec,
    key: munged(name, munge),
    label: long ? `--${long}` : `-${name}`,
    description,
    hidden: constraints.hidden === true || description === 'hidden',
    constraints,
    members: inner.filter(isOption).filter(({ group }) => !group),
    implies: [],
  };
  for (const member of option.members) member.group = option;
  return [...inner, option];
}
