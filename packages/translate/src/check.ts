import { DefinitionError, showValue, suggestion } from '@alces/kernel';
import { isPlainObject } from 'alces-internal/plain';
import { ENGLISH, paramsOf } from './phrases.js';
import type { Catalogue } from './types.js';

export const refusal = (where: string, text: string, cause?: unknown) =>
  new DefinitionError('bad-catalogue', `${where}: ${text}`, cause === undefined ? {} : { cause });

/** Throws one error with all of a catalogue's mistakes. */
export function check(catalogue: unknown, where: string): Catalogue {
  if (!isPlainObject(catalogue)) throw refusal(where, `expected texts by id, got ${showValue(catalogue)}`);
  const mistakes = Object.entries(catalogue).flatMap(([id, entry]) => mistakeIn(id, entry) ?? []);
  if (mistakes.length > 0) throw refusal(where, mistakes.join('; '));
  return catalogue as Catalogue;
}

function mistakeIn(id: string, entry: unknown): string | undefined {
  const english = ENGLISH.get(id);
  // A colon marks the id of an author or a third party, whose parameters are known only when it is said.
  if (english === undefined && !id.includes(':')) return `unknown id ${showValue(id)}${suggestion(id, ENGLISH.keys())}`;
  if (typeof entry === 'function') return undefined;
  if (typeof entry !== 'string') return `"${id}" must be a string or a function, not ${showValue(entry)}`;
  if (entry.trim() === '') return `"${id}" is empty: leave it out to keep the English`;
  return english === undefined ? undefined : strangeParameter(id, entry, paramsOf(english));
}

export function strangeParameter(id: string, template: string, known: readonly string[]): string | undefined {
  const stranger = paramsOf(template).find((name) => !known.includes(name));
  const has = known.map((name) => `{${name}}`).join(', ') || 'none';
  return stranger && `"${id}" has no parameter {${stranger}} (it has ${has})`;
}
