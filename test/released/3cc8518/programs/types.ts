import assert from 'node:assert/strict';
import { Base, type OutputOf } from '@alces/kernel';
import * as t from '@alces/types';
import * as v from 'valibot';
import { z } from 'zod';
import { assertHas, check, mistakeIn, problemsOf, thrownBy, typed, untyped } from './support/checks.js';

declare module '@alces/types' {
  interface NamedTypes {
    Customer: Customer;
  }
}

const schemaOf = (type: Pick<t.Type, '~standard'>, target = 'draft-2020-12') =>
  type['~standard'].jsonSchema.input({ target });

check('each type takes its values, refuses others, and describes itself', () => {
  for (const [type, good, bad, schema] of [
    [t.Any, [undefined, null], [], {}],
    [t.Defined, [0, ''], [null, undefined], {}],
    [t.Bool, [true, false], [0, 'true'], { type: 'boolean' }],
    [t.Str, [''], [1], { type: 'string' }],
    [t.NonEmptyStr, ['a'], [''], { type: 'string' }],
    [t.Path, ['a/b'], ['', 'a\0'], { type: 'string', format: 'path' }],
    [t.Num, [1.5], [Number.NaN, Number.POSITIVE_INFINITY, '1'], { type: 'number' }],
    [t.Int, [-1], [1.5, 2 ** 53], { type: 'integer' }],
    [t.PositiveNum, [0.1], [0], { type: 'number' }],
    [t.PositiveInt, [1], [0, 0.5], { type: 'integer' }],
    [t.NonNegativeNum, [0, 0.5], [-0.5], { type: 'number' }],
    [t.NonNegativeInt, [0], [-1], { type: 'integer' }],
    [t.BigInteger, [1n], [1], { type: 'integer', format: 'bigint' }],
    [t.DateTime, [new Date(0)], [new Date(Number.NaN), '2024-01-31'], {}],
    [t.Url, [new URL('a:b')], ['a:b'], { type: 'string', format: 'uri' }],
    [t.Func, [Math.abs], [{}], {}],
    [t.Enum('a', 1, null), ['a', 1, null], ['1'], { enum: ['a', 1, null] }],
    [t.Enum(['a', 'b']), ['b'], ['c'], { enum: ['a', 'b'] }],
    [t.InstanceOf(Map), [new Map()], [{}], {}],
    [t.ArrayOf(t.Int), [[], [1]], [['a'], 1], { type: 'array' }],
    [t.RecordOf(t.Int), [{ a: 1 }], [{ a: 'a' }, [], new Map()], { type: 'object' }],
    [t.Tuple(t.Int, t.Str), [[1, 'a']], [[1], [1, 'a', 2]], { type: 'array' }],
    [t.Tuple([t.Int]), [[1]], [['a']], { type: 'array' }],
    [t.Shape({ a: t.Int, b: t.Optional(t.Str) }), [{ a: 1 }], [{}, { a: 1, c: 1 }], { required: ['a'] }],
    [t.Union(t.Int, t.Str), [1, 'a'], [true], {}],
    [t.Union([t.Int, t.Bool]), [true], ['a'], {}],
    [t.Maybe(t.Int), [1, null, undefined], ['a'], {}],
    [t.Optional(t.Int), [1, undefined], [null], {}],
    [t.Lazy(() => t.Int), [1], ['a'], {}],
  ] as const) {
    for (const value of good) assert.equal(type.is(value), true, type.name);
    for (const value of bad) assert.equal(type.is(value), false, type.name);
    assertHas(schemaOf(type), schema);
  }
  assert.ok(Array.isArray(schemaOf(t.Tuple(t.Int), 'draft-07').items));
  assert.deepEqual([t.Int.name, typed<number[]>()([1, 'a'].filter(t.Int.is))], ['Int', [1]]);
});

check('types infer, and take members of other libraries', () => {
  const Address = t.Shape({ host: z.string().toLowerCase(), port: t.Optional(t.Int), kind: v.literal('ip') });
  const address: OutputOf<typeof Address> = Address.assert({ host: 'A', kind: 'ip' });
  typed<{ host: string; port?: number | undefined; kind: 'ip' }>()(address);
  assert.deepEqual(address, { host: 'a', kind: 'ip' });
  assert.deepEqual(typed<[number, string]>()(t.Tuple(t.Int, t.Str).assert([1, 'a'])), [1, 'a']);
  assert.deepEqual(typed<Record<string, boolean[]>>()(t.RecordOf(t.ArrayOf(t.Bool)).assert({})), {});
  assert.equal(typed<'a' | 1 | null | undefined>()(t.Maybe(t.Enum('a', 1)).assert(null)), null);
  assert.equal(typed<number | string>()(t.Union(t.Int, t.Str).assert(1)), 1);
});

check('coercions', () => {
  assert.equal(typed<bigint>()(t.BigInteger.to('12')), 12n);
  assert.equal(t.BigInteger.to(12), 12n);
  assert.equal(typed<Date>()(t.DateTime.to('2024-01-31 09:30:15.250+02:00')).toISOString(), '2024-01-31T07:30:15.250Z');
  assert.equal(typed<URL>()(t.Url.to('https://example.com')).href, 'https://example.com/');
  const Days = t.ArrayOf(t.DateTime).coerceFrom(t.Str, (text) => text.split(','));
  const Leave = Base.has({ days: { isa: Days, coerce: true, required: true } });
  assert.deepEqual(new Leave({ days: '2024-01-30,2024-01-31' }).days, [new Date('2024-01-30'), new Date('2024-01-31')]);
  assert.equal(t.Union(t.DateTime, t.Str).to('2024-01-30'), '2024-01-30');
  class Point extends Base.has({ x: { isa: t.Int } }) {}
  assert.deepEqual(t.ArrayOf(Point).to([{ x: 1 }]), [new Point({ x: 1 })]);
});

check('subtypes', () => {
  const Port = t.subtype('Port', { as: t.Int, where: (n) => n < 65536, message: (n) => `${n} is no port` });
  assert.deepEqual([Port.name, Port.is(80), Port.coerceFrom(t.Str, Number).to('80')], ['Port', true, 80]);
  assert.match(String(thrownBy(() => Port.assert(70000))), /70000 is no port/);
  assert.match(String(thrownBy(() => t.subtype('Word', { as: t.Str, message: 'MINE' }).assert(1))), /MINE/);
  const Yes = t.subtype('Yes', { where: (value): value is 'yes' => value === 'yes' });
  assert.equal(typed<'yes'>()(Yes.assert('yes')), 'yes');
  assert.equal(Port['~alces'].parent?.check(70000).issues, undefined);
});

interface Folder {
  children: Folder[];
}
const Folder: t.Type<Folder> = t.Shape({ children: t.ArrayOf(t.Lazy(() => Folder)) });

check('the codes of bad values', () => {
  const loop: Folder = { children: [] };
  loop.children.push(loop);
  let deep: Folder = { children: [] };
  for (let level = 0; level < 5000; level++) deep = { children: [deep] };
  for (const [value, code] of [
    [{ children: 1 }, 'invalid'],
    [{}, 'missing'],
    [{ children: [], other: 1 }, 'unknown'],
    [loop, 'cyclic'],
    [deep, 'too-deep'],
  ] as const) {
    assert.deepEqual(
      problemsOf(() => Folder.assert(value)),
      [code],
    );
  }
  assert.deepEqual(Folder['~standard'].validate({ children: [{ children: 1 }] }).issues?.[0]?.path, [
    'children',
    0,
    'children',
  ]);
});

check('libraries', () => {
  const Files = t.typeLibrary('Files').declare<{ Tree: Folder }>('Tree');
  Files.define({ Tree: t.Shape({ children: t.ArrayOf(Files.types.Tree) }) });
  const Shop = t.typeLibrary('Shop', { Quantity: t.PositiveInt });
  const Forms = t.wrapLibrary('Forms', Shop, (type, _name: 'Quantity') => type.coerceFrom(t.Str, Number));
  const All = t.combineLibraries('All', Files, Shop, Forms);
  const library: t.TypeLibrary = All;
  assert.deepEqual([library.name, All.types.Tree.is({ children: [{ children: [] }] })], ['All', true]);
  assert.equal(typed<number>()(All.types.Quantity.to('3')), 3);
});

class Customer extends Base.with(t.types()).has({ name: { isa: 'string' } }) {}

check('type names', () => {
  const Model = t.typeLibrary('Model', { Customer });
  class Order extends Base.with(t.types(Model)).has({
    id: { isa: 'Str|Int', required: true },
    lines: { isa: 'ArrayRef[HashRef[Int]]', default: [] },
    replaces: { isa: 'Maybe[Order]' },
    buyer: { isa: 'Customer', coerce: true },
    payer: { isa: 'Model.Customer' },
  }) {}
  const order = new Order({ id: 7, lines: [{ a: 3 }], buyer: { name: 'Ada' }, replaces: new Order({ id: 'a' }) });
  assert.equal(typed<string | number>()(order.id), 7);
  assert.deepEqual(typed<Record<string, number>[]>()(order.lines), [{ a: 3 }]);
  assert.equal(typed<Customer | undefined>()(order.buyer)?.name, 'Ada');

  for (const [names, good, bad] of [
    ['string String Str NonEmptyStr Path Value', 'a', {}],
    ['number Number Num Int PositiveInt PositiveNum NonNegativeInt NonNegativeNum Optional[Int]', 1, 'a'],
    ['boolean Boolean Bool', true, 1],
    ['function Function Func CodeRef Ref', Math.abs, 1],
    ['array Array ArrayRef ArrayOf[Int]', [1], {}],
    ['object Object HashRef RecordOf[Int]', { a: 1 }, []],
    ['RegexpRef', /a/, 'a'],
    ['Undef', null, 0],
    ['Defined', 0, null],
    ['BigInteger', 1n, 1],
    ['DateTime', new Date(0), 1],
    ['Url', new URL('a:b'), 1],
    ['Any Item Maybe', null],
  ] as const) {
    for (const isa of names.split(' ')) {
      const { validate } = Base.with(t.types()).has({ a: { isa } })['~standard'];
      assert.equal(validate({ a: good }).issues, undefined, isa);
      if (bad !== undefined) assert.equal(validate({ a: bad }).issues?.length, 1, isa);
    }
  }
});

const named = (isa: string, ...libraries: t.TypeLibrary[]) =>
  Base.with(t.types(...libraries))
    .has({ a: { isa } })
    .meta.seal();

for (const [code, action] of Object.entries({
  'bad-isa': (): unknown => t.ArrayOf(untyped('Int')),
  'unknown-option': () => t.subtype('A', untyped({ wehre: 1 })),
  asynchronous: () => t.subtype('A', { where: async () => true }).assert(1),
  'bad-type-name': () => named('ArrayRef[Int'),
  'unknown-type': () => named('Nothing'),
  'ambiguous-type': () => named('N', t.typeLibrary('A', { N: t.Int }), t.typeLibrary('B', { N: t.Str })),
  'undefined-type': (): unknown => t.typeLibrary('A').declare<{ N: 1 }>('N').types.N.assert(1),
  'duplicate-type': () => t.typeLibrary('A', { N: t.Int }).define({ N: t.Str }),
  'unknown-target': () => schemaOf(t.Int, 'no-such-draft'),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
