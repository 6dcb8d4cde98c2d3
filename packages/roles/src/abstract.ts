import { checkSettings, type Plugin } from '@alces/kernel';
import { anyValueFor } from './mistakes.js';
import { makeRole } from './role.js';
import type { Promised } from './types/spec.js';

/** Makes a class abstract: it cannot be constructed, and its subclasses meet its requirements and its roles'. */
export function abstractClass<const Names extends readonly string[] = []>(
  settings: { readonly requires?: Names } = {},
): Plugin<{ members: Promised<Names> }> {
  checkSettings(settings, anyValueFor('requires'), 'abstractClass()');
  return makeRole({ name: 'abstractClass', ...settings }, { abstract: true }) as Plugin<never>;
}
