import assert from 'node:assert/strict';
import { Base, DefinitionError } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import {
  ArrayOf,
  BigInteger,
  Bool,
  DateTime,
  Enum,
  InstanceOf,
  Int,
  Maybe,
  RecordOf,
  Shape,
  Str,
  subtype,
  Tuple,
  Union,
  Url,
} from '@alces/types';
import { test } from 'uvu';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';
import { complaints } from './support.js';

const Port = subtype('Port', { as: Int, where: (n) => n > 0 && n < 65536, message: (n) => `${n} is no port` });
const TextPort = Port.coerceFrom(Str, Number);
const fail = (error) => () => {
  throw error;
};

test('a subtype asks its parent first, then where', () => {
  assert.deepEqual([80, 0, '80'].map(Port.is), [true, false, false]);
  assert.throws(() => Port.assert(0), { name: 'ValidationError', message: 'Port: 0 is no port' });
  const Low = subtype('Low', { as: Port, where: (n) => n.toFixed().length < 4 });
  assert.deepEqual(
    [null, 0, 8080].flatMap((value) => complaints(Low, value)),
    ['expected an integer, got null', '0 is no port', 'expected a valid Low, got 8080'],
  );
});

test('where goes by truth, sees transformed values, and may throw', () => {
  const Hex = subtype('Hex', {
    as: z.string().trim(),
    where: (text) => text.match(/^[\da-f]+$/),
    message: 'is not hex',
  });
  assert.equal(Hex.assert(' ff '), 'ff');
  assert.deepEqual(complaints(Hex, 'g'), ['is not hex']);
  for (const thrown of [new Error('never'), 'never']) {
    assert.deepEqual(complaints(subtype('Never', { where: fail(thrown) }), 1), ['never']);
  }
  assert.throws(() => subtype('Broken', { where: fail(new DefinitionError('mine', 'oops')) }).is(1), { code: 'mine' });
});

test("without where, message words the parent's refusal", () => {
  const Level = subtype('Level', { as: Enum('low', 'high'), message: (value) => `${value} is no level` });
  assert.deepEqual(
    ['low', 'mid'].flatMap((value) => complaints(Level, value)),
    ['mid is no level'],
  );
});

test('parents lead back through the same constraints each time', () => {
  assert.equal(TextPort['~alces'].parent, Port['~alces']);
  assert.equal(Port['~alces'].parent, Int['~alces']);
  assert.equal(Base.has({ port: { isa: Port } }).meta.findAttribute('port').constraint, Port['~alces']);
});

test('mistakes in a subtype or a coercion are DefinitionErrors', () => {
  assert.throws(() => subtype('A', { were: () => true }), { code: 'unknown-option', message: /did you mean "where"/ });
  for (const args of [
    [{ as: Int }],
    ['A'],
    ['A', { as: undefined }],
    ['A', { as: 'Int' }],
    ['A', { where: /a/ }],
    ['A', { message: 1 }],
  ]) {
    assert.throws(() => subtype(...args), { code: 'bad-isa' });
  }
  assert.throws(() => Int.coerceFrom(Number), { code: 'bad-isa' });
  const Late = Base.has({ n: { isa: subtype('Late', { where: async () => fail(new Error('late'))() }) } });
  assert.throws(() => new Late({ n: 1 }), { code: 'asynchronous', message: /\.n: the where of Late/ });
  assert.throws(() => Int.coerceFrom(Str, async () => 1).to('1'), { code: 'asynchronous' });
});

test('only to and coerce: true coerce, and the first type is left as it was', () => {
  assert.equal(TextPort.to('80'), 80);
  assert.throws(() => TextPort.to('0'), { message: 'Port: 0 is no port' });
  assert.throws(() => TextPort.to(true), /expected an integer, got true/);
  assert.throws(() => Port.to('80'), /expected an integer, got "80"/);
  assert.deepEqual(complaints(TextPort, '80'), ['expected an integer, got "80"']);
  const Server = Base.has({ loose: { is: 'rw', isa: TextPort, coerce: true }, strict: { isa: TextPort } });
  const server = new Server({ loose: '80' });
  server.loose = '81';
  assert.equal(server.loose, 81);
  assert.throws(() => new Server({ strict: '80' }), /strict: expected an integer/);
  const Plain = Base.has({ ports: { isa: Shape({ all: ArrayOf(Maybe(Union(Port, Str))) }), coerce: true } });
  assert.throws(() => new Plain(), /its type has no coercions/);
});

test('coercions leave a passing value, and are tried in the order given', () => {
  const Count = Int.coerceFrom(Enum('none'), () => 0)
    .coerceFrom(Str, (text) => text.length)
    .coerceFrom(Int, () => -1);
  assert.deepEqual(['none', 'abc', 7].map(Count.to), [0, 3, 7]);
  assert.throws(() => Int.coerceFrom(Str, fail(new Error('no digits'))).to('x'), { message: 'Int: no digits' });
});

test("a type's own coercions go before those that it inherits, which then finish the work", () => {
  const When = DateTime.coerceFrom(Enum('epoch'), () => new Date(0));
  assert.deepEqual(['epoch', '1970-01-02'].map(When.to), [new Date(0), new Date(86_400_000)]);
  assert.deepEqual(
    ArrayOf(TextPort)
      .coerceFrom(Str, (text) => text.split(','))
      .to('80,443'),
    [80, 443],
  );
  const Secure = subtype('Secure', { as: Url, where: (url) => url.protocol === 'https:' });
  assert.equal(Secure.to('https://example.com').host, 'example.com');
});

test('containers coerce their members without touching the input', () => {
  const All = Shape({ list: ArrayOf(TextPort), record: RecordOf(Maybe(TextPort)), pair: Tuple(Str, TextPort) });
  const given = { list: ['80', 81], record: { a: '1', b: null }, pair: ['2', '3'] };
  const before = structuredClone(given);
  const made = All.to(given);
  assert.deepEqual(made, { list: [80, 81], record: { a: 1, b: null }, pair: ['2', 3] });
  assert.deepEqual(given, before);
  assert.equal(All['~alces'].coerce(made), made);
  assert.throws(() => All.to({ list: 'x', record: {} }), /list: expected a list, got "x"\n {2}pair: is required/);
});

test('a union coerces only what no member takes, by the first member that succeeds', () => {
  assert.equal(Union(TextPort, Str).to('80'), '80');
  const Mixed = Union(Bool, DateTime, TextPort, Enum('never'));
  assert.deepEqual(['80', '1970-01-01', 'never'].map(Mixed.to), [80, new Date(0), 'never']);
  assert.throws(
    () => Union(DateTime, Enum('never')).to('nevre'),
    /a date such as .* or "never", got "nevre" \(did you mean "never"/,
  );
  assert.throws(() => Union(DateTime, Bool).to(1), /expected a Date or true or false, got 1/);
});

test('an Alces class inside a container is built from a plain object, and its problems get the path', () => {
  class Point extends Base.has({ x: { isa: Int, required: true } }) {}
  const Line = Base.has({ points: { isa: ArrayOf(Point), coerce: true } });
  const origin = new Point({ x: 0 });
  const { points } = new Line({ points: [origin, { x: 1 }] });
  assert.deepEqual(points, [origin, new Point({ x: 1 })]);
  assert.equal(points[0], origin);
  const { issues } = thrownBy(() => new Line({ points: [{ x: 'a' }, { x: 1 }, 5, {}] }));
  assert.deepEqual(
    issues.map(({ path }) => path),
    [[0, 'x'], [2], [3, 'x']],
  );
});

test('text from a source becomes dates, URLs and big integers without coerce: true', async () => {
  const offering = (texts) => ({
    name: 'texts',
    apply: (meta) =>
      meta.hooks.parse.tap('texts', (invocation) => {
        for (const [attribute, text] of Object.entries(texts)) {
          invocation.offer({ attribute, text, rank: 100, origin: { kind: 'flag', name: `--${attribute}` } });
        }
      }),
  });
  class Job extends Base.has({
    days: { isa: ArrayOf(DateTime) },
    site: { isa: Maybe(Url) },
    id: { isa: BigInteger },
    port: { isa: Port },
  }) {
    run() {}
  }
  const job = await Job.with(
    offering({ days: ['1970-01-01'], site: 'https://example.com', id: '9007199254740993', port: '80' }),
  ).newWithOptions();
  assert.deepEqual(job.getAttributes(), {
    days: [new Date(0)],
    site: new URL('https://example.com'),
    id: 9007199254740993n,
    port: 80,
  });
  const { code, stderr } = await capture(Job.with(offering({ days: ['2023-02-30'], port: '0' })));
  assert.equal(code, 2);
  assert.match(stderr, /--days: expected a date such as .*"2023-02-30"/);
  assert.match(stderr, /--port: 0 is no port/);
});

test('a coercion may make an object that has a then, or that refuses unknown keys', () => {
  class Query extends Base.has({ text: { isa: Str } }) {
    // biome-ignore lint/suspicious/noThenProperty: query builders have one
    then() {
      assert.fail('the query was run');
    }
  }
  const [built] = ArrayOf(Query).to([{ text: 'a' }]);
  assert.equal(built.text, 'a');
  assert.equal(
    InstanceOf(Query)
      .coerceFrom(Str, (text) => new Query({ text }))
      .to('b').text,
    'b',
  );
  const strict = new Proxy(new Map(), { get: (_, key) => assert.fail(`no ${String(key)}`) });
  assert.ok(
    InstanceOf(Map)
      .coerceFrom(Str, () => strict)
      .to('c') === strict,
  );
});

test.run();
