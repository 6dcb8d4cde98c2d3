// Jest runs tests in a context of their own, so what Node's modules give them comes from another realm.
import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { Base } from '@alces/kernel';
import * as all from '@alces/types';
import { test } from 'uvu';
import { complaints } from './support.js';

const { Any, ArrayOf, DateTime, Defined, Func, InstanceOf, Int, Lazy, Maybe, RecordOf, Shape, Str, Tuple, Union, Url } =
  all;
const foreign = (source) => runInNewContext(`(${source})`);

test('every type takes values from another realm as they are', () => {
  const cases = [
    ...[Any, Defined, RecordOf(Int), Shape({ a: Int }), Maybe(Lazy(() => RecordOf(Int)))].map((isa) => [
      isa,
      '{ a: 1 }',
    ]),
    ...[ArrayOf(Int), Tuple(Int), Union(Str, ArrayOf(Int)), InstanceOf(Array)].map((isa) => [isa, '[1]']),
    ...[DateTime, InstanceOf(Date), InstanceOf(Object), 'Date'].map((isa) => [isa, 'new Date(0)']),
    ...['HashRef', 'Object', 'Ref'].map((isa) => [isa, '{}']),
    [Func, '() => 1'],
    [InstanceOf(Map), 'new Map()'],
    [InstanceOf(Error), 'new TypeError()'],
    ['RegexpRef', '/a/'],
    ['ArrayRef[HashRef[DateTime]]', '[{ a: new Date(0) }]'],
  ];
  for (const [isa, source] of cases) {
    const x = foreign(source);
    assert.equal(new (Base.with(all.types()).has({ x: { isa } }))({ x }).x, x, source);
  }
});

test("a URL may be of a test environment's own class", () => {
  assert.ok(Url.is(foreign("new (class URL { get [Symbol.toStringTag]() { return 'URL'; } })()")));
  assert.equal(Url.is({ href: 'https://example.com/' }), false);
});

test('what is wrong there is wrong here', () => {
  assert.deepEqual(complaints(DateTime, foreign('new Date(NaN)')), [
    'expected a Date, got an instance of Date (it is an Invalid Date)',
  ]);
  assert.equal(DateTime.is(foreign('new (class Date {})()')), false);
  assert.equal(RecordOf(Any).is(foreign('new Map()')), false);
  assert.equal(InstanceOf(Set).is(foreign('new Map()')), false);
});

test('coercions, fromJSON and declarations take them too', () => {
  class Point extends Base.has({ at: { isa: DateTime, coerce: true } }) {}
  const Track = Base.has({ points: { isa: ArrayOf(Point), coerce: true } });
  const data = foreign("{ points: [{ at: '1970-01-01T00:00:00.000Z' }] }");
  for (const track of [new Track(data), all.fromJSON(Track, data)]) assert.deepEqual(track.points[0].at, new Date(0));
  assert.equal(all.typeLibrary('Far', Object.assign(foreign('{}'), { Int })).types.Int, Int);
  const Never = all.subtype('Never', foreign("{ where() { throw new Error('never'); } }"));
  assert.deepEqual(complaints(Never, 1), ['never']);
  assert.throws(() => all.subtype('Late', foreign('{ where: async () => true }')).is(1), { code: 'asynchronous' });
});

test.run();
