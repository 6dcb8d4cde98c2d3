import { type Attribute, DefinitionError, nearest, showValue } from '@alces/kernel';
import type { CliOptions, GetoptSettings } from '../settings.js';

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string';
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const TEXT: Rule = ['a string', isText];
const TEXTS: Rule = ['a list of strings', isTexts];
const NAMES: Rule = ['a string or a list of strings', (value) => isText(value) || isTexts(value)];
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];

const CLI: Record<keyof CliOptions, Rule> = {
  flag: TEXT,
  aliases: NAMES,
  positional: SWITCH,
  position: ['a number', Number.isFinite],
  split: ['true, a string or a RegExp', (value) => SWITCH[1](value) || isText(value) || value instanceof RegExp],
  count: SWITCH,
  tags: TEXTS,
  hidden: SWITCH,
  placeholder: TEXT,
  group: TEXT,
  implies: [
    'names, or an object of values',
    (value) => NAMES[1](value) || (Object(value) === value && !Array.isArray(value)),
  ],
  conflicts: NAMES,
  requires: NAMES,
  complete: ['a function', (value) => typeof value === 'function'],
  spec: TEXT,
};

const SETTINGS: Record<keyof GetoptSettings, Rule> = {
  name: TEXT,
  explicit: SWITCH,
  strict: SWITCH,
  config: TEXTS,
  specs: [
    'a list of [type, suffix] pairs',
    (value) => Array.isArray(value) && value.every((pair) => isText(pair?.[1])),
  ],
};

export function suggesting(word: string, known: Iterable<string>): string {
  const match = nearest(word, known);
  return match === undefined ? '' : ` (did you mean ${showValue(match)}?)`;
}

function faultIn(given: unknown, rules: Record<string, Rule>): string | undefined {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    return `expected an object, got ${showValue(given)}`;
  for (const [key, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) return `unknown key ${showValue(key)}${suggesting(key, Object.keys(rules))}`;
    if (value !== undefined && !rule[1](value)) return `${key} must be ${rule[0]}, not ${showValue(value)}`;
  }
  return undefined;
}

export function checkSettings(settings: unknown): void {
  const fault = faultIn(settings, SETTINGS);
  if (fault) throw new DefinitionError('bad-setting', `getopt(): ${fault}`);
}

export function checkCli(attribute: Attribute): void {
  const { cli } = attribute.options;
  const fault = cli === undefined || typeof cli === 'boolean' ? undefined : faultIn(cli, CLI);
  if (fault) throw attribute.mistake('bad-option', `cli: ${fault}`);
}
