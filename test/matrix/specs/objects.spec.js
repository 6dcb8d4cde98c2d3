import { EventEmitter } from 'node:events';
import { Base } from '@alces/kernel';
import { baseOn, ownProperties } from '@alces/roles';
import { ArrayOf, DateTime, fromJSON, InstanceOf, Int, RecordOf, Url } from '@alces/types';

const specs = { x: { isa: Int }, y: { isa: Int, default: 0 } };
class Point extends Base.has(specs) {}
class OpenPoint extends Base.with(ownProperties()).has(specs) {}

test('with ownProperties, the matchers see attributes', () => {
  expect(new OpenPoint({ x: 1 })).toMatchObject(new OpenPoint({ x: 1 }));
  expect(new OpenPoint({ x: 1 })).not.toMatchObject(new OpenPoint({ x: 2 }));
  expect(new OpenPoint({ x: 1 })).toEqual({ x: 1, y: 0 });
});

test('without it, they still tell instances apart in the ways that the manual advises', () => {
  expect(new Point({ x: 1 })).toMatchObject({ x: 1 });
  expect(new Point({ x: 1 })).not.toMatchObject({ x: 2 });
  expect(new Point({ x: 1 })).toEqual(new Point({ x: 1 }));
  expect(new Point({ x: 1 })).not.toEqual(new Point({ x: 2 }));
});

test("types take what Node's own realm makes", async () => {
  class Track extends Base.has({
    points: { isa: ArrayOf(Point) },
    times: { isa: RecordOf(DateTime) },
    link: { isa: Url },
    seen: { isa: InstanceOf(Map) },
  }) {}
  const data = await new Response('{ "points": [{ "x": 1 }], "link": "https://example.com/" }').json();
  expect(fromJSON(Track, data).points).toEqual([new Point({ x: 1 })]);
  expect(new Track(structuredClone({ times: { a: new Date(5) }, seen: new Map() })).times.a.getTime()).toBe(5);
});

test('an error and an emitter have attributes', () => {
  class HttpError extends baseOn(Error).has({ status: { isa: Int } }) {}
  const fail = () => {
    throw new HttpError({ message: 'gone', status: 410 });
  };
  expect(fail).toThrow(HttpError);
  expect(fail).toThrow('gone');
  expect(new HttpError({ message: 'gone', status: 410 })).toMatchObject({ message: 'gone', status: 410 });
  expect(new (baseOn(EventEmitter).has(specs))({ x: 1 }).emit('nothing')).toBe(false);
});
