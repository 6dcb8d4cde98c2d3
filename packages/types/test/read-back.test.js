import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import {
  ArrayOf,
  BigInteger,
  Bool,
  ByteSize,
  DateTime,
  Duration,
  Enum,
  Num,
  PositiveInt,
  RecordOf,
  Shape,
  Str,
  subtype,
  Union,
  Url,
} from '@alces/types';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import fc from 'fast-check';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { read, SOURCES } from './sources.js';

const isLong = (text) => text.length > 4 && /^\d+$/.test(text);

/**
 * Kinds of value of which no two share a text, though many can read each other's: a string reads anything, and it is
 * only its check that refuses. So a union has one right answer in whatever order its members stand.
 */
const KINDS = [
  {
    values: [1000, 4711],
    ours: subtype('Mid', { as: PositiveInt, where: (n) => n > 999 && n < 9999 }),
    zod: z.int().min(1000).max(9998),
    valibot: v.pipe(v.number(), v.integer(), v.minValue(1000), v.maxValue(9998)),
    arktype: type('1000 <= number.integer < 9999'),
  },
  {
    values: [-0.5, -12.25],
    ours: subtype('Negative', { as: Num, where: (n) => n < 0 }),
    zod: z.number().negative(),
    valibot: v.pipe(
      v.number(),
      v.check((n) => n < 0),
    ),
    arktype: type('number < 0'),
  },
  {
    values: ['00712', '123456'],
    ours: subtype('Zip', { as: Str, where: isLong }),
    zod: z.string().refine(isLong),
    valibot: v.pipe(v.string(), v.check(isLong)),
    arktype: type(/^\d{5,}$/),
  },
  {
    values: ['a@b.example'],
    ours: subtype('Mail', { as: Str, where: (text) => text.includes('@') }),
    zod: z.email(),
    valibot: v.pipe(v.string(), v.email()),
    arktype: type('string.email'),
  },
  { values: [true, false], ours: Bool, zod: z.boolean(), valibot: v.boolean(), arktype: type('boolean') },
  {
    values: ['all', '7'],
    ours: Enum('all', '7'),
    zod: z.enum(['all', '7']),
    valibot: v.picklist(['all', '7']),
    arktype: type("'all' | '7'"),
  },
  {
    values: [8, 'none'],
    ours: Enum(8, 'none'),
    zod: z.literal([8, 'none']),
    valibot: v.union([v.literal(8), v.literal('none')]),
    arktype: type("8 | 'none'"),
  },
  { values: [new Date(0)], write: (date) => date.toJSON(), ours: DateTime },
  {
    values: [new URL('https://example.com/a')],
    write: String,
    ours: subtype('Web', { as: Url, where: (url) => url.protocol === 'https:' }),
  },
  {
    values: [90_000],
    write: (ms) => `${ms / 1000}s`,
    ours: subtype('Wait', { as: Duration, where: (ms) => ms === 90_000 }),
  },
  {
    values: [2 ** 30],
    write: () => '1GiB',
    ours: subtype('Cap', { as: ByteSize, where: (bytes) => bytes === 2 ** 30 }),
  },
  {
    values: [2n ** 64n],
    write: String,
    ours: subtype('Huge', { as: BigInteger, where: (n) => n === 2n ** 64n }),
    rivals: ['00712'],
  },
];

/** For each library: its union, list, record and object, and what it takes to describe the whole. */
const LIBRARIES = {
  ours: { union: Union, list: ArrayOf, record: RecordOf, object: Shape },
  classes: {
    union: Union,
    list: ArrayOf,
    record: RecordOf,
    object: (members) =>
      Base.has(Object.fromEntries(Object.entries(members).map(([key, isa]) => [key, { isa, required: true }]))),
  },
  zod: { union: z.union, list: z.array, record: (item) => z.record(z.string(), item), object: z.strictObject },
  valibot: {
    union: v.union,
    list: v.array,
    record: (item) => v.record(v.string(), item),
    object: v.strictObject,
    described: toStandardJsonSchema,
  },
  arktype: {
    union: (members) => type.or(...members),
    list: (item) => item.array(),
    record: (item) => type({ '[string]': item }),
    object: (members) => type({ ...members, '+': 'reject' }),
  },
};

/** Where the union stands. Each gives the type, and puts a value in its place. */
const PLACES = {
  alone: ({ union }, members) => [union(members), (value) => value],
  'in a list': ({ union, list }, members) => [list(union(members)), (value) => [value, value]],
  'in a record': ({ union, record }, members) => [record(union(members)), (value) => ({ a: value, b: value })],
  'in an object': ({ union, object }, members) => [object({ a: union(members) }), (value) => ({ a: value })],
  'of objects': ({ union, object }, members) => [union(members.map((a) => object({ a }))), (value) => ({ a: value })],
  'of lists': ({ union, list }, members) => [union(members.map((item) => list(item))), (value) => [value, value]],
};

function check(name, library, kinds, typeOf) {
  test(`a value written as text reads back through any union that accepts it: ${name}`, async () => {
    const members = fc.shuffledSubarray([...kinds.keys()], { minLength: 2, maxLength: 5 });
    const [places, sources] = [Object.keys(PLACES), SOURCES].map((all) => fc.constantFrom(...all));
    const property = fc.asyncProperty(members, fc.nat(), places, sources, async (indexes, pick, place, source) => {
      const chosen = indexes.map((index) => kinds[index]);
      const { values, write = (value) => value, rivals = [] } = chosen[pick % chosen.length];
      fc.pre(!chosen.some((other) => rivals.includes(other.values[0])));
      const value = values[(pick >> 8) % values.length];
      const [isa, around] = PLACES[place](
        library,
        chosen.map((kind, at) => typeOf(kind, pick + at)),
      );
      const got = await read(library.described?.(isa) ?? isa, source, around(write(value)));
      assert.deepEqual(got instanceof Base ? got.getAttributes() : got, around(value));
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 80) });
  });
}

const shared = KINDS.filter(({ zod }) => zod);
for (const name of ['ours', 'classes']) check(name, LIBRARIES[name], KINDS, ({ ours }) => ours);
for (const name of ['zod', 'valibot', 'arktype']) check(name, LIBRARIES[name], shared, (kind) => kind[name]);
check('all of them in one of ours', LIBRARIES.ours, KINDS, ({ ours, zod, valibot, arktype }, pick) =>
  zod ? [ours, zod, toStandardJsonSchema(valibot), arktype][pick % 4] : ours,
);

test.run();
