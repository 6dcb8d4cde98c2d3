// Types as end users meet them: through flags, variables and files.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Base } from '@alces/kernel';
import {
  ArrayOf,
  Bool,
  ByteSize,
  DateTime,
  Duration,
  Enum,
  Int,
  Path,
  RecordOf,
  Shape,
  Str,
  subtype,
  Union,
  Url,
} from '@alces/types';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { test } from 'uvu';
import * as v from 'valibot';
import * as mini from 'zod/mini';
import { folder, read, SOURCES } from './sources.js';

async function readsEverywhere(isa, written, expected) {
  for (const source of SOURCES) assert.deepEqual(await read(isa, source, written), expected, source);
}

async function isRefusedEverywhere(isa, written, message) {
  for (const source of SOURCES) await assert.rejects(read(isa, source, written), { message }, source);
}

test('a union takes the first member that reads the text and accepts the result', async () => {
  await readsEverywhere(Union(Shape({ socket: Str }), Shape({ port: Int })), { port: 80 }, { port: 80 });
  await readsEverywhere(Union(DateTime, Int), 5, 5);
  await readsEverywhere(Union(DateTime, Int), '2024-01-31', new Date('2024-01-31'));
  await readsEverywhere(Union(Duration, Enum('never')), 'never', 'never');
  const Big = subtype('Big', { as: Union(Int, Enum('all')), where: (n) => n !== 1 });
  await readsEverywhere(Union(Big, Str), '1', '1');
});

test('a path in a union is resolved against its file', async () => {
  for (const source of ['json', 'yaml', 'toml', 'ini']) {
    assert.equal(await read(Union(Url, Path), source, 'data'), join(folder, 'data'));
    assert.equal(String(await read(Union(Url, Path), source, 'https://example.com/')), 'https://example.com/');
  }
});

test("a bad dog has the dog's problem, and a good one its date", async () => {
  class Cat extends Base.has({ age: { isa: Str }, lives: { isa: Int, required: true } }) {}
  class Dog extends Base.has({ age: { isa: Int }, born: { isa: DateTime } }) {}
  const born = '2024-01-31';
  await readsEverywhere(Union(Cat, Dog), { age: 1, born }, new Dog({ age: 1, born: new Date(born) }));
  for (const Pet of [Union(Cat, Dog), Union(Shape({ age: Str, lives: Int }), Shape({ age: Int, born: DateTime }))]) {
    await isRefusedEverywhere(Pet, { age: 'old', born }, /^[^\n]*age: expected an integer, got "old"$/);
    await isRefusedEverywhere(Pet, { age: 1, born: 'soon' }, /^[^\n]*born: expected a date such as/);
  }
});

test('text that the type cannot read goes to its coercions, and text that it can skips them', async () => {
  const Seconds = Int.coerceFrom(Str, (text) => Number.parseInt(text, 10) * 1000);
  await readsEverywhere(Seconds, '30s', 30_000);
  await readsEverywhere(Seconds, '30', 30);
  await readsEverywhere(Union(Bool, Seconds), '30s', 30_000);
  const Days = ArrayOf(DateTime).coerceFrom(Str, (text) => text.split(','));
  await readsEverywhere(Days, '2024-01-30,2024-01-31', [new Date('2024-01-30'), new Date('2024-01-31')]);
  await readsEverywhere(
    ArrayOf(Int).coerceFrom(Str, (text) => text.split('+').map(Number)),
    '1+2',
    [1, 2],
  );
});

test('a duration from outside needs its unit, in every format and at any depth', async () => {
  await readsEverywhere(Duration, '1h30m', 5_400_000);
  await readsEverywhere(Duration, 0, 0);
  await readsEverywhere(RecordOf(Duration), { a: '1s' }, { a: 1000 });
  await isRefusedEverywhere(Duration, 500, /got "500" \(the units are ms, s, m, h, d, w\)/);
  await isRefusedEverywhere(ArrayOf(Duration), ['1s', 500], /the units are/);
  await isRefusedEverywhere(Base.has({ wait: { isa: Duration } }), { wait: 500 }, /wait: .*the units are/);
});

test('a size does not', async () => {
  await readsEverywhere(ByteSize, 512, 512);
  await readsEverywhere(ByteSize, '1.5 GiB', 1.5 * 2 ** 30);
  await isRefusedEverywhere(ByteSize, '10M', /the units are B, kB, KiB/);
  await isRefusedEverywhere(ByteSize, -1, /expected a size such as/);
});

test("valibot's converter serves although a type has what JSON Schema cannot say", async () => {
  const even = v.pipe(
    v.number(),
    v.check((n) => n % 2 === 0),
  );
  await readsEverywhere(toStandardJsonSchema(even), '4', 4);
  const entry = toStandardJsonSchema(v.object({ name: v.pipe(v.string(), v.trim()), size: v.number() }));
  await readsEverywhere(entry, { name: '007', size: '5' }, { name: '007', size: 5 });
});

test('a record that is described by patternProperties is read by type', async () => {
  const jsonSchema = { input: () => ({ type: 'object', patternProperties: { '^n': { type: 'integer' } } }) };
  await readsEverywhere({ '~standard': { ...RecordOf(Int)['~standard'], jsonSchema } }, { n1: '5' }, { n1: 5 });
});

test('zod/mini describes a schema through toJSONSchema', async () => {
  await readsEverywhere(mini.toJSONSchema(mini.int()), '5', 5);
  await isRefusedEverywhere(mini.toJSONSchema(mini.int().check(mini.minimum(9, 'too small'))), '5', /too small/);
});

test.run();
