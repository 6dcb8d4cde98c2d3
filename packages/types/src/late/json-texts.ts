import { isPlainObject, partAt, startsWith } from 'alces-internal/plain';
import { DEEPEST } from '../core/limits.js';
import type { Rule } from '../core/rule.js';

export const jsonOf = (value: unknown) => (value as { toJSON?(): unknown } | null | undefined)?.toJSON?.();

/** What `JSON.stringify` writes as text. */
const READERS = [(text: string) => new Date(text), (text: string) => URL.canParse(text) && new URL(text)];

/** A type that cannot be seen into is asked: where it refuses the text of a date or a URL, it gets the object. */
export function withTexts(rule: Rule, value: unknown): unknown {
  let best = value;
  for (const read of READERS) {
    const { issues } = rule.check(best);
    if (!issues) break;
    const refused = issues.map(({ path }) => path).filter((path) => partAt(best, path) !== undefined);
    const tried = replaceTexts(best, [], (text, path) => {
      const made = refused.some((start) => startsWith(path, start)) && read(text);
      return jsonOf(made) === text ? made : text;
    });
    if ((rule.check(tried).issues?.length ?? 0) < issues.length) best = tried;
  }
  return best;
}

function replaceTexts(
  value: unknown,
  path: PropertyKey[],
  replace: (text: string, path: PropertyKey[]) => unknown,
): unknown {
  if (typeof value === 'string') return replace(value, path);
  if (path.length >= DEEPEST) return value;
  if (Array.isArray(value)) return value.map((item, at) => replaceTexts(item, [...path, at], replace));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, replaceTexts(it, [...path, key], replace)]));
}
