import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { Base, formatIssue } from '@alces/kernel';
import {
  ArrayOf,
  BigInteger,
  DateTime,
  Duration,
  Enum,
  fromJSON,
  InstanceOf,
  Int,
  Lazy,
  Maybe,
  Optional,
  RecordOf,
  Shape,
  Str,
  subtype,
  Tuple,
  types,
  Union,
  Url,
} from '@alces/types';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';

const stored = (instance) => JSON.parse(JSON.stringify(instance));
const comesBack = (instance) => assert.deepEqual(fromJSON(instance.constructor, stored(instance)), instance);
const holding = (isa, x) => new (Base.has({ x: { isa } }))({ x });
const complaints = (Class, data) => thrownBy(() => fromJSON(Class, data)).issues.map(formatIssue);

const day = new Date('2024-01-31T09:30:00Z');
const link = new URL('https://example.com/a');

class Cat extends Base.has({ name: { isa: Str }, lives: { isa: Int, default: 9 } }) {}
class Dog extends Base.has({ name: { isa: Str, initArg: 'called' }, born: { isa: DateTime } }) {}
const [cat, dog] = [new Cat({ name: 'Tom' }), new Dog({ called: 'Rex', born: day })];

test('nested instances, dates and URLs come back inside every kind of type', () => {
  const cases = [
    [Dog, dog],
    [InstanceOf(Dog), dog],
    [ArrayOf(Maybe(Dog)), [dog, null]],
    [RecordOf(Tuple(Url, Dog)), { a: [link, dog] }],
    [Shape({ pet: Dog, when: Optional(DateTime), wait: Duration }), { pet: dog, wait: 5 }],
    [subtype('Named', { as: Lazy(() => Dog), where: ({ name }) => name }), dog],
    ...[DateTime, Date, InstanceOf(Date), z.date(), z.coerce.date(), v.date(), type('Date')].map((isa) => [isa, day]),
    ...[Url, URL].map((isa) => [isa, link]),
    [z.object({ at: z.array(z.date()), note: z.string() }), { at: [day], note: day.toJSON() }],
    [z.union([z.object({ at: z.date() }), z.number()]), { at: day }],
  ];
  for (const [isa, value] of cases) comesBack(holding(isa, value));
  comesBack(new (Base.with(types()).has({ days: { isa: 'ArrayRef[Date]' } }))({ days: [day] }));
});

test('a union gives each value to the member that it came from', () => {
  comesBack(holding(ArrayOf(Union(Cat, Dog, Str)), [cat, dog, new Dog({ called: 'Fido' }), 'fish']));
  comesBack(holding(ArrayOf(Union(DateTime, Duration, Str)), [day, '2024-01-31', '30s', 500]));
  comesBack(holding(Union(Str, DateTime), day.toJSON()));
  comesBack(
    holding(Union(Shape({ kind: Enum('a'), at: Str }), Shape({ kind: Enum('b'), at: DateTime })), {
      kind: 'b',
      at: day,
    }),
  );
});

test('values go by name, and are not worked on a second time', () => {
  const calls = [];
  class Order extends Base.has({
    id: { isa: Int, initArg: false, default: () => calls.push('default') },
    tags: { isa: ArrayOf(Str), coerce: (text) => text.split(','), trigger: () => calls.push('trigger') },
    cents: { isa: Int, initArg: 'euros', initializer: (value, set) => set(value * 100) },
    total: { lazy: true, default: () => calls.push('lazy') },
  }) {
    afterInitialize() {
      calls.push('after');
    }
  }
  const data = stored(new Order({ tags: 'a,b', euros: 2 }));
  calls.length = 0;
  assert.deepEqual(fromJSON(Order, Object.freeze(data)).toJSON(), data);
  assert.deepEqual(calls, ['after']);
  assert.equal(fromJSON(Cat, {}).lives, 9);
  assert.deepEqual(fromJSON(Dog, dog.toJSON()), dog);
});

test("a type's coercions undo an author's own way of writing a value", () => {
  const Tags = InstanceOf(Set).coerceFrom(ArrayOf(Str), (list) => new Set(list));
  const Item = Base.has({ id: { isa: BigInteger }, tags: { isa: Maybe(Tags) } });
  assert.deepEqual(fromJSON(Item, { id: '9007199254740993', tags: ['a'] }).toJSON(), {
    id: 9007199254740993n,
    tags: new Set('a'),
  });
});

test('bad data is refused with every problem, by its path in the data', () => {
  class Home extends Base.has({
    owner: { isa: Str, required: true, initArg: 'by' },
    rooms: { isa: Int },
    pets: { isa: ArrayOf(Union(Cat, Dog)) },
  }) {}
  assert.deepEqual(complaints(Home, { room: 1, rooms: 'x', pets: [{ lives: 1 }, { name: 'Rex', born: 'soon' }, 5] }), [
    'room: is not an attribute (did you mean "rooms"?)',
    'owner: is required',
    'rooms: expected an integer, got "x"',
    'pets[1].born: expected a date such as 2024-01-31 or 2024-01-31T09:30:00Z, got "soon"',
    'pets[2]: expected an instance of Cat or an instance of Dog, got 5',
  ]);
  assert.deepEqual(complaints(Home, {}), ['owner: is required']);
  assert.deepEqual(complaints(Home, '{}'), ['expected an object for Home']);
  assert.deepEqual(complaints(Cat, JSON.parse('{ "__proto__": {} }')), ['__proto__: is not an attribute']);
  assert.throws(() => fromJSON(Date, {}), { code: 'bad-isa' });
});

test('a secret comes back, and no problem tells it', () => {
  class Db extends Base.has({ pin: { isa: Int, secret: true } }) {}
  const Other = Shape({ pin: DateTime });
  class App extends Base.has({
    db: { isa: Db },
    any: { isa: Union(Other, Db) },
    keys: { isa: Shape({ cat: Cat }), secret: true },
  }) {}
  comesBack(new App({ db: new Db({ pin: 1 }), keys: { cat } }));
  const bad = { pin: 'hunter2' };
  for (const data of [
    { db: bad },
    { db: [bad] },
    { any: bad },
    { keys: { cat: { lives: 'hunter2' } } },
    [bad],
    JSON.stringify({ db: bad }),
  ]) {
    assert.doesNotMatch(
      inspect(
        thrownBy(() => fromJSON(App, data)),
        { depth: null },
      ),
      /hunter2/,
    );
  }
});

test('recursive data ends: deep, cyclic, or in a union at every level', () => {
  const Next = Lazy(() => Union(Left, Right));
  class Left extends Base.has({ next: { isa: Next }, left: { isa: Int } }) {}
  class Right extends Base.has({ next: { isa: Next }, right: { isa: Int } }) {}
  const chain = (depth, end) => (depth === 0 ? end : { right: depth, next: chain(depth - 1, end) });
  assert.deepEqual(stored(fromJSON(Right, chain(100, { left: 0 }))), chain(100, { left: 0 }));
  assert.match(complaints(Right, chain(100, { left: 'x' }))[0], /next\.left: expected an integer/);
  assert.match(complaints(Right, chain(2000, {}))[0], /is nested more than 256 levels deep/);
  const loop = { right: 1 };
  loop.next = loop;
  assert.match(complaints(Right, loop)[0], /contains itself/);
  Object.assign(loop, { again: loop });
  assert.deepEqual(complaints(Right, { right: loop }), ['right: expected an integer, got an object']);
});

test.run();
