import assert from 'node:assert/strict';
import { Base, DefinitionError } from '@alces/kernel';
import { ArrayOf, combineLibraries, Int, Shape, Str, subtype, typeLibrary, types, wrapLibrary } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';
import { complaints } from './support.js';

const constraintNamed = (isa, ...libraries) =>
  Base.with(types(...libraries))
    .has({ value: { isa } })
    .meta.findAttribute('value').constraint;
const takes = (isa, value, ...libraries) => !constraintNamed(isa, ...libraries).check(value).issues;

const atLeast = (least) => subtype('PositiveInt', { as: Int, where: (n) => n >= least });
const Lax = typeLibrary('Lax', { PositiveInt: atLeast(0), Name: Str });
const Strict = typeLibrary('Strict', { PositiveInt: atLeast(10), Name: Str });

for (const [name, good, bad] of [
  ['ArrayRef[HashRef[Int]]', [[], [{ a: 1 }]], [[{ a: 'x' }], [1], {}]],
  ['Str|Int', ['a', 1], [1.5]],
  [' ArrayRef[ Str | ArrayOf[Bool] ] | Undef ', [['a', [true]], null], [[[1]], 'a']],
  ['RecordOf[Optional[NonEmptyStr]]', [{ a: undefined, b: 'b' }], [{ a: '' }, { a: null }]],
  ['Maybe[number]', [1.5, null], ['1']],
  ['string|boolean|function', ['', true, () => {}], [1]],
  ['String|Number|Boolean|Array', ['', 1, true, []], [{}]],
  ['object', [{}, new Date()], [[], null, 'a']],
  ['Value', ['a', 1, true, 1n], [null, []]],
  ['Ref', [[], {}, () => {}], ['a', null]],
  ['HashRef|CodeRef|RegexpRef', [{}, () => {}, /a/], [[]]],
  ['Item', [null, 1], []],
]) {
  test(`the name ${name}`, () => {
    assert.deepEqual(
      [...good, ...bad].filter((value) => takes(name, value)),
      good,
    );
  });
}

test('a name stands for the very type, with its description and coercions', () => {
  assert.equal(constraintNamed('Int'), Int['~alces']);
  assert.deepEqual(constraintNamed('Object|Undef').jsonSchema(), { anyOf: [{ type: 'object' }, { type: 'null' }] });
  const Job = Base.with(types()).has({ days: { isa: 'ArrayRef[DateTime]', coerce: true }, n: { isa: Int } });
  assert.deepEqual(new Job({ days: ['1970-01-01'] }).days, [new Date(0)]);
});

test('a class can name itself, and that name holds in its subclasses', () => {
  class Link extends Base.with(types()).has({ next: { isa: 'Maybe[Link]' } }) {}
  class Strong extends Link.has({ twin: { isa: 'Strong' } }) {}
  assert.ok(new Strong({ next: new Link({ next: null }), twin: new Strong() }).next instanceof Link);
  assert.throws(() => new Strong({ twin: new Link() }), /expected an instance of Strong, got an instance of Link/);
});

test('classes registered in a library can refer to each other, as names resolve at first use', () => {
  const Model = typeLibrary('Model');
  class Author extends Base.with(types(Model)).has({ books: { isa: 'ArrayRef[Book]', coerce: true } }) {}
  class Book extends Base.with(types(Model)).has({ author: { isa: 'Author' }, title: { isa: 'Title' } }) {}
  Model.define({ Author, Book, Title: z.string().trim() });
  const [book] = new Author({ books: [{ title: ' Emma ', author: new Author() }] }).books;
  assert.equal(book.title, 'Emma');
  assert.equal(Book.meta.findAttribute('author').options.isa, Author);
  assert.ok(Model.types.Book.is(book));
});

test('a class that exists already gets names resolved by a later plugin', () => {
  const Domain = Base.has({ n: { isa: 'PositiveInt' } });
  assert.equal(new (Domain.with(types(Lax)))({ n: 0 }).n, 0);
});

test("an unknown name suggests the nearest, and points at the author's line", () => {
  class Order extends Base.with(types(Lax)).has({ rows: { isa: 'ArrayRef[Nmae]' } }) {}
  const error = thrownBy(() => new Order());
  assert.equal(error.code, 'unknown-type');
  assert.equal(error.message, 'Order.rows: unknown type "Nmae" (did you mean "Name"?)');
  assert.match(error.stack.split('\n')[1], /names\.test\.js/);
  assert.throws(() => takes('Lax.Nam', 1, Lax), /did you mean "Lax.Name"/);
  for (const name of ['constructor', '__proto__', 'Lax.Name'])
    assert.throws(() => takes(name), { code: 'unknown-type' });
});

test('a malformed name says what is wrong with it', () => {
  for (const [name, message] of [
    ['', /expected a name, got the end/],
    ['ArrayRef[]', /expected a name, got "]"/],
    ['ArrayRef[Int', /expected "]", got the end/],
    ['Str Int', /expected "\|" or the end, got "Int"/],
    ['Arrayref[Int]', /"Arrayref" takes no parameter \(did you mean "ArrayRef"\?\)/],
    ['toString[Int]', /takes no parameter \(ArrayOf, /],
    ['Maybe['.repeat(100_000), /nested more than 32 levels/],
  ]) {
    assert.throws(() => takes(name), { code: 'bad-type-name', message });
  }
  assert.ok(takes(`${'Str|'.repeat(50_000)}Int`, 1));
});

test('any text gives a type or a DefinitionError', () => {
  const unit = fc.oneof(
    fc.constantFrom('[', ']', '|', ' ', '.', 'Int', 'Maybe[', 'HashRef', 'Lax', '__proto__'),
    fc.string({ maxLength: 1 }),
  );
  const property = fc.property(fc.string({ unit, maxLength: 8 }), (name) => {
    try {
      takes(name, 1, Lax);
    } catch (error) {
      assert.ok(error instanceof DefinitionError);
      assert.match(error.code, /^(bad-type-name|unknown-type)$/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('names belong to their library', () => {
  assert.deepEqual(
    [[Lax], [], [Strict]].map((libraries) => [0, 1].filter((n) => takes('PositiveInt', n, ...libraries))),
    [[0, 1], [1], []],
  );
  assert.throws(() => takes('PositiveInt', 1, Lax, Strict), {
    code: 'ambiguous-type',
    message: /write "Lax.PositiveInt" or "Strict.PositiveInt"/,
  });
  assert.deepEqual(
    ['Lax.PositiveInt', 'Strict.PositiveInt'].map((name) => takes(name, 1, Lax, Strict)),
    [true, false],
  );
  assert.ok(takes('Name', 'the same in both', Lax, Strict));
});

test('an inherited name keeps its meaning when a subclass brings other libraries', () => {
  class Parent extends Base.with(types(Lax)).has({ a: { isa: 'PositiveInt' }, b: { isa: 'PositiveInt' } }) {}
  class Child extends Parent.with(types(Strict)).has({
    '+a': { required: true },
    '+b': { isa: 'PositiveInt' },
    c: { isa: 'PositiveInt' },
  }) {}
  const { issues } = thrownBy(() => new Child({ a: 1, b: 1, c: 1 }));
  assert.deepEqual(
    issues.map(({ attribute }) => attribute),
    ['b', 'c'],
  );
});

test('equal plugins do not clash', () => {
  assert.equal(Base.with(types(Lax), types(Lax)).meta.plugins.length, 1);
  assert.throws(() => Base.with(types(Lax), types(Strict)), { code: 'plugin-clash' });
});

test('a type can be declared, used, and then defined', () => {
  const Trees = typeLibrary('Trees').declare('Tree');
  const Forest = ArrayOf(Trees.types.Tree);
  assert.throws(() => Forest.is([{}]), { code: 'undefined-type', message: /Trees\.Tree is declared, but/ });
  Trees.define({ Tree: Shape({ children: Forest }) }).declare('Tree');
  assert.deepEqual(complaints(Forest, [{ children: [{}] }]), ['[0].children[0].children: is required']);
  assert.throws(() => Trees.define({ Tree: Int }), { code: 'duplicate-type' });
});

test('libraries combine, the later winning, and declared names follow their definition', () => {
  const Later = typeLibrary('Later').declare('Id');
  const All = combineLibraries('All', Lax, Strict, Later);
  Later.define({ Id: Int });
  assert.equal(All.types.PositiveInt, Strict.types.PositiveInt);
  assert.deepEqual(
    [1, 'a'].map((id) => takes('Id', id, All)),
    [true, false],
  );
  assert.deepEqual(Object.keys(Lax.types), ['PositiveInt', 'Name']);
});

test('wrapping a library makes a new one', () => {
  const seen = [];
  const Loose = wrapLibrary('Loose', Lax, (type, name) => seen.push(name) && type.coerceFrom(Str, Number));
  assert.equal(Loose.types.PositiveInt.to('5'), 5);
  assert.deepEqual(seen, ['PositiveInt', 'Name']);
  assert.throws(() => Lax.types.PositiveInt.to('5'), /expected an integer/);
});

test('a library takes any word as a name, and refuses what is no name, type or library', () => {
  const Odd = typeLibrary('Odd', { ['__proto__']: Int, constructor: Str });
  assert.ok(takes('__proto__|constructor', 1, combineLibraries('Copy', Odd)));
  for (const make of [
    () => typeLibrary({ Int }),
    () => typeLibrary('A', { 'B|C': Int }),
    () => typeLibrary('A', { B: 'Int' }),
    () => typeLibrary('A', [Int]),
    () => types({ Int }),
    () => combineLibraries('A', undefined),
    () => wrapLibrary('A', Lax),
  ]) {
    assert.throws(make, { code: 'bad-isa' });
  }
});

test.run();
