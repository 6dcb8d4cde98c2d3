import assert from 'node:assert/strict';
import { Base, invocationOf } from '@alces/kernel';
import { ArrayOf, DateTime, Enum, Int, RecordOf, Shape, Str, subtype, Union } from '@alces/types';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';

/** Runs a class whose one source makes these offers for `x`, each stronger than the last. */
function offered(specs, ...offers) {
  const parse = (invocation) => {
    for (const [rank, offer] of offers.entries()) {
      invocation.offer({ attribute: 'x', rank, origin: { kind: 'test', name: `source ${rank}` }, ...offer });
    }
  };
  const source = { name: 'source', apply: ({ hooks }) => hooks.parse.tap('source', parse) };
  return Base.with(source).has(specs).newWithOptions({ argv: [] });
}

const valueIn = async (x, ...offers) => JSON.parse(JSON.stringify(await offered({ x }, ...offers))).x;
const errorOf = (x, ...offers) => offered({ x }, ...offers).then(assert.fail, (error) => error);
const originsIn = (app, ...paths) => paths.map((path) => invocationOf(app).originOf('x', path).name);

class Tls extends Base.has({ ca: { isa: Str }, until: { isa: DateTime }, pin: { isa: Int, secret: true } }) {}
class Db extends Base.has({ host: { isa: Str, required: true }, port: { isa: Int }, tls: { isa: Tls } }) {}

test('an offer for a part changes only that part, over any kind of default', async () => {
  const defaults = [
    { isa: Db, coerce: true, default: { host: 'h', port: 1 } },
    { isa: Db, default: () => new Db({ host: 'h', port: 1 }) },
    { isa: Shape({ host: Str, port: Int }), lazy: true, default: () => ({ host: 'h', port: 1 }) },
    { isa: z.object({ host: z.string(), port: z.int() }), default: () => ({ host: 'h', port: 1 }) },
  ];
  for (const x of defaults) assert.deepEqual(await valueIn(x, { path: ['port'], text: '2' }), { host: 'h', port: 2 });
});

test('a computed default under a part sees the other values, and keeps its origin', async () => {
  const x = { isa: Db, default: (self) => new Db({ host: self.name.toUpperCase(), tls: new Tls({ pin: 7 }) }) };
  const specs = { x, name: { isa: Str, required: true } };
  const app = await offered(specs, { path: ['tls', 'ca'], text: 'a.pem' }, { attribute: 'name', text: 'prod' });
  assert.deepEqual(JSON.parse(JSON.stringify(app.x)), { host: 'PROD', tls: { ca: 'a.pem', pin: 7 } });
  assert.deepEqual(originsIn(app, ['host'], ['tls', 'pin'], ['tls', 'ca']), ['default', 'default', 'source 0']);
  await assert.rejects(offered(specs, { path: ['port'], text: '1' }), {
    name: 'UsageError',
    message: /name: is required/,
  });
});

test('an error names a part once, and blames no other part for one that is missing', async () => {
  const origin = { kind: 'flag', name: '--x.port', path: ['port'] };
  const { message } = await errorOf({ isa: Db }, { path: ['port'], text: 'no', origin });
  assert.equal(message, 'x.host: is required\n--x.port: expected an integer, got "no"');
});

test('a whole value replaces a computed default, with or without a part above it', async () => {
  const x = { isa: RecordOf(Int), default: () => ({ a: 1 }) };
  assert.deepEqual(await valueIn(x, { text: { b: '2' } }, { path: ['c'], text: '3' }), { b: 2, c: 3 });
});

test('text gets its coercions at every depth, and a nested secret stays out of errors', async () => {
  const text = { host: 'h', tls: { until: '2030-01-02T00:00:00Z' } };
  for (const coerce of [false, true]) {
    assert.equal((await offered({ x: { isa: Db, coerce } }, { text })).x.tls.until.getUTCFullYear(), 2030);
    const error = await errorOf({ isa: Db, coerce }, { text: { host: 'h', tls: { pin: 'hunter2' } } });
    assert.deepEqual(error.issues[0].path, ['tls', 'pin']);
    assert.doesNotMatch(JSON.stringify([error.message, error.issues]), /hunter2/);
  }
});

test('a secret record tells neither its choices nor a wrong part', async () => {
  const part = (key, text) => ({ path: [key], text, origin: { kind: 'flag', name: `--x.${key}`, path: [key] } });
  const x = { isa: Shape({ a: Enum('p', 'q'), n: Int }), secret: true };
  assert.equal((await errorOf(x, part('a', 'z'), part('n', '1'))).message, 'x: the secret value is not valid');
});

test('a secret that is put one level too high stays out of errors', async () => {
  const error = await errorOf({ isa: RecordOf(Tls) }, { text: { pin: 'hunter2' } });
  assert.deepEqual(error.issues[0].path, ['pin']);
  assert.doesNotMatch(JSON.stringify([error.message, error.issues]), /hunter2/);
});

test("text that a type cannot read goes to the type's coercions", async () => {
  const seconds = (text) => (/^\d+s$/.test(text) ? Number.parseInt(text, 10) * 1000 : assert.fail('is no duration'));
  const isa = Int.coerceFrom(Str, seconds);
  assert.deepEqual([await valueIn({ isa }, { text: '30s' }), await valueIn({ isa }, { text: '30' })], [30000, 30]);
  assert.deepEqual(await valueIn({ isa: ArrayOf(isa) }, { text: ['1s', '2'] }), [1000, 2]);
  assert.equal((await errorOf({ isa }, { text: 'soon' })).message, 'source 0: is no duration');
});

test("a list's own coercion splits a text that fails as one member", async () => {
  const listOf = (member) => ArrayOf(member).coerceFrom(Str, (text) => text.split(','));
  const days = ['2024-01-30T00:00:00.000Z', '2024-01-31T00:00:00.000Z'];
  for (const coerce of [false, true]) {
    for (const text of [days.join(), [days.join()], days]) {
      assert.deepEqual(await valueIn({ isa: listOf(DateTime), coerce }, { text }), days);
    }
  }
  assert.deepEqual(await valueIn({ isa: listOf(Str) }, { text: 'a,b' }), ['a,b']);
});

test('a union is read beside, and inside, values that need a coercion', async () => {
  const at = '2024-01-01T00:00:00.000Z';
  const beside = Shape({ at: DateTime, n: z.union([z.email(), z.int()]) });
  const inside = Union(
    Base.has({ n: { isa: Str }, lives: { required: true } }),
    Base.has({ n: { isa: Int }, at: { isa: DateTime } }),
  );
  for (const isa of [beside, inside]) assert.deepEqual(await valueIn({ isa }, { text: { at, n: '5' } }), { at, n: 5 });
  const Big = subtype('Big', { as: Union(Int, Str), where: (value) => value > 1 });
  assert.equal(await valueIn({ isa: Union(Big, Enum('1')) }, { text: '1' }), '1');
});

test('an appending list joins its sources, and each member keeps its origin', async () => {
  const x = { isa: ArrayOf(Int), merge: 'append', default: [0] };
  const app = await offered({ x }, { text: ['1', '2'] }, { text: '3' });
  assert.deepEqual(
    [app.x, originsIn(app, [1], [2])],
    [
      [1, 2, 3],
      ['source 0', 'source 1'],
    ],
  );
  assert.deepEqual(await valueIn(x), [0]);
  assert.deepEqual(await valueIn(x, { text: '1' }, { value: [], replace: true }, { text: '2' }), [2]);
  const [issue, ...others] = (await errorOf(x, { text: '1' }, { text: ['2', 'x'] }, { text: '3' })).issues;
  assert.deepEqual([issue.path, issue.origin.name, others], [[2], 'source 1', []]);
  assert.throws(() => Base.has({ x: { merge: 'join' } }).meta.seal(), { code: 'bad-option' });
});

test('an offer may set the weaker ones aside', async () => {
  const x = { isa: RecordOf(Int), default: { a: 1 } };
  assert.deepEqual(await valueIn(x, { text: { b: '2' } }, { value: {}, replace: true }), {});
  assert.deepEqual(await valueIn(x, { text: { b: 'bad' } }, { replace: true }), { a: 1 });
});

test("another library's union takes the first member that accepts what it reads", async () => {
  const unions = [
    [z.union([z.email(), z.int()]), '5', 5],
    [z.array(z.union([z.string().refine((it) => it.length > 1), z.int()])), ['5', '55', '6'], [5, '55', 6]],
    [z.union([z.object({ socket: z.string() }), z.object({ port: z.int() })]), { port: '80' }, { port: 80 }],
    [type({ socket: 'string' }).or({ port: 'number' }), { port: '80' }, { port: 80 }],
    [z.union([z.string(), z.int()]), '5', '5'],
  ];
  for (const [isa, text, value] of unions) assert.deepEqual(await valueIn({ isa }, { text }), value);
});

test('a plugin can learn what is wrong with a value, and try another without offering it', async () => {
  const invocation = invocationOf(
    await offered({ x: { isa: Shape({ a: Int, b: Int }) } }, { text: { a: '1', b: '2' } }),
  );
  const trial = (text) => invocation.issuesFor('x', { attribute: 'x', rank: 9, origin: {}, path: ['b'], text });
  assert.deepEqual([invocation.issuesFor('x'), trial('3'), trial('no').map(({ path }) => path)], [[], [], [['b']]]);
  assert.deepEqual(invocation.valueFor('x'), { a: 1, b: 2 });
});

test('a record is read by its patternProperties', async () => {
  const jsonSchema = { type: 'object', patternProperties: { '^n': { type: 'integer' } } };
  const isa = v.record(v.string(), v.unknown());
  assert.deepEqual(await valueIn({ isa }, { text: { n1: '5', s: '5' }, jsonSchema }), { n1: 5, s: '5' });
});

test.run();
