import { isPlainObject } from 'alces-internal/plain';
import { type Phrase, phrase } from './phrase.js';

const LONGEST_SHOWN = 80;
const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Escapes what a terminal would obey instead of showing: control characters and changes of direction. */
export function printable(text: string): string {
  return text.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
    /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (char) => NAMED_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A value as a message shows it: short, printable, and without the contents of a container. */
export const showValue = (value: unknown): string => String(shown(value));

/** The same, as a parameter of a phrase. */
export function shown(value: unknown): string | Phrase {
  if (typeof value === 'string') {
    return printable(JSON.stringify(value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}…` : value));
  }
  if (typeof value === 'function') return phrase('value.function', 'a function');
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return printable(String(value));
  if (Array.isArray(value)) return phrase('value.list', 'a list');
  // The classes behind types have minified names.
  if ('~standard' in value) return phrase('value.type', 'a type');
  const name = isPlainObject(value) ? undefined : value.constructor?.name;
  if (!name) return phrase('value.object', 'an object');
  return phrase('value.instance', 'an instance of {name}', { name: printable(String(name)) });
}
