import { isLetter } from '../parser/spec.js';

// Every run names its options, and compiling a regular expression costs more than all of that work.

const isUpper = (char = '') => char !== char.toLowerCase();
const isLower = (char = '') => char !== char.toUpperCase();
const isDigit = (char = '') => char >= '0' && char <= '9';

export function withoutLeading(mark: string, name: string): string {
  let start = 0;
  while (name[start] === mark && start < name.length - 1) start++;
  return name.slice(start);
}

/** `dryRun` as `dry-run`, and `useHTTPProxy` as `use-http-proxy`. A single letter keeps its case. */
export function kebab(name: string): string {
  const bare = withoutLeading('_', name);
  if (isLetter(bare)) return bare;
  const chars = [...bare];
  let flag = '';
  for (const [at, char] of chars.entries()) {
    const before = chars[at - 1];
    const endsAcronym = isUpper(before) && isLower(chars[at + 1]) && isLower(chars[at + 2]);
    if (char === '_' || char === ' ') flag += flag.endsWith('-') ? '' : '-';
    else flag += isUpper(char) && (isLower(before) || isDigit(before) || endsAcronym) ? `-${char}` : char;
  }
  return flag.toLowerCase();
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
    if (char <= ' ' || char === '|' || char === '=' || (char > '~' && isInvisible(char))) return false;
  }
  return true;
}

// biome-ignore lint/complexity/useRegexLiterals: a literal would be checked, at that cost, whenever the file loads
const isInvisible = (char: string) => new RegExp('[\\s\\p{C}]', 'u').test(char);
