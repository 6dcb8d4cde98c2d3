import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { test } from 'uvu';

const names = (list) => list.map(({ name }) => name);

function family() {
  class Animal extends Base.has({ name: { predicate: true }, legs: { default: 4 } }) {
    speak() {
      return '...';
    }
  }
  class Dog extends Animal.with({ name: 'noop' }).has({ '+legs': { is: 'rw' }, trick: { clearer: true } }) {
    speak() {
      return 'woof';
    }
  }
  return { Animal, Dog };
}

test('has and with return a subclass and change nothing else', () => {
  const { Animal } = family();
  const Bird = Animal.has({ wings: {} });
  assert.ok(new Bird({ wings: 2 }) instanceof Animal);
  assert.throws(() => new Animal({ wings: 2 }), /wings: is not an attribute/);
  assert.deepEqual([Base.meta.attributes, Base.meta.plugins], [[], []]);
  assert.throws(() => Base.meta.addAttribute('x'), { code: 'immutable' });
});

test('attributes and methods tell their owners', () => {
  const { Animal, Dog } = family();
  assert.deepEqual(names(Dog.meta.precedence), ['Dog', 'Animal', 'Base']);
  assert.deepEqual(names(Dog.meta.attributes), ['name', 'legs', 'trick']);
  assert.deepEqual(names(Dog.meta.ownAttributes), ['legs', 'trick']);
  assert.deepEqual(names(Dog.meta.ownMethods), ['speak', 'clearTrick']);
  assert.ok(names(Dog.meta.methods).includes('hasName'));

  const name = Dog.meta.findAttribute('name');
  assert.deepEqual([name.owner === Animal.meta, name.methods], [true, ['hasName']]);
  assert.deepEqual(Dog.meta.findAttribute('legs').options, { default: 4, is: 'rw' });
  assert.equal(Dog.meta.findMethod('hasName').attribute, name);
  assert.equal(Dog.meta.findMethod('speak').body, Dog.prototype.speak);
  for (const absent of ['toString', 'constructor', '__proto__', 'legs'])
    assert.equal(Dog.meta.findMethod(absent), undefined);
});

test('a class kept in a constant owns only what its own has declares', () => {
  const Child = Base.has({ a: {} }).has({ b: {} });
  assert.deepEqual(names(Child.meta.ownAttributes), ['b']);
});

for (const state of ['cold', 'hot']) {
  test(`a change to a parent reaches a ${state} subclass`, () => {
    const { Animal, Dog } = family();
    for (let n = 0; n < (state === 'hot' ? 3000 : 1); n++) new Dog().legs = n;
    const old = new Dog();

    Animal.meta.addAttribute(['age', 'weight'], { default: 1 }).addMethod(['sit', 'stay'], () => 'ok');
    Animal.meta.addAttribute('+legs', { isa: (legs) => legs < 5 });
    assert.deepEqual(new Dog({ age: 3 }).getAttributes(), { legs: 4, age: 3, weight: 1 });
    assert.equal(old.stay(), 'ok');
    assert.throws(() => (old.legs = 5), { name: 'ValidationError' });

    Animal.meta.removeAttribute(['name', 'age']).removeMethod('sit');
    assert.throws(() => new Dog({ name: 'Rex' }), /name: is not an attribute/);
    assert.deepEqual([old.hasName, old.sit, 'age' in old], [undefined, undefined, false]);
  });
}

test('removing what a class overrides brings back what it inherits', () => {
  const { Dog } = family();
  Dog.meta.removeMethod('speak').removeAttribute('legs');
  assert.equal(new Dog().speak(), '...');
  assert.throws(() => (new Dog().legs = 3), /read-only/);
  assert.throws(() => Dog.meta.removeAttribute('name'), { code: 'no-such-attribute' });
  assert.throws(() => Dog.meta.removeMethod('speak'), { code: 'no-such-method' });
  assert.throws(() => Dog.meta.addMethod('x', 5), { code: 'bad-method' });
});

test('removing an attribute leaves another class on the same layer alone, and it can be added again', () => {
  const Shared = Base.has({ a: { default: 1 } });
  class One extends Shared {}
  class Two extends Shared {}
  One.meta.removeAttribute('a');
  assert.deepEqual([new One().a, new Two().a], [undefined, 1]);
  One.meta.addAttribute('a', { default: 2 });
  assert.equal(new One().a, 2);
});

test('classes can be made at run time', () => {
  const Point = Base.meta.subclass({
    name: 'Point',
    version: '1.2',
    has: { x: { default: 3 } },
    methods: {
      double() {
        return this.x * 2;
      },
      get half() {
        return this.x / 2;
      },
    },
  });
  assert.deepEqual([Point.name, Point.meta.version, new Point().double(), new Point().half], ['Point', '1.2', 6, 1.5]);
  const Anonymous = Point.meta.subclass({ with: [{ name: 'p' }] });
  assert.deepEqual(
    [names(Anonymous.meta.precedence), names(Anonymous.meta.plugins)],
    [[undefined, 'Point', 'Base'], ['p']],
  );
});

test('a clone keeps values as they are, and checks only its changes', () => {
  let ids = 0;
  class Doc extends Base.has({
    id: { initArg: false, default: () => ++ids },
    size: { coerce: (n) => n * 2, isa: (n) => n < 9, default: 1 },
    title: {},
  }) {}
  class Memo extends Doc {}
  const memo = new Memo({ size: 2, title: 'a' });
  assert.deepEqual(Doc.meta.clone(memo), memo);
  assert.deepEqual(Doc.meta.clone(memo, { title: 'b' }).getAttributes(), { id: 1, size: 4, title: 'b' });
  assert.equal(Doc.meta.clone(memo, { size: undefined }).size, 2);
  assert.throws(() => Doc.meta.clone(memo, { size: 5 }), { name: 'ValidationError' });
  assert.throws(() => Memo.meta.clone(new Doc()), { code: 'not-an-instance' });
});

test('a clone is not undone by what its constructor adds to the arguments', () => {
  class Page extends Base.has({ size: {}, title: {} }) {
    constructor(args) {
      super({ size: 7, ...args });
    }
  }
  assert.deepEqual(Page.meta.clone(new Page({ size: 3 }), { title: 'a' }).getAttributes(), { size: 3, title: 'a' });
});

test('a refused change leaves nothing behind', () => {
  const { Dog } = family();
  assert.throws(() => Dog.meta.addAttribute(['age', 'speak']), { code: 'hidden-member' });
  assert.deepEqual([Dog.meta.findAttribute('age'), 'age' in new Dog()], [undefined, false]);
  assert.throws(() => Dog.meta.removeMethod('clearTrick'), { code: 'bad-method' });
  assert.throws(() => Dog.meta.subclass({ nmae: 'x' }), { code: 'bad-setting' });
});

test('after makeImmutable a change is an error, also through a parent, but subclassing is not', () => {
  const { Animal, Dog } = family();
  assert.equal(Dog.meta.makeImmutable().isImmutable, true);
  for (const change of [
    () => Dog.meta.addAttribute('x'),
    () => Dog.meta.removeAttribute('trick'),
    () => Dog.meta.addMethod('x', () => {}),
    () => Dog.meta.removeMethod('speak'),
  ]) {
    assert.throws(change, { code: 'immutable' });
  }
  assert.throws(() => Animal.meta.addAttribute('x'), /its subclass Dog is immutable/);
  const Puppy = Dog.has({ '+legs': { isa: (legs) => legs === 4 } });
  assert.throws(() => (new Puppy().legs = 3), { name: 'ValidationError' });
});

test.run();
