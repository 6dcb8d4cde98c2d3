import { type Invocation, type JsonSchema, type Origin, scalar } from '@alces/kernel';
import { takesValue } from '../parser/spec.js';
import { accumulate, own, put } from '../parser/store.js';
import type { Input } from './input.js';

const RANK = 300;

/** An input's value after one more piece of text. */
export function added(
  { spec, cli: { split }, attribute }: Input,
  before: unknown,
  text?: string | number,
  key?: string,
  negated = false,
): unknown {
  if (spec.type === 'counter' && text === undefined && Number.isNaN(Number(before ?? 0))) return before;
  if (typeof text !== 'string' || !spec.container) return accumulate(spec, before, negated, text, key);

  const separator = split === true ? ',' : split;
  const pieces = separator ? cut(text, separator) : [text];
  if (key === undefined) {
    const list = (before ?? []) as string[];
    if (!separator || text !== '') for (const piece of pieces) list.push(piece);
    return list;
  }
  // In `a=1,b=2,3` the piece with no key belongs to the key before it.
  const record = (before ?? {}) as Record<string, unknown>;
  const lists = attribute.outline.item?.kind === 'list';
  let current = key;
  for (const [at, piece] of pieces.entries()) {
    const equals = at === 0 ? -1 : piece.indexOf('=');
    if (equals >= 0) current = piece.slice(0, equals);
    const value = piece.slice(equals + 1);
    const earlier = own(record, current);
    const joined =
      at > 0 && equals < 0 ? `${earlier}${typeof separator === 'string' ? separator : ','}${value}` : value;
    if (lists && earlier) (earlier as string[]).push(value);
    else put(record, current, lists ? [value] : joined);
  }
  return record;
}

/** Like `split`, which would also give what a pattern's groups have matched. */
function cut(text: string, separator: string | RegExp): string[] {
  if (typeof separator === 'string') return text.split(separator);
  const groups = (new RegExp(`${separator.source}|`, separator.flags).exec('')?.length ?? 1) - 1;
  return text.split(separator).filter((_piece, at) => at % (groups + 1) === 0);
}

export function offer(invocation: Invocation, { attribute, spec }: Input, value: unknown, origin: Origin): void {
  // The spec says more than a schema that says nothing.
  const valueless = !takesValue(spec) && attribute.outline.kind === 'any';
  const jsonSchema: JsonSchema | undefined = valueless
    ? { type: spec.type === 'counter' ? 'integer' : 'boolean' }
    : undefined;
  const text = typeof value === 'number' ? scalar(String(value), value) : value;
  invocation.offer({ attribute: attribute.name, rank: RANK, origin, text, jsonSchema });
}
