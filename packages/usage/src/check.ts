import { DefinitionError, nearest, showValue } from '@alces/kernel';
import type { Look, UsageSettings } from './settings.js';

/** A test of a value with words for what passes it, or the rules for an object inside. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean, within?: Rules];
export type Rules = Readonly<Record<string, Rule>>;

const isText = (value: unknown) => typeof value === 'string';
const isFunction = (value: unknown) => typeof value === 'function';
export const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const TEXT: Rule = ['a string', isText];
export const TEXTS: Rule = ['a list of strings', isTexts];
export const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const PATTERNS: Rule = ['a string or a list of strings', (value) => isText(value) || isTexts(value)];
export const oneOf = (...choices: unknown[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value),
];
export const between = (least: number, most: number): Rule => [
  `an integer from ${least} to ${most}`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
];
const texts = (keys: string): Rules => Object.fromEntries(keys.split(' ').map((key) => [key, TEXT]));

export const LOOK: Record<keyof Look, Rule> = {
  width: between(1, 10_000),
  color: oneOf('auto', 'always', 'never', 'env'),
  theme: ['an object', isRecord, texts('heading command flag type default note error strong emphasis code link')],
  tabstop: between(1, 64),
  unexpand: SWITCH,
};

export const SETTINGS: Record<keyof UsageSettings, Rule> = {
  ...LOOK,
  name: TEXT,
  version: TEXT,
  license: TEXT,
  abstract: TEXT,
  description: ['a string or a file URL', (value) => isText(value) || (value as URL | null)?.protocol === 'file:'],
  format: TEXT,
  headings: [
    'true, false or an object',
    (value) => SWITCH[1](value) || isRecord(value),
    texts('usage commands arguments required options global'),
  ],
  sort: ['declared, name or a function', (value) => value === 'declared' || value === 'name' || isFunction(value)],
  formatSections: PATTERNS,
  helpSections: PATTERNS,
  render: ['a function', isFunction],
};

export function suggesting(word: string, known: Iterable<string>): string {
  const match = nearest(word, known);
  return match === undefined ? '' : ` (did you mean ${showValue(match)}?)`;
}

/** Gives back settings that keep the rules. `where` names the call that they were given to. */
export function checked<Settings>(given: Settings, rules: Rules, where: string): Settings {
  const fail = (text: string) => new DefinitionError('bad-setting', `${where}: ${text}`);
  if (!isRecord(given)) throw fail(`expected an object, got ${showValue(given)}`);
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(rules, key)) throw fail(`unknown key ${showValue(key)}${suggesting(key, Object.keys(rules))}`);
    const [expected, test, within] = rules[key] as Rule;
    if (value !== undefined && !test(value)) throw fail(`${key} must be ${expected}, not ${showValue(value)}`);
    if (within && isRecord(value)) checked(value, within, `${where}: ${key}`);
  }
  return given;
}
