import { showValue } from '@alces/kernel';
import { isInstance, isPlainObject } from 'alces-internal/plain';

const DEEPEST_SHOWN = 16;

/** A value in full and on one line, much as JSON has it. */
export function write(value: unknown, depth = 0): string {
  if (typeof value === 'string' || isInstance(value, Date)) return JSON.stringify(value);
  if (typeof value === 'bigint' || isInstance(value, RegExp) || value instanceof URL) return String(value);
  if (depth > DEEPEST_SHOWN) return showValue(value);
  if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(', ')}]`;
  if (!isPlainObject(value)) return showValue(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${write(member, depth + 1)}`);
  return `{${members.join(', ')}}`;
}
