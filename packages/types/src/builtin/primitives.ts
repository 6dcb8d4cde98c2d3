import { leaf } from '../core/leaf.js';
import type { Type } from '../types/type.js';

export const Any = leaf<unknown>('Any', { expected: 'any value', quick: () => true, schema: () => ({}) });

/** Anything but `null` and `undefined`. */
export const Defined = leaf<NonNullable<unknown>>('Defined', {
  expected: 'a value',
  quick: (value) => value !== undefined && value !== null,
  schema: () => ({ not: { type: 'null' } }),
});

export const Bool = leaf<boolean>('Bool', {
  expected: 'true or false',
  quick: (value) => typeof value === 'boolean',
  schema: () => ({ type: 'boolean' }),
});

/** Any function may be given, whatever its parameters. */
export const Func: Type<(...args: unknown[]) => unknown, (...args: never) => unknown> = leaf<
  (...args: unknown[]) => unknown
>('Func', {
  expected: 'a function',
  quick: (value) => typeof value === 'function',
});

export const Str = leaf<string>('Str', {
  expected: 'a string',
  quick: (value) => typeof value === 'string',
  schema: () => ({ type: 'string' }),
});

export const NonEmptyStr = leaf<string>('NonEmptyStr', {
  parent: Str,
  expected: 'a non-empty string',
  quick: (value) => typeof value === 'string' && value !== '',
  schema: () => ({ minLength: 1 }),
});

/** The name of a file or a folder, which need not exist. One from a config file is resolved against that file. */
export const Path = leaf<string>('Path', {
  parent: Str,
  expected: 'a path',
  quick: (value) => typeof value === 'string' && value !== '' && !value.includes('\0'),
  schema: () => ({ format: 'path' }),
});
