import { DefinitionError, type Meta, nearest, showValue } from '@alces/kernel';
import type { CommandSettings, CommandsSettings, Registration } from './types/settings.js';

type Rule = readonly [expected: string, test: (value: unknown) => boolean];
export type Rules<Settings> = Readonly<Record<keyof Settings, Rule>>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A word that a command line can hold, and that would not be read as an option. */
export const isName = (value: unknown) => typeof value === 'string' && /^(?!-)[!-~\xa1-\uffff]+$/.test(value);

const isText = (value: unknown) => typeof value === 'string';
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const TEXT: Rule = ['a string', isText];
const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];
const PRESENCE: Rule = ['true, false or "hidden"', (value) => typeof value === 'boolean' || value === 'hidden'];

export const COMMAND: Rules<CommandSettings> = {
  abstract: TEXT,
  description: TEXT,
  format: TEXT,
  aliases: ['names with no space and no leading dash', (value) => [value].flat().every(isName)],
  hidden: SWITCH,
  strict: SWITCH,
};

export const REGISTRATION: Rules<Registration> = {
  ...COMMAND,
  load: ['a class or a function', (value) => typeof value === 'function'],
  commands: ['an object', isRecord],
};

export const COMMANDS: Rules<CommandsSettings> = {
  defaultCommand: TEXT,
  defaultArgs: ['a list of strings', isTexts],
  prefixes: SWITCH,
  groups: ['an object of lists of names', (value) => isRecord(value) && Object.values(value).every(isTexts)],
  builtIns: ['an object', isRecord],
  version: TEXT,
  license: TEXT,
};

export const BUILT_INS = { help: PRESENCE, commands: PRESENCE, version: PRESENCE };

function suggesting(word: string, known: Iterable<string>): string {
  const match = nearest(word, known);
  return match === undefined ? '' : ` (did you mean ${showValue(match)}?)`;
}

export function checkSettings(place: string, given: unknown, rules: Readonly<Record<string, Rule>>): void {
  const mistake = (text: string) => new DefinitionError('bad-setting', `${place}: ${text}`);
  if (!isRecord(given)) throw mistake(`expected an object, got ${showValue(given)}`);
  for (const [key, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) throw mistake(`unknown key ${showValue(key)}${suggesting(key, Object.keys(rules))}`);
    if (value !== undefined && !rule[1](value)) throw mistake(`${key} must be ${rule[0]}, not ${showValue(value)}`);
  }
}

export function clash({ label }: Meta, word: string, ...owners: string[]): DefinitionError {
  const message = `${label}: ${showValue(word)} would run the commands ${owners.map(showValue).join(' and ')}`;
  return new DefinitionError('command-clash', message);
}

export function noSuchCommand({ label }: Meta, source: string, name: string, known: string[]): DefinitionError {
  const message = `${label}: ${source} names ${showValue(name)}, which is not a command${suggesting(name, known)}`;
  return new DefinitionError('no-such-command', message);
}
