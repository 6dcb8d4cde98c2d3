import { leaf } from '../core/leaf.js';
import { refuse } from '../core/problems.js';

const beyondLimit = (value: unknown) =>
  Number.isInteger(value) && !Number.isSafeInteger(value)
    ? refuse(`an integer within ±${Number.MAX_SAFE_INTEGER}`, value)
    : undefined;

/** A finite number. */
export const Num = leaf<number>('Num', {
  expected: 'a number',
  quick: Number.isFinite,
  schema: () => ({ type: 'number' }),
});

export const PositiveNum = leaf<number>('PositiveNum', {
  parent: Num,
  expected: 'a positive number',
  quick: (value) => Number.isFinite(value) && (value as number) > 0,
  schema: () => ({ exclusiveMinimum: 0 }),
});

export const NonNegativeNum = leaf<number>('NonNegativeNum', {
  parent: Num,
  expected: 'a number of 0 or more',
  quick: (value) => Number.isFinite(value) && (value as number) >= 0,
  schema: () => ({ minimum: 0 }),
});

/** An integer that a number holds exactly. */
export const Int = leaf<number>('Int', {
  parent: Num,
  expected: 'an integer',
  quick: Number.isSafeInteger,
  schema: () => ({ type: 'integer' }),
  explain: beyondLimit,
});

export const PositiveInt = leaf<number>('PositiveInt', {
  parent: Int,
  expected: 'a positive integer',
  quick: (value) => Number.isSafeInteger(value) && (value as number) > 0,
  schema: () => ({ minimum: 1 }),
  explain: beyondLimit,
});

export const NonNegativeInt = leaf<number>('NonNegativeInt', {
  parent: Int,
  expected: 'an integer of 0 or more',
  quick: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  schema: () => ({ minimum: 0 }),
  explain: beyondLimit,
});

/** A `bigint`. It coerces from a safe integer and from decimal digits. */
export const BigInteger = leaf<bigint, number | string>('BigInteger', {
  expected: 'a bigint',
  quick: (value) => typeof value === 'bigint',
  schema: () => ({ type: 'integer', format: 'bigint' }),
  convert(value) {
    if (typeof value !== 'string' && typeof value !== 'number') return { value };
    const exact = typeof value === 'string' ? /^[-+]?\d+$/.test(value) : Number.isSafeInteger(value);
    return exact ? { value: BigInt(value) } : (beyondLimit(value) ?? refuse('an integer', value));
  },
});
