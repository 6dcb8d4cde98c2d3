import { wordsOf } from '@alces/kernel';
import { isLetter } from '../parser/spec.js';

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
