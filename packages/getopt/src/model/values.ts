// An author's values, such as defaults, as the model tells them.
import type { Attribute } from '@alces/kernel';
import { asWritten } from 'alces-internal/amounts';
import { samePlain } from 'alces-internal/plain';
import { withoutSecrets } from 'alces-internal/secrets';
import type { Input } from '../options/input.js';

/** The default that is not computed. A leaf has its part of the attribute's, or else its own. */
export function defaultOf({ attribute, path, declared, schema }: Input): unknown {
  const whole = attribute.options.default;
  if (typeof whole === 'function' || !path) return typeof whole === 'function' ? undefined : whole;
  const found = path.reduce(partOf, whole) ?? (declared ? declared.options.default : schema.default);
  return typeof found === 'function' ? undefined : found;
}

/** Builds no lazy attribute of an instance. */
function partOf(value: unknown, key: string): unknown {
  const attributes: Attribute[] | undefined = Object(value).constructor?.meta?.attributes;
  if (attributes) return attributes.find(({ initArg }) => initArg === key)?.peek(value as object);
  return Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined;
}

/** A value as JSON, without any secret in it. */
export function shownOf({ attribute, path }: Input, value: unknown): unknown {
  return value === undefined ? undefined : asJson(withoutSecrets(attribute, value, undefined, path));
}

/** A value that holds durations or sizes, as a person writes it. */
export function textOf(input: Input, value: unknown): string | undefined {
  const shown = shownOf(input, value);
  const written = asWritten(input.attribute.jsonSchema, shown, input.schema);
  if (samePlain(written, shown)) return undefined;
  if (typeof written === 'string') return written;
  const isFlatList = Array.isArray(written) && written.every((item) => typeof item !== 'object');
  return isFlatList ? written.join(', ') : JSON.stringify(written);
}

/** JSON has no form for these, and would fail or show `{}`. */
function asJsonPart(part: unknown): unknown {
  if (typeof part === 'bigint' || part instanceof RegExp) return String(part);
  return part instanceof Map ? Object.fromEntries(part) : part instanceof Set ? [...part] : part;
}

function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value, (_key, part) => asJsonPart(part)));
  } catch {
    // Nothing that JSON can tell, or a value that contains itself.
    return undefined;
  }
}
