import { DefinitionError, showValue, suggestion } from '@alces/kernel';

export interface Site {
  stack?: string;
}

/** The stack of whoever called `callee`, kept so that a mistake found later can point at their line. */
export function siteOf(callee: (...args: never) => unknown): Site | undefined {
  const site: Site = {};
  (Error as { captureStackTrace?(site: Site, callee: unknown): void }).captureStackTrace?.(site, callee);
  return site.stack?.includes('\n') ? site : undefined;
}

export function unexpected(place: string, expected: string, value: unknown): DefinitionError {
  return new DefinitionError('bad-setting', `${place}: expected ${expected}, got ${showValue(value)}`);
}

export function checkObject(place: string, value: unknown): asserts value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw unexpected(place, 'an object', value);
}

export function checkSettings(place: string, settings: unknown, known: readonly string[]): void {
  checkObject(place, settings);
  const stranger = Object.keys(settings).find((key) => !known.includes(key));
  if (stranger === undefined) return;
  const message = `${place}: unknown setting ${showValue(stranger)}${suggestion(stranger, known)}`;
  throw new DefinitionError('bad-setting', message);
}

export function checkNames(place: string, names: unknown): asserts names is readonly string[] {
  if (!Array.isArray(names)) throw unexpected(place, 'a list of names', names);
  for (const name of names) if (typeof name !== 'string') throw unexpected(place, 'a name', name);
}
