import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import {
  Any,
  ArrayOf,
  Bool,
  Enum,
  Int,
  Lazy,
  Maybe,
  Optional,
  PositiveInt,
  RecordOf,
  Shape,
  Str,
  subtype,
  Tuple,
  Union,
} from '@alces/types';
import { type } from 'arktype';
import fc from 'fast-check';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';
import { complaints } from './support.js';

const Port = subtype('Port', { as: Int, where: (n) => n > 0, message: (n) => `${n} is no port` });

test('every problem comes at once, each with its path', () => {
  class Post extends Base.has({ tags: { isa: ArrayOf(Str) }, rows: { isa: RecordOf(Tuple(Str, ArrayOf(Int))) } }) {}
  const { message } = thrownBy(() => new Post({ tags: ['a', 'b', 3], rows: { 'a b': [1, [1, 'x']], c: ['c'] } }));
  assert.deepEqual(message.split('\n  '), [
    'Post:',
    'tags[2]: expected a string, got 3',
    'rows["a b"][0]: expected a string, got 1',
    'rows["a b"][1][1]: expected an integer, got "x"',
    'rows.c: expected a list of 2 items, got a list (it has 1)',
  ]);
});

test('a container refuses what only looks like one', () => {
  assert.deepEqual(complaints(ArrayOf(Str), 'abc'), ['expected a list, got "abc"']);
  assert.deepEqual(complaints(ArrayOf(Str), new Array(1)), ['[0]: expected a string, got undefined']);
  assert.deepEqual(complaints(Tuple([Str]), 'a'), ['expected a list of 1 item, got "a"']);
  const values = [[], new Map(), new Date(), null, {}, Object.create(null)];
  for (const type of [RecordOf(Any), Shape({})]) assert.deepEqual(values.filter(type.is), values.slice(-2));
});

test('a shape wants its keys and no others, unless their types take undefined', () => {
  const Server = Shape({ host: Str, port: Optional(Int), note: Maybe(Str), retries: z.number().default(3) });
  assert.deepEqual(Server.assert({ host: 'a', note: null }), { host: 'a', note: null, retries: 3 });
  assert.deepEqual(complaints(Server, { hots: 'a', port: null }), [
    'host: is required',
    'port: expected an integer, got null',
    'hots: is not a known key (did you mean "host"?)',
  ]);
  assert.deepEqual(
    thrownBy(() => Server.assert({ x: 1 })).issues.map(({ code }) => code),
    ['missing', 'unknown'],
  );
});

test('names from Object.prototype are ordinary keys', () => {
  const Length = z.string().transform((text) => text.length);
  for (const type of [RecordOf(Length), Shape({ ['__proto__']: Length, constructor: Length })]) {
    const made = type.assert(JSON.parse('{"__proto__": "abc", "constructor": "a"}'));
    assert.deepEqual(Object.entries(made), [
      ['__proto__', 3],
      ['constructor', 1],
    ]);
    assert.equal(Object.getPrototypeOf(made), Object.prototype);
  }
  assert.deepEqual(complaints(Shape({ toString: Any, valueOf: Str }), {}), ['valueOf: is required']);
  assert.deepEqual(complaints(Shape({}), { constructor: 1 }), ['constructor: is not a known key']);
});

test('a union says what each member expected, with the words of one that has more to say', () => {
  assert.deepEqual(complaints(Union(Str, Int), 1.5), ['expected a string or an integer, got 1.5']);
  const Listen = Union([Port, Enum('auto')]);
  assert.deepEqual(complaints(Listen, 'atuo'), ['expected an integer or "auto", got "atuo" (did you mean "auto"?)']);
  assert.deepEqual(complaints(Listen, 0), ['expected a valid Port or "auto", got 0 (0 is no port)']);
  assert.deepEqual(complaints(Maybe(Port), 0), ['0 is no port']);
  const [missing] = thrownBy(() => Shape({ key: Union(Str, Int) }).assert({})).issues;
  assert.equal(missing.expected, 'a string or an integer');
});

test('a union reports the member that came closest', () => {
  const Figure = Union(Str, Shape({ kind: Enum('square'), side: Int }), Shape({ kind: Enum('circle'), radius: Int }));
  assert.deepEqual(complaints(Figure, { kind: 'circle', radius: 'x' }), ['radius: expected an integer, got "x"']);
});

for (const [vendor, Length, Named] of [
  ['zod', z.string().transform((text) => text.length), z.object({ name: z.string() })],
  [
    'valibot',
    v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    v.object({ name: v.string() }),
  ],
  ['arktype', type('string').pipe((text) => text.length), type({ name: 'string' })],
]) {
  test(`${vendor} works as isa and inside every container, and its output is kept`, () => {
    const All = Shape({
      list: ArrayOf(Length),
      record: RecordOf(Length),
      pair: Tuple(Maybe(Length), Union(Bool, Length)),
    });
    const Box = Base.has({ size: { isa: Length }, all: { isa: All }, people: { isa: ArrayOf(Named) } });
    const all = { list: ['a'], record: { b: 'bb' }, pair: ['ccc', 'dddd'] };
    const given = structuredClone(all);
    assert.deepEqual(new Box({ size: 'abc', all }).getAttributes(), {
      size: 3,
      all: { list: [1], record: { b: 2 }, pair: [3, 4] },
    });
    assert.deepEqual(all, given);
    const { issues } = thrownBy(() => new Box({ size: 1, people: [{ name: 'a' }, { name: 2 }] }));
    assert.deepEqual(
      issues.map(({ attribute, path }) => [attribute, ...path]),
      [['size'], ['people', 1, 'name']],
    );
  });
}

test('classes and check functions are members too', () => {
  const isEven = (n) => n % 2 === 0;
  assert.deepEqual(
    complaints(
      Tuple(Date, isEven, (n) => n > 0),
      [{}, 1, 0],
    ),
    [
      '[0]: expected an instance of Date, got an object',
      '[1]: expected a value that passes isEven, got 1',
      '[2]: expected a valid value, got 0',
    ],
  );
});

test('a value that needs no change is not copied', () => {
  const value = { ports: [80] };
  assert.equal(Shape({ ports: ArrayOf(Port) }).assert(value), value);
});

test("an author's mistakes are DefinitionErrors", () => {
  for (const make of [ArrayOf, RecordOf, Maybe, Optional, Union, Tuple, (member) => Shape({ member })]) {
    assert.throws(() => make('Str'), { code: 'bad-isa', message: /the name "Str" cannot be resolved inside a type/ });
    assert.throws(() => make(undefined), { code: 'bad-isa' });
  }
  for (const make of [() => Union(), () => Shape(Str), () => Lazy(Str)]) assert.throws(make, { code: 'bad-isa' });
  assert.throws(() => ArrayOf(z.string().refine(async () => true)).is(['a']), { code: 'asynchronous' });
});

test('the shortcut is there only when no code of an author runs', () => {
  const quickOf = (member) => Shape({ a: ArrayOf(RecordOf(Tuple(Maybe(Union(Str, member))))) })['~alces'].quick;
  for (const member of [PositiveInt, Date, subtype('Id', { as: Int })])
    assert.equal(typeof quickOf(member), 'function');
  for (const member of [Port, z.string(), Lazy(() => Int), () => true]) assert.equal(quickOf(member), undefined);
});

test('the shortcut agrees with the full check', () => {
  const { build } = fc.letrec((tie) => ({
    build: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(Int, Str, Bool, Any).map((leaf) => (wrap) => wrap(leaf)),
      fc
        .tuple(
          fc.constantFrom(
            (a) => ArrayOf(a),
            (a) => RecordOf(a),
            Maybe,
            Optional,
            (a, b) => Shape({ a, b }),
            Union,
            Tuple,
          ),
          tie('build'),
          tie('build'),
        )
        .map(
          ([make, a, b]) =>
            (wrap) =>
              make(a(wrap), b(wrap)),
        ),
    ),
  }));
  const values = fc.anything({
    key: fc.constantFrom('a', 'b', 'c'),
    maxDepth: 2,
    maxKeys: 2,
    values: [fc.constantFrom(1, 'x', true, null, undefined)],
  });
  const property = fc.property(build, values, (make, value) => {
    const [fast, slow] = [make((leaf) => leaf), make((leaf) => Lazy(() => leaf))];
    assert.equal(fast['~alces'].quick(value), slow.is(value));
    assert.deepEqual(complaints(fast, value), complaints(slow, value));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a second type is refused, not ignored', () => {
  for (const Container of [ArrayOf, RecordOf]) assert.throws(() => Container(Str, Int), { code: 'bad-isa' });
});

test.run();
