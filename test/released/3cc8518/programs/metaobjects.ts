import assert from 'node:assert/strict';
import { type AnyClass, type Attribute, Base, type ClassOptions, type Meta, type Method } from '@alces/kernel';
import { ArrayOf, Enum, Int, Path, Str } from '@alces/types';
import { assertHas, check, mistakeIn, problemsOf, typed, untyped } from './support/checks.js';

const names = (list: readonly (Meta | Attribute | Method)[]) => list.map(({ name }) => name);

class Animal extends Base.has({ name: { isa: Str, required: true, predicate: true } }) {
  speak() {
    return '...';
  }
}
class Dog extends Animal.has({ tricks: { isa: ArrayOf(Enum('sit', 'beg')), default: [] }, home: { isa: Path } }) {
  fetch() {}
}

check('a meta tells about its class', () => {
  const Class: AnyClass = Dog;
  const { meta } = Class;
  assertHas(meta, { class: Dog, name: 'Dog', label: 'Dog', version: undefined, isLayer: false, isImmutable: false });
  assert.deepEqual(names(meta.precedence), ['Dog', 'Animal', 'Base']);
  assert.deepEqual(names(meta.attributes), ['name', 'tricks', 'home']);
  assert.deepEqual(names(meta.ownAttributes), ['tricks', 'home']);
  assert.deepEqual(names(meta.ownMethods), ['fetch']);
  assert.deepEqual(names(Animal.meta.ownMethods).sort(), ['hasName', 'speak']);
  assert.ok(names(meta.methods).includes('speak'));
  assertHas(meta.findMethod('speak'), { owner: Animal.meta, body: Animal.prototype.speak, attribute: undefined });
  assert.equal(meta.findMethod('hasName')?.attribute?.name, 'name');
  assert.deepEqual([meta.findMethod('none'), meta.findAttribute('none')], [undefined, undefined]);
  assert.ok(meta.declarerOf('name') && !meta.declarerOf('none'));
  assert.deepEqual(meta.plugins, []);
  assertHas(meta.describe(), { notes: [], children: [] });
  assert.equal(meta.seal(), meta);
  assert.equal(Base.has({ a: {} }).meta.isLayer, true);
});

check('an attribute tells about itself', () => {
  const [name, tricks, home] = Dog.meta.attributes;
  assertHas(name, { initArg: 'name', required: true, hasDefault: false, internal: false, methods: ['hasName'] });
  assert.equal(name.owner, Animal.meta);
  assertHas(name.options, { isa: Str, required: true, predicate: true });
  assertHas(tricks, { required: false, hasDefault: true });
  assert.equal(tricks.outline.kind, 'list');
  assertHas(tricks.outline.item, { kind: 'string', choices: ['sit', 'beg'] });
  assertHas(home.outline, { kind: 'string', format: 'path' });
  assert.equal(tricks.jsonSchema.type, 'array');
  assert.deepEqual(name.constraint?.check('a'), { value: 'a' });
  assert.equal(name.mistake('mine', 'text').code, 'mine');
});

check('a class is made and changed at run time, and a change reaches its subclasses', () => {
  const options: ClassOptions = {
    name: 'Point',
    version: '1.0',
    with: [{ name: 'mark' }],
    has: { x: { default: 0 } },
    methods: {
      twice() {
        return Number(this.x) * 2;
      },
    },
  };
  const Point = Base.meta.subclass(options);
  const Child = Point.meta.subclass();
  assert.deepEqual(new Child().getAttributes(), { x: 0 });
  assertHas(Point.meta, { name: 'Point', version: '1.0' });
  assert.deepEqual([Child.meta.name, Child.meta.plugins.map(({ name }) => name)], [undefined, ['mark']]);

  Point.meta.addAttribute(['y', 'z'], { default: 1 }).addAttribute('own', { default: 2 }, { internal: true });
  Point.meta.addMethod(['one', 'uno'], () => 1).addMethod('pair', { get: () => 2 });
  const child = new Child({ x: 4 });
  assert.deepEqual(child.getAttributes(), { x: 4, y: 1, z: 1 });
  assert.deepEqual([(child.twice as () => 1)(), (child.uno as () => 1)(), child.pair, child.own], [8, 1, 2, 2]);

  Point.meta.removeAttribute('z').removeMethod(['one', 'uno']);
  assert.deepEqual([new Child().getAttributes(), 'uno' in new Child()], [{ x: 0, y: 1 }, false]);

  assert.equal(Child.meta.makeImmutable().isImmutable, true);
  assert.deepEqual(new Child({ y: 3 }).getAttributes(), { x: 0, y: 3 });
  for (const { meta } of [Child, Point, Base]) {
    assert.equal(
      mistakeIn(() => meta.addMethod('late', () => {})),
      'immutable',
    );
  }
});

check('clone checks its changes, restores a default, and runs only afterInitialize', () => {
  const log: string[] = [];
  class Pair extends Base.has({ a: { isa: Int, default: 1 }, b: { isa: Int, default: 2 } }) {
    override beforeInitialize() {
      log.push('before');
    }
    override afterInitialize() {
      log.push('after');
    }
  }
  const pair = new Pair({ a: 5, b: 6 });
  const changes: Record<string, unknown> = { a: undefined };
  assert.deepEqual(typed<Pair>()(Pair.meta.clone(pair, { b: 7 })).getAttributes(), { a: 5, b: 7 });
  assert.deepEqual(Pair.meta.clone(pair, changes).getAttributes(), { a: 1, b: 6 });
  assert.deepEqual(Pair.meta.clone(pair), pair);
  assert.deepEqual(log, ['before', 'after', 'after', 'after', 'after']);
  assert.deepEqual(
    problemsOf(() => Pair.meta.clone(pair, untyped({ a: 'x' }))),
    ['invalid'],
  );
});
