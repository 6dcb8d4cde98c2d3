import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { abstractClass, around, role, singleton, staticAttributes } from '@alces/roles';
import { test } from 'uvu';
import { z } from 'zod';

const Drawable = role({ name: 'Drawable', requires: ['draw'] });
class Shape extends Base.with(abstractClass({ requires: ['area'] }), Drawable).has({ name: { default: 'shape' } }) {}

test('an abstract class cannot be constructed, but can be inspected and made immutable', () => {
  Shape.meta.makeImmutable();
  assert.equal(Shape.meta.findAttribute('name').owner, Shape.meta);
  assert.throws(() => new Shape(), {
    code: 'abstract-class',
    message: 'Shape is abstract: construct one of its subclasses',
  });
  assert.throws(() => new (Base.with(role({ with: [abstractClass()] })))(), { code: 'abstract-class' });
});

test('a concrete subclass must meet the requirements of every abstract ancestor and its roles', () => {
  class Polygon extends Shape.with(abstractClass({ requires: ['sides'] })) {
    draw() {}
  }
  class Blob extends Shape {}
  class Line extends Polygon {}
  class Square extends Polygon.has({ sides: { default: 4 } }) {
    area() {}
  }
  assert.throws(() => new Polygon(), { code: 'abstract-class' });
  assert.throws(() => new Blob(), {
    message: 'Blob lacks:\n  "draw", required by Drawable\n  "area", required by Shape',
  });
  assert.throws(() => new Line(), { message: /"area", required by Shape\n {2}"sides", required by Polygon$/ });
  assert.deepEqual(new Square().getAttributes(), { name: 'shape', sides: 4 });
  assert.deepEqual(Square.meta.hooks.construct.taps, []);
});

test('unknown settings are refused', () => {
  assert.throws(() => abstractClass({ require: [] }), { code: 'bad-setting', message: /did you mean "requires"/ });
  assert.throws(() => singleton({ lazy: true }), { code: 'bad-setting' });
  assert.throws(() => staticAttributes({ a: { defualt: 1 } }), { message: /^static a: .*did you mean "default"/ });
});

test('static attributes are checked, and read-only unless rw', () => {
  const specs = {
    size: { is: 'rw', isa: z.number(), default: 1, coerce: Number },
    kind: { default: 'pool' },
    owner: {},
  };
  class Pool extends Base.with(staticAttributes(specs)) {}
  Pool.size = '2';
  assert.throws(() => (Pool.size = 'many'), { name: 'ValidationError', message: /^Pool: size: / });
  assert.throws(() => (Pool.kind = 'lake'), { message: 'Pool: kind: is read-only' });
  assert.deepEqual([Pool.size, Pool.kind, Pool.owner, new Pool().getAttributes()], [2, 'pool', undefined, {}]);
  around(Pool, 'static size', (next, ...value) => next(...value.map((size) => size * 10)));
  Pool.size = 3;
  assert.equal(Pool.size, 30);
});

test('a class shares static attributes with its subclasses, and not with another class of the same role', () => {
  const Registry = role({ with: [staticAttributes({ names: { default: [] } })] });
  class Cat extends Base.with(Registry) {}
  class Lion extends Cat.with(Registry) {}
  const Dog = Base.with(Registry);
  Lion.names.push('Leo');
  assert.deepEqual([Cat.names, Dog.names], [['Leo'], []]);
});

test('a static default gets the class, and runs once: at first use, or if lazy at first read', () => {
  const built = [];
  const building = (name, value) => (Class) => built.push(name) && value(Class);
  class Pool extends Base.with(
    staticAttributes({
      slow: { lazy: true, default: building('slow', (Class) => Class.describe()) },
      double: { default: building('double', (Class) => Class.size * 2) },
      size: { default: building('size', () => 2) },
    }),
  ) {
    static describe() {
      return `${this.name} of ${this.double}`;
    }
  }
  new Pool();
  assert.deepEqual(built, ['double', 'size']);
  assert.deepEqual([Pool.slow, Pool.slow, built.length], ['Pool of 4', 'Pool of 4', 3]);
});

test('a static default that does not fit or depends on itself is refused every time', () => {
  const Bad = Base.with(staticAttributes({ a: { isa: z.number(), default: () => 'x' }, b: {} }));
  assert.throws(() => Bad.b, { code: 'bad-default' });
  assert.throws(() => new Bad(), { code: 'bad-default' });
  assert.throws(() => Base.with(staticAttributes({ a: { default: (self) => self.a } })).a, { code: 'default-cycle' });
});

test("a static attribute's type name is resolved by the class's plugins", () => {
  const resolve = (draft) => {
    if (draft.options.isa !== 'Num')
      throw draft.mistake('unknown-type', `no such type in ${draft.declarerOf('isa').name}`);
    draft.options.isa = z.number();
  };
  const names = { name: 'names', apply: (meta) => meta.hooks.attribute.tap('names', resolve) };
  const typed = (isa) => class Pool extends Base.with(names, staticAttributes({ size: { is: 'rw', isa } })) {};
  assert.throws(() => (typed('Num').size = 'x'), { name: 'ValidationError' });
  assert.throws(() => typed('Nm').size, { message: 'Pool.size: no such type in Pool' });
});

test('a singleton has one instance, and each subclass its own', () => {
  class Config extends Base.with(singleton(), singleton()).has({ level: { isa: z.number(), default: 0 } }) {}
  class Local extends Config {}
  assert.throws(() => Config.instance({ level: 'high' }), { name: 'ValidationError' });
  assert.equal(Local.instance().constructor, Local);
  const config = Config.instance({ level: 1 });
  assert.throws(() => new Config(), { code: 'singleton' });
  assert.throws(() => Config.instance({ level: 2 }), { code: 'singleton' });
  assert.equal(Config.instance(), config);
  Config.clearInstance();
  assert.deepEqual([config.level, Config.instance().level], [1, 0]);
});

test('the instance may come from new or from a run', async () => {
  class App extends Base.with(singleton()).has({ level: {} }) {
    afterInitialize() {}
  }
  App.meta.makeImmutable();
  assert.equal(new App(), App.instance());
  App.clearInstance();
  assert.equal(await App.newWithOptions({ argv: [], defaults: { level: 3 } }), App.instance());
});

test('a singleton that needs itself, or whose constructor fails, is not kept', () => {
  class Loop extends Base.with(singleton()).has({ self: { default: () => Loop.instance() } }) {}
  assert.throws(() => Loop.instance(), { code: 'singleton', message: /while the instance is being made/ });
  class Broken extends Base.with(singleton()) {
    socket = assert.fail('no socket');
  }
  assert.throws(() => Broken.instance(), /no socket/);
  assert.throws(() => Broken.instance(), /no socket/);
});

test.run();
