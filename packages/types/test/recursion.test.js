import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import {
  ArrayOf,
  DateTime,
  Enum,
  Int,
  Lazy,
  Maybe,
  Optional,
  RecordOf,
  Shape,
  Str,
  subtype,
  types,
  Union,
} from '@alces/types';
import { test } from 'uvu';
import { thrownBy } from '../../../test/support/index.js';
import { complaints } from './support.js';

const Nested = Lazy(() => Union(DateTime, Int, ArrayOf(Nested), RecordOf(Nested)));

function nest(levels, wrap, core) {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

const codesOf = (action) => [...new Set(thrownBy(action).issues.map(({ code }) => code))];

test('a lazy type refers to itself, or to one defined later', () => {
  const Forest = ArrayOf(Lazy(() => Tree));
  const Tree = Shape({ name: Str, children: Optional(Forest) });
  assert.deepEqual(complaints(Forest, [{ name: 'a', children: [{ name: 'b' }, { name: 3 }] }]), [
    '[0].children[1].name: expected a string, got 3',
  ]);
  assert.deepEqual(Nested.to([{ a: ['1970-01-01'] }]), [{ a: [new Date(0)] }]);
});

test('a cyclic value is refused at the place where it closes, and passes once mended', () => {
  const value = { list: [1] };
  value.list.push(value);
  assert.deepEqual(complaints(Nested, value), ['list[1]: contains itself']);
  assert.deepEqual(
    codesOf(() => Nested.to(value)),
    ['cyclic'],
  );
  value.list.pop();
  assert.ok(Nested.is(value));
});

test('an absurdly deep value is refused, and a merely deep one is not', () => {
  assert.ok(Nested.is(nest(256, (inner) => [inner], 1)));
  const abyss = nest(100_000, (inner) => [inner], 1);
  for (const action of [Nested.assert, Nested.to])
    assert.deepEqual(
      codesOf(() => action(abyss)),
      ['too-deep'],
    );
  const Endless = Lazy(() => ArrayOf(Endless).coerceFrom(Int, (n) => [n, n]));
  assert.deepEqual(
    codesOf(() => Endless.to(1)),
    ['too-deep'],
  );
});

test('a shared part is looked at once, however many paths lead to it', () => {
  let looks = 0;
  const Counted = Lazy(() => Union(DateTime, subtype('List', { as: ArrayOf(Counted), where: () => ++looks })));
  const doubled = (core) => nest(80, (inner) => [inner, inner], core);
  assert.ok(ArrayOf(Counted).is(new Array(10).fill(doubled(new Date(0)))));
  assert.equal(looks, 80);
  assert.deepEqual(Counted.to(doubled('1970-01-01')).length, 2);
  for (const action of [Counted.assert, Counted.to])
    assert.equal(thrownBy(() => action(doubled('x'))).issues.length, 100);
});

test('members of a union that overlap do not look at a part again', () => {
  let looks = 0;
  const Leaf = (value) => ++looks > 0 && value === 0;
  const branch = (kind) => Shape({ next: Chain, kind: Enum(kind), at: Optional(DateTime) });
  const Chain = Lazy(() => Union(Leaf, branch('a'), branch('b')));
  assert.ok(Chain.is(nest(80, (next) => ({ next, kind: 'b' }), 0)));
  assert.ok(looks < 100);
  assert.deepEqual(
    codesOf(() => Chain.to(nest(80, (next) => ({ next, kind: 'b', at: '1970-01-01' }), 1))),
    ['invalid'],
  );
});

test('classes that hold each other are built once for each shared part, and refuse cycles and abysses', () => {
  let built = 0;
  class Node extends Base.with(types()).has({ children: { isa: 'ArrayRef[Node]', coerce: true } }) {
    afterInitialize() {
      built++;
    }
  }
  new Node(nest(60, (inner) => ({ children: [inner, inner] }), {}));
  assert.ok(built < 200);
  const loop = { children: [] };
  loop.children.push(loop);
  assert.deepEqual(
    codesOf(() => new Node(loop)),
    ['cyclic'],
  );
  assert.deepEqual(
    codesOf(() => new Node(nest(10_000, (inner) => ({ children: [inner] }), {}))),
    ['too-deep'],
  );
});

test('a vast list of bad items is given up on', () => {
  assert.equal(complaints(ArrayOf(Int), new Array(2 ** 32 - 1)).length, 100);
});

test('a type that stands for itself is a mistake', () => {
  const Same = Lazy(() => Same);
  const Left = Lazy(() => Union(Int, Maybe(subtype('Right', { as: Left }))));
  for (const type of [Same, Left]) assert.throws(() => type.is(1), { code: 'bad-isa', message: /stands for itself/ });
});

test('a type used before it is defined is a mistake, and works afterwards', () => {
  const Early = Lazy(() => Late);
  const Box = Base.has({ item: { isa: Early } });
  assert.throws(() => new Box({ item: 1 }), {
    code: 'bad-isa',
    message: /\.item: Lazy could not find its type: .*Late/,
  });
  const Late = Int;
  assert.equal(new Box({ item: 1 }).item, 1);
});

test.run();
