import type { Scannable } from './name-table.js';

const FLOAT = /^[-+]?(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?/i;
const ANY_BASE = /^[-+]?(?:[1-9][\d_]*|0x_*[\da-f][\da-f_]*|0b_*[01][01_]*|0[0-7_]*)/i;
const INTEGER = /^[-+]?_*\d[\d_]*/;

/** The length of the longest number of the type that `text` starts with. */
export function numberLength(type: string, text: string): number {
  return (type === 'i' ? INTEGER : type === 'o' ? ANY_BASE : FLOAT).exec(text)?.[0].length ?? 0;
}

/** The number that the whole of `text` spells, unless a JavaScript number would not hold it. */
export function readNumber(type: string, text: string): number | undefined {
  const plain = Number(text);
  // Most numbers are written just as JavaScript would write them.
  if (Number.isSafeInteger(plain) && String(plain) === text) return plain;
  if (text === '' || numberLength(type, text) !== text.length) return undefined;
  const digits = text.replace(/^[-+]|_/g, '');
  const size = type === 'o' && /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  if (type === 'f' ? !Number.isFinite(size) : !Number.isSafeInteger(size)) return undefined;
  return text.startsWith('-') ? 0 - size : size;
}

/** A value as its option wants it: a number, or text for a type to judge. `undefined` when it is no such number. */
export function readValue({ spec, textual, numerals }: Scannable, text: string): string | number | undefined {
  if (!textual) return spec.type === 's' ? text : readNumber(spec.type, text);
  if (!numerals || text === '') return text;
  // `089` is a slip for an octal number, and must not be read as a decimal one.
  return readNumber(numerals, text) ?? (numberLength('i', text) === text.length ? undefined : text);
}
