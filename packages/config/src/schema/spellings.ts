import { embedJsonSchema, type JsonSchema } from '@alces/kernel';
import { simplify } from '../names.js';

/** An alias or an old name of the key `name`. */
export interface OtherKey {
  readonly key: string;
  readonly name: string;
  readonly former: boolean;
}

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** The `patternProperties` of the object at `path`: keys that are taken, but that editors do not complete. */
export function spellingsFor(
  names: readonly string[],
  otherKeys: readonly OtherKey[],
  path: readonly (string | number)[],
): Record<string, JsonSchema> {
  const taken = new Set(names.map(simplify));
  const keys = [
    ...names.map((name) => ({ key: name, name, former: false })),
    ...otherKeys.filter(({ key }) => !taken.has(simplify(key))),
  ];
  const entries = keys.map(({ key, name, former }) => {
    const exact = names.filter((each) => simplify(each) === simplify(key));
    const same = embedJsonSchema({ $ref: '#' }, [...path, 'properties', name]);
    return [patternFor(key, exact), former ? { ...same, deprecated: true, description: `Renamed to ${name}` } : same];
  });
  return Object.fromEntries(entries);
}

/** Matches `dry-run`, `DRY_RUN` and the like for `dryRun`, but none of the `exact` keys. */
function patternFor(key: string, exact: readonly string[]): string {
  const letters = Array.from(simplify(key), (char) =>
    char === char.toUpperCase() ? escaped(char) : `[${char}${char.toUpperCase()}]`,
  );
  return `^${exact.map((name) => `(?!${escaped(name)}$)`).join('')}${letters.join('[-_]?')}$`;
}
