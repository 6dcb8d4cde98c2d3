// Frameworks put proxies around instances, as Vue does, or freeze them, as immer does.
import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { abstractClass, after, around, does, ownProperties, role, singleton, staticAttributes } from '@alces/roles';
import { Int } from '@alces/types';
import { test } from 'uvu';

/** Wraps whatever object is read through it, too. */
const deepProxy = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return typeof value === 'object' && value !== null ? deepProxy(value) : value;
    },
  });

const Counting = role({
  name: 'Counting',
  has: { count: { is: 'rw', isa: Int, default: 1 }, square: { lazy: true, default: (self) => self.count ** 2 } },
  methods: {
    describe() {
      return `${this.count} and ${this.square}`;
    },
  },
  around: { describe: (next) => `<${next()}>`, count: (next, ...value) => next(...value.map(Math.abs)) },
});

const classes = () => [
  Base.with(Counting),
  class extends Base.with(Counting) {},
  class extends Base.with(Counting, ownProperties()) {},
];

for (const wrap of [deepProxy, Object.freeze, (it) => new Proxy(Object.freeze(it), {})]) {
  test(`a role's members and modifiers work after ${wrap.name || 'both'}, hot or cold`, () => {
    for (const Class of classes()) {
      const Holder = Base.has({ held: { isa: Counting, handles: Counting } });
      for (let round = 0; round < 1200; round++) {
        const instance = wrap(new Class({ count: 3 }));
        assert.ok(does(instance, Counting));
        assert.equal(new Holder({ held: instance }).describe(), '<3 and 9>');
      }
    }
  });
}

test('a write through a proxy is modified and checked, and one to a frozen instance changes nothing', () => {
  for (const Class of classes()) {
    const [proxy, frozen] = [deepProxy(new Class()), Object.freeze(new Class())];
    for (let count = 1; count < 1200; count++) {
      proxy.count = -count;
      assert.equal(proxy.count, count);
    }
    assert.throws(() => Object.assign(proxy, { count: 0.5 }), /count: expected an integer/);
    assert.throws(() => Object.assign(frozen, { count: 2 }), TypeError);
    assert.equal(frozen.count, 1);
  }
});

test('a proxied or frozen class keeps its static attributes and its one instance', () => {
  class Pool extends Base.with(singleton(), staticAttributes({ size: { is: 'rw', isa: Int, default: 4 } })) {}
  Pool.size = 8;
  const Proxied = new Proxy(Object.freeze(Pool), {});
  assert.deepEqual([Proxied.size, Pool.size], [8, 8]);
  assert.equal(Proxied.instance(), Pool.instance());
});

test('the methods that every object has can be modified, though they meet no requirement', () => {
  class Money extends Base.has({ cents: { default: 5 } }) {}
  const calls = [];
  around(Money, 'toString', function (next) {
    return `${next()} ${this.cents}`;
  });
  after(Money, 'valueOf', () => calls.push('valueOf'));
  assert.deepEqual(
    [`${new Money()}`, String({}), String(new Base())],
    ['[object Object] 5', '[object Object]', '[object Object]'],
  );
  new Money().valueOf();
  assert.deepEqual(calls, ['valueOf']);
  for (const name of ['constructor', '__proto__'])
    assert.throws(() => around(Money, name, () => {}), { code: 'no-such-member' });
  assert.throws(() => new (Base.with(role({ requires: ['toString'] })))(), { code: 'missing-requirement' });
});

test("a role's modifier on toString wraps each concrete class's, written or inherited", () => {
  class Shape extends Base.with(abstractClass(), role({ around: { toString: (next) => `<${next()}>` } })) {}
  class Blob extends Shape {}
  class Square extends Shape {
    toString() {
      return 'square';
    }
  }
  Shape.meta.seal();
  assert.deepEqual([new Blob(), new Square()].map(String), ['<[object Object]>', '<square>']);
});

test.run();
