import { DefinitionError, type SettingRules, showValue } from '@alces/kernel';
import { isObject } from 'alces-internal/plain';

export interface Site {
  stack?: string;
}

export function unexpected(place: string, expected: string, value: unknown): DefinitionError {
  return new DefinitionError('bad-setting', `${place}: expected ${expected}, got ${showValue(value)}`);
}

export function checkObject(place: string, value: unknown): asserts value is Record<string, unknown> {
  if (!isObject(value)) throw unexpected(place, 'an object', value);
}

/** Rules for settings whose values are checked where they are read, which can say more. */
export function anyValueFor(...keys: string[]): SettingRules {
  return Object.fromEntries(keys.map((key) => [key, ['anything', () => true]]));
}

export function checkNames(place: string, names: unknown): asserts names is readonly string[] {
  if (!Array.isArray(names)) throw unexpected(place, 'a list of names', names);
  for (const name of names) if (typeof name !== 'string') throw unexpected(place, 'a name', name);
}
