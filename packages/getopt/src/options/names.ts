import { wordsOf } from '@alces/kernel';
import { startsWithPastedDash } from 'alces-internal/slips';
import { dashed, isLetter } from '../parser/spec.js';
import type { CliOptions } from '../settings.js';
import type { Input } from './input.js';
import type { Word } from './line.js';

// These run at every start, so they compile no regular expression.

export function withoutLeading(mark: string, name: string): string {
  let start = 0;
  while (name[start] === mark && start < name.length - 1) start++;
  return name.slice(start);
}

/** `dryRun` as `dry-run`, and `useHTTPProxy` as `use-http-proxy`. A single letter keeps its case. */
export function kebab(name: string): string {
  const flag = wordsOf(name).join('-');
  return isLetter(flag) ? flag : flag.toLowerCase();
}

/** `dry-run` as `dry_run` and `dryRun`. */
export function variantsOf(flag: string): string[] {
  const words = flag.split('-');
  if (words.length === 1) return [];
  return [
    words.join('_'),
    words.map((word, at) => (at ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join(''),
  ];
}

export function isOptionName(name: string): boolean {
  if (name === '' || ':!+-'.includes(name.charAt(0))) return false;
  for (const char of name) {
    if (char <= ' ' || char === '|' || char === '=' || (char > '~' && /[\s\p{C}]/u.test(char))) return false;
  }
  return true;
}

/** An option by its best name, or a positional in angle brackets. */
export function labelOf({ positional, cli, scannable }: Input, names = scannable.spec.names): string {
  const [first = ''] = names;
  return positional ? `<${cli.placeholder ?? first}>` : dashed(names.find((name) => !isLetter(name)) ?? first);
}

/** The attributes that an option's relations name. */
export function relationsOf({ implies = {}, conflicts = [], requires = [] }: CliOptions) {
  const named = typeof implies === 'string' || Array.isArray(implies);
  return {
    implies: (named ? Object.fromEntries([implies].flat().map((name) => [name, true])) : implies) as Record<
      string,
      unknown
    >,
    conflicts: [conflicts].flat(),
    requires: [requires].flat(),
  };
}

/** Whether a word that stands where an option could has a pasted dash at its start. */
export const hasPastedDash = ({ text, standing }: Word): boolean =>
  (standing === 'free' || standing === 'passed') && startsWithPastedDash(text);
