import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import {
  Any,
  ArrayOf,
  BigInteger,
  Bool,
  DateTime,
  Defined,
  Enum,
  Func,
  InstanceOf,
  Int,
  Lazy,
  Maybe,
  NonEmptyStr,
  NonNegativeInt,
  NonNegativeNum,
  Num,
  Optional,
  Path,
  PositiveInt,
  PositiveNum,
  RecordOf,
  Shape,
  Str,
  subtype,
  Tuple,
  Union,
  Url,
} from '@alces/types';
import Ajv7 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import { type } from 'arktype';
import fc from 'fast-check';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { schemaOf } from './support.js';

const formats = {
  path: true,
  bigint: true,
  uri: URL.canParse,
  date: /^\d{4}-\d\d-\d\d$/,
  'date-time': /^[\d-]{10}T.+Z$/,
};
const compile = (schema, Ajv = Ajv2020) => new Ajv({ formats }).compile(schema);

const ZodList = z.array(z.lazy(() => ZodList));
const Tree = Lazy(() => Union(Int, Tuple(Str, Tree), RecordOf(Tree)));

test('ajv and the types agree on JSON values, in both dialects', () => {
  const scalars = [
    Any,
    Defined,
    Str,
    NonEmptyStr,
    Bool,
    Num,
    PositiveNum,
    NonNegativeNum,
    Int,
    PositiveInt,
    NonNegativeInt,
  ];
  const all = [
    ...scalars,
    ...[Enum('a', ''), Enum(0, 1), Enum(1, 1.5, null, 'a'), Tuple(), Tuple(Int, Str), Union(Str, ArrayOf(Maybe(Int)))],
    ...[Shape({ a: Int, b: Optional(Str) }), Tree, Tuple(Tree, Tree), Shape({ a: ArrayOf(Tree), b: Maybe(Tree) })],
    ...[Tuple(ZodList, Optional(ZodList)), RecordOf(type('string | boolean'))],
  ];
  const leaves = [fc.constantFrom(0, 1, -1, 1.5, '', 'a', true, null, [])];
  const values = fc.sample(fc.anything({ key: fc.constantFrom('a', 'b'), maxDepth: 3, maxKeys: 2, values: leaves }), {
    seed: 1,
    numRuns: 5000,
  });
  for (const each of all) {
    const taken = values.filter(each.is);
    assert.ok(taken.length > 0, each.name);
    for (const validate of [compile(schemaOf(each)), compile(schemaOf(each, 'draft-07'), Ajv7)]) {
      assert.deepEqual(
        values.filter((value) => validate(value)),
        taken,
      );
    }
  }
  assert.throws(() => schemaOf(Int, 'openapi-3.0'), { code: 'unknown-target' });
});

test('types that JSON lacks describe the text that they are read from', () => {
  assert.deepEqual(schemaOf(Path), { type: 'string', format: 'path' });
  assert.deepEqual(schemaOf(BigInteger), { type: 'integer', format: 'bigint' });
  assert.deepEqual(schemaOf(Url), { type: 'string', format: 'uri' });
  const isDate = compile(schemaOf(DateTime));
  assert.deepEqual(
    ['2024-01-31', '2024-01-31T09:30:00Z', 'soon', 1].map((value) => isDate(value)),
    [true, true, false, false],
  );
  const { kind, format } = Base.has({ day: { isa: DateTime } }).meta.findAttribute('day').outline;
  assert.deepEqual([kind, format], ['string', 'date']);
});

test('a subtype describes itself as its parent with its own name, and what has no description allows anything', () => {
  assert.deepEqual(schemaOf(subtype('Odd', { as: PositiveInt, where: (n) => n % 2 })), {
    type: 'integer',
    minimum: 1,
    title: 'Odd',
  });
  assert.deepEqual(schemaOf(Func), {});
  assert.deepEqual(schemaOf(Tuple(InstanceOf(Map), v.string(), () => true)).prefixItems, [{}, {}, {}]);
});

test('references survive inside a class, and a class inside a lazy type', () => {
  const Children = Lazy(() => ArrayOf(Node));
  class Node extends Base.has({ children: { isa: Children }, 'a/b': { isa: Tree } }) {}
  const isList = compile(schemaOf(Children));
  assert.deepEqual(
    [1, true].map((leaf) => isList([{ children: [{}], 'a/b': ['x', { y: leaf }] }])),
    [true, false],
  );
  const isNode = compile(schemaOf(Node));
  assert.deepEqual(
    [[{}], [1]].map((children) => isNode({ children })),
    [true, false],
  );
});

test.run();
