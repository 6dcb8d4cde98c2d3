import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import Ajv from 'ajv/dist/2020.js';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';

const SCHEMAS = {
  zod: z.object({ ids: z.array(z.string().transform(Number)) }),
  valibot: v.object({ ids: v.array(v.pipe(v.string(), v.transform(Number))) }),
  arktype: type({ ids: 'string.numeric.parse[]' }),
};

for (const [library, isa] of Object.entries(SCHEMAS)) {
  test(`a ${library} schema checks, transforms, and gives the path`, () => {
    const Query = Base.has({ filter: { isa } });
    assert.deepEqual(new Query({ filter: { ids: ['1'] } }).filter, { ids: [1] });
    const [issue] = thrownBy(() => new Query({ filter: { ids: ['1', true] } })).issues;
    assert.deepEqual([issue.attribute, issue.path, issue.received], ['filter', ['ids', 1], true]);
  });
}

class Point extends Base.has({ x: { isa: z.int(), required: true, documentation: 'Across' } }) {}

test('a class as isa takes its instances, and plain objects only under coerce', () => {
  const Line = Base.has({ from: { isa: Point }, to: { isa: Point, coerce: true } });
  assert.deepEqual(new Line({ to: { x: 1 } }).to, new Point({ x: 1 }));
  assert.throws(() => new Line({ from: { x: 1 } }), /from: expected an instance of Point, got an object/);
  assert.throws(() => new Line({ to: {} }), /to\.x: is required/);
});

test('a class is a Standard Schema', () => {
  const { validate } = Point['~standard'];
  const point = new Point({ x: 1 });
  assert.deepEqual(validate({ x: 1 }), { value: point });
  assert.equal(validate(point).value, point);
  assert.deepEqual(validate({ x: 'a' }).issues[0].path, ['x']);
  assert.match(validate('a').issues[0].message, /expected an object for Point/);
});

test('a class describes itself, with its members’ references intact', () => {
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });
  const Scene = Base.has({ at: { isa: Point }, 'a/b': { isa: Tree }, hidden: { initArg: false } });
  const schema = Scene['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  const fits = new Ajv().compile(schema);
  assert.equal(schema.properties.at.properties.x.description, 'Across');
  assert.equal(fits({ at: { x: 1 }, 'a/b': { children: [{ children: [] }] } }), true);
  for (const wrong of [{ at: {} }, { 'a/b': { children: [{ at: { x: 1 } }] } }, { hidden: 1 }])
    assert.equal(fits(wrong), false);
});

test('a class describes itself in the dialect that is asked for', () => {
  const { input } = Base.has({ pair: { isa: z.tuple([z.string()]) } })['~standard'].jsonSchema;
  assert.deepEqual(input({ target: 'draft-07' }).properties.pair.items, [{ type: 'string' }]);
  assert.throws(() => input({ target: 'other' }), { code: 'unknown-target' });
});

test('a schema that cannot describe itself has no description', () => {
  const refuse = () => assert.fail('not expressible');
  const isa = {
    '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }), jsonSchema: { input: refuse } },
  };
  assert.deepEqual(Base.has({ a: { isa } }).meta.findAttribute('a').jsonSchema, {});
});

test('a fault inside a coercion is kept as the cause', () => {
  const Broken = Base.meta.subclass({ methods: { afterInitialize: () => null.x } });
  assert.throws(() => Broken['~standard'].validate({}), TypeError);
  assert.ok(
    thrownBy(() => new (Base.has({ a: { isa: Broken, coerce: true } }))({ a: {} })).issues[0].cause instanceof
      TypeError,
  );
});

test('a cyclic or absurdly deep object gets a clear error', () => {
  class Link extends Base {}
  Link.meta.addAttribute('next', { isa: Link, coerce: true });
  const ring = {};
  ring.next = ring;
  assert.equal(thrownBy(() => new Link(ring)).issues[0].code, 'cyclic');
  const deep = Array.from({ length: 1e5 }).reduce((next) => ({ next }), {});
  assert.equal(thrownBy(() => new Link(deep)).issues[0].code, 'too-deep');
  assert.deepEqual(Link.meta.findAttribute('next').jsonSchema.properties.next, { type: 'object' });
});

test('an outline boils a schema down', () => {
  const outline = (isa) => JSON.parse(JSON.stringify(Base.has({ a: { isa } }).meta.findAttribute('a').outline));
  assert.deepEqual(outline(z.boolean().nullable()), { kind: 'boolean' });
  assert.deepEqual(outline(type("'a' | 'b'")), { kind: 'string', choices: ['a', 'b'] });
  assert.deepEqual(outline(z.union([z.int(), z.array(z.int())])), { kind: 'list', item: { kind: 'integer' } });
  assert.deepEqual(outline(z.record(z.string(), z.number())), { kind: 'record', item: { kind: 'number' } });
  assert.deepEqual(outline(z.intersection(z.int(), z.int().min(1))), { kind: 'integer' });
  assert.deepEqual(outline(type('number').narrow((n) => n > 0)), { kind: 'number' });
  for (const isa of [z.union([z.int(), z.string()]), z.date(), v.number(), Date])
    assert.deepEqual(outline(isa), { kind: 'any' });
});

test.run();
