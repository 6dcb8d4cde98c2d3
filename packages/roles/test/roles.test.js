import assert from 'node:assert/strict';
import { Base, ValidationError } from '@alces/kernel';
import { does, role } from '@alces/roles';
import { test } from 'uvu';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';

const Comparable = role({
  name: 'Comparable',
  requires: ['compare'],
  has: { rank: { isa: z.number(), default: 0 } },
  methods: {
    equals(other) {
      return this.compare(other) === 0;
    },
  },
});

class Card extends Base.with(Comparable) {
  compare(other) {
    return this.rank - other.rank;
  }
}

test('a role gives a class attributes and methods', () => {
  assert.equal(new Card({ rank: 2 }).equals(new Card({ rank: 2 })), true);
  assert.equal(new Card({ rank: 2 }).equals(new Card()), false);
  assert.throws(() => new Card({ rank: 'ace' }), ValidationError);
  assert.equal(Card.meta.findMethod('equals').owner, Card.meta);
});

test('a role gives accessors, methods under symbols, and statics', () => {
  const Pair = role({
    has: { left: { is: 'rw' } },
    methods: {
      get both() {
        return [this.left, this.left];
      },
      set both([left]) {
        this.left = left;
      },
      *[Symbol.iterator]() {
        yield* this.both;
      },
    },
    statics: {
      size: 2,
      of(left) {
        return new this({ left });
      },
    },
  });
  class Twins extends Base.with(Pair) {}
  const twins = Twins.of(1);
  twins.both = [3];
  assert.deepEqual([twins.constructor, Twins.size, ...twins], [Twins, 2, 3, 3]);
});

test("the class's method wins over the role's, and the role's over the parent's", () => {
  class Parent extends Base {
    one() {
      return 'parent';
    }
  }
  class Child extends Parent.with(role({ methods: { one: () => 'role', two: () => 'role' } })) {
    two() {
      return `class over ${super.two()}`;
    }
  }
  assert.deepEqual([new Child().one(), new Child().two(), new Parent().one()], ['role', 'class over role', 'parent']);
});

test("the class's attribute wins on either side of with, and the role's wins over the parent's", () => {
  const Sized = role({ has: { size: { default: 'role' } }, methods: { hasSize: () => 'role' } });
  const own = { size: { default: 'class', predicate: true } };
  class Early extends Base.has(own).with(Sized) {}
  class Late extends Base.with(Sized).has(own) {}
  class Parent extends Base.has(own) {}
  class Child extends Parent.with(Sized) {}
  const seen = [Early, Late, Child].map((Class) => [new Class().size, new Class().hasSize()]);
  assert.deepEqual(seen, [
    ['class', true],
    ['class', true],
    ['role', 'role'],
  ]);
});

test("class and role refine each other's attributes, in any order", () => {
  const port = { port: { isa: z.number() } };
  const Port = role({ name: 'Port', has: port });
  const Default = role({ name: 'Default', has: { '+port': { default: 80 } } });
  class Parent extends Base.has({ port: { default: 1 } }) {}
  const classes = [
    Base.with(Port).has({ '+port': { default: 80 } }),
    Base.has({ '+port': { default: 80 } }).with(Port),
    Base.with(Default).has(port),
    Base.has(port).with(Default),
    Parent.with(Default, Port),
    Parent.with(Port, Default),
    Base.with(role({ with: [Port], has: { '+port': { default: 80 } } })),
  ];
  for (const Class of classes) {
    assert.equal(new Class().port, 80);
    assert.throws(() => new Class({ port: 'http' }), ValidationError);
  }
  assert.throws(() => new (Base.with(Default))(), { code: 'nothing-to-refine' });
});

test('does answers for instances, classes and roles, through roles and parents', () => {
  const Ranked = role({ with: [Comparable] });
  class Trump extends Card {}
  const doers = [new Card(), Card, Trump, new Trump(), Ranked, Comparable, Base.with(Ranked.excluding('equals'))];
  for (const doer of doers) assert.equal(does(doer, Comparable), true);
  const others = [Base, new Base(), { rank: 0, equals() {} }, null, undefined, 'text', () => {}, role({})];
  for (const other of others) assert.equal(does(other, Comparable), false);
  assert.equal(does(Card, Ranked), false);
  assert.throws(() => does(Card, Card), { code: 'bad-setting', message: 'does(): expected a role, got a function' });
});

test('every missing requirement is in one error that points at the class', () => {
  const Readable = role({ name: 'Readable', requires: ['read', 'close', 'toString'] });
  const Writable = role({ name: 'Writable', requires: ['close', 'static open', 'path'], before: { flush() {} } });
  const Stream = role({ name: 'Stream', with: [Writable, Readable] });
  const define = () => class File extends Base.with(Stream).has({ path: {} }) {};
  const File = define();
  const error = thrownBy(() => new File());
  assert.equal(error.code, 'missing-requirement');
  assert.deepEqual(error.message.split('\n  '), [
    'File lacks:',
    '"read", required by Readable',
    '"close", required by Readable and Writable',
    '"toString", required by Readable',
    '"static open", required by Writable',
    '"flush", required by Writable',
  ]);
  assert.match(/^ +at .*/m.exec(error.stack)[0], /at define .*roles\.test\.js/);
});

test('a requirement is met by another role, a parent or a method added later, and not by a removed one', () => {
  const Needy = role({ requires: ['compare', 'help', 'late'] });
  const { meta } = Card.meta.subclass({ name: 'Met', with: [Needy, role({ methods: { help() {} } })] });
  assert.match(thrownBy(() => meta.seal()).stack, /"late".*\n +at .*roles\.test\.js/);
  meta.addMethod('late', () => {}).seal();
  assert.throws(() => meta.removeMethod('help').seal(), { code: 'missing-requirement', message: /"help"/ });
});

test('a role is a type, and names what to delegate', () => {
  class Hand extends Base.has({ top: { isa: Comparable, handles: Comparable } }) {}
  const hand = new Hand({ top: new Card({ rank: 5 }) });
  assert.deepEqual([hand.compare(new Card()), hand.equals(hand.top), hand.rank], [5, true, undefined]);
  for (const top of [{}, Card]) {
    assert.throws(() => new Hand({ top }), { message: /^Hand: top: expected an object that does Comparable, got/ });
  }
  const { validate, jsonSchema } = Comparable['~standard'];
  assert.deepEqual(validate(hand.top), { value: hand.top });
  assert.deepEqual(jsonSchema.input({ target: 'draft-07' }), { type: 'object' });
  assert.deepEqual(Hand.meta.findAttribute('top').jsonSchema, {});
});

test('two results of a parameterised role both apply', () => {
  const Counter = (name) => role({ name: 'Counter', has: { [name]: { default: 0 } } });
  assert.deepEqual(new (Base.with(Counter('hits'), Counter('misses')))().getAttributes(), { hits: 0, misses: 0 });
});

test('a role brings its plugins, and the outer role or the class settles their settings', () => {
  const units = (system) => ({ name: 'units', settings: system, claims: ['unit'] });
  const Metric = role({ with: [units('metric')], has: { width: { unit: 'cm', default: 1 } } });
  const Imperial = role({ with: [Metric, units('imperial')] });
  const systemOf = (...plugins) => {
    const { meta } = class extends Base.with(...plugins) {};
    return meta.seal().plugins.find(({ name }) => name === 'units').settings;
  };
  assert.equal(systemOf(role({ with: [Metric] })), 'metric');
  assert.equal(systemOf(Imperial), 'imperial');
  assert.equal(systemOf(Imperial, units('nautical')), 'nautical');
});

test('names that every object has are ordinary names', () => {
  const Odd = role({ methods: { ['__proto__']: () => 1, toString: () => 'odd' } });
  const odd = new (Base.with(Odd.aliasing({ ['__proto__']: 'valueOf' })))();
  assert.deepEqual([odd.valueOf(), `${odd}`], [1, 'odd']);
});

test('a role is not a class', () => {
  assert.throws(() => new Comparable(), /not a constructor/);
});

test('a wrong spec is refused, with its place', () => {
  const refusals = [
    [undefined, 'role(): expected an object, got undefined'],
    [{ name: 1 }, 'role(): name: expected a string, got 1'],
    [{ name: 'R', method: {} }, 'R: unknown key "method" (did you mean "methods"?)'],
    [{ name: 'R', requires: 'a' }, 'R: requires: expected a list of names, got "a"'],
    [{ name: 'R', requires: [1] }, 'R: requires: expected a name, got 1'],
    [{ name: 'R', with: Comparable }, 'R: with: expected a list of roles and plugins, got a type'],
    [{ name: 'R', with: [Card] }, 'R: with: expected a role or a plugin, got a function'],
    [{ name: 'R', has: { a: 1 } }, 'R.a: expected an object, got 1'],
    [{ name: 'R', has: { [Symbol('a')]: {} } }, 'R: has: expected a name, got Symbol(a)'],
    [{ name: 'R', methods: { a: 1 } }, 'R.a: expected a method, a getter or a setter, got 1'],
    [{ name: 'R', after: { a: 1 } }, 'R: after a: expected a function, got 1'],
    [{ name: 'R', after: { 'static a'() {} } }, /a role cannot modify a static; call after\(Class, "static a"/],
    [{ name: 'R', has: { a: {} }, methods: { a() {} } }, 'R: "a" would be two members of the role'],
    [{ name: 'R', methods: { constructor() {} } }, 'R: "constructor" is reserved'],
    [{ name: 'R', statics: { meta: 1 } }, 'R: "static meta" is reserved'],
  ];
  for (const [spec, message] of refusals) assert.throws(() => role(spec), { name: 'DefinitionError', message });
});

test.run();
