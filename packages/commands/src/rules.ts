import { DefinitionError, type Meta, type SettingRules, showValue, suggestion } from '@alces/kernel';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A word that a command line can hold, and that would not be read as an option. */
export const isName = (value: unknown) => typeof value === 'string' && /^(?!-)[!-~\xa1-\uffff]+$/.test(value);

const isNames = (value: unknown) => Array.isArray(value) && value.every(isName);

export const COMMAND: SettingRules = {
  abstract: 'string',
  description: ['Markdown or the URL of a file', (value) => typeof value === 'string' || value instanceof URL],
  format: 'string',
  aliases: ['names with no space and no leading dash', (value) => isName(value) || isNames(value)],
  hidden: 'boolean',
  strict: 'boolean',
};

export const REGISTRATION: SettingRules = { ...COMMAND, load: 'function', commands: ['an object', isRecord] };

const PRESENCE = ['true, false or "hidden"', (on: unknown) => typeof on === 'boolean' || on === 'hidden'] as const;

export const COMMANDS: SettingRules = {
  defaultCommand: 'string',
  defaultArgs: 'strings',
  prefixes: 'boolean',
  groups: ['an object of lists of names', (value) => isRecord(value) && Object.values(value).every(isNames)],
  builtIns: ['an object', isRecord, { help: PRESENCE, commands: PRESENCE, version: PRESENCE }],
  version: 'string',
  license: 'string',
};

export function clash({ label }: Meta, word: string, ...owners: string[]): DefinitionError {
  const message = `${label}: ${showValue(word)} would run the commands ${owners.map(showValue).join(' and ')}`;
  return new DefinitionError('command-clash', message);
}

export function noSuchCommand({ label }: Meta, source: string, name: string, known: string[]): DefinitionError {
  const message = `${label}: ${source} names ${showValue(name)}, which is not a command${suggestion(name, known)}`;
  return new DefinitionError('no-such-command', message);
}
