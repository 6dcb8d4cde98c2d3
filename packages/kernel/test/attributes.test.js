import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { inspect } from 'node:util';
import { Base, ValidationError } from '@alces/kernel';
import { test } from 'uvu';
import { z } from 'zod';
import { thrownBy } from '../../../test/support/index.js';

const isInt = (value) => Number.isInteger(value);

test('an attribute is read-only unless it is rw, and a refused write leaves the old value', () => {
  class Point extends Base.has({ x: { isa: isInt }, y: { is: 'rw', isa: isInt } }) {}
  const point = new Point({ x: 1, y: 2 });
  assert.throws(() => (point.x = 5), { name: 'ValidationError', message: 'Point: x: is read-only' });
  point.y = 3;
  assert.throws(() => (point.y = 'a'), { message: 'Point: y: expected a value that passes isInt, got "a"' });
  assert.deepEqual(point.getAttributes(), { x: 1, y: 3 });
});

test('undefined unsets an optional attribute, and is refused by a required one', () => {
  const pair = new (Base.has({ a: { is: 'rw', isa: isInt }, b: { is: 'rw', required: true } }))({ a: 1, b: 2 });
  pair.a = undefined;
  assert.equal(thrownBy(() => (pair.b = undefined)).issues[0].code, 'missing');
  assert.deepEqual(pair.getAttributes(), { b: 2 });
});

test('the constructor reports every problem at once, as data', () => {
  const Server = Base.has({ port: { required: true }, host: { required: true }, tags: { isa: z.array(z.string()) } });
  const error = thrownBy(() => new Server({ prot: 1, host: undefined, tags: ['a', 2] }));
  assert.ok(error instanceof ValidationError);
  assert.deepEqual(
    error.issues.map(({ code, attribute, path }) => [code, attribute, path]),
    [
      ['unknown', 'prot', []],
      ['missing', 'port', []],
      ['missing', 'host', []],
      ['invalid', 'tags', [1]],
    ],
  );
  assert.equal(error.issues[0].hint, 'did you mean "port"?');
  assert.equal(error.issues[3].received, 2);
  assert.match(error.message, /^ {2}tags\[1\]: /m);
});

test('arguments must be an object, whose keys are ordinary names', () => {
  const Thing = Base.has({ label: { initArg: 'toString' } });
  assert.equal(new Thing({}).label, undefined);
  assert.equal(new Thing({ toString: 'x' }).label, 'x');
  for (const args of [null, 5, []]) assert.throws(() => new Thing(args), /expected an object of attributes/);
  const { issues } = thrownBy(() => new Thing(JSON.parse('{"__proto__": {}, "constructor": 1}')));
  assert.deepEqual(
    issues.map(({ attribute }) => attribute),
    ['__proto__', 'constructor'],
  );
});

test('plain defaults are copied for each instance at every depth, and other objects are shared', () => {
  const shared = new Map();
  const Bag = Base.has({ items: { default: [{ tags: [] }] }, flat: { default: [1] }, cache: { default: shared } });
  const first = new Bag();
  first.items[0].tags.push('x');
  first.flat.push(2);
  assert.deepEqual(new Bag().getAttributes(), { items: [{ tags: [] }], flat: [1], cache: shared });
  assert.equal(first.cache, shared);
});

test('what a coercion makes of a default is not shared', () => {
  const Log = Base.has({ at: { isa: Date, coerce: (text) => new Date(text), default: '2020-01-01' } });
  assert.notEqual(new Log().at, new Log().at);
});

test('defaults read each other in any order, once each, and a cycle is shown', () => {
  let calls = 0;
  const Sum = Base.has({
    c: { default: (self) => self.a + self.b },
    b: { default: (self) => self.a + ++calls },
    a: { default: 1 },
  });
  assert.deepEqual(new Sum().getAttributes(), { c: 3, b: 2, a: 1 });
  assert.equal(calls, 1);

  const Loop = Base.has({ a: { default: (self) => self.b }, b: { default: (self) => self.a } });
  assert.throws(() => new Loop(), { code: 'default-cycle', message: /a -> b -> a/ });
  assert.equal(new Loop({ b: 4 }).a, 4);
});

test('builders, triggers, predicates and clearers take their names from the attribute', () => {
  const seen = [];
  class Cache extends Base.has({ _size: { builder: true, trigger: true, predicate: true, clearer: true, is: 'rw' } }) {
    _buildSize() {
      return 8;
    }
    _triggerSize(value, old) {
      seen.push([value, old]);
    }
  }
  const cache = new Cache();
  assert.deepEqual([cache._size, cache._hasSize(), seen], [8, true, []]);
  cache._size = null;
  assert.equal(cache._hasSize(), false);
  cache._clearSize();
  assert.equal(cache._size, undefined);
  new Cache({ _size: 1 });
  assert.deepEqual(seen, [
    [null, 8],
    [1, undefined],
  ]);
});

test('a trigger gets the value that was given, even after another trigger has written one', () => {
  const seen = [];
  const overwrite = function () {
    this.b = 9;
  };
  new (Base.has({ a: { trigger: overwrite }, b: { is: 'rw', trigger: (value) => seen.push(value) } }))({ a: 1, b: 2 });
  assert.deepEqual(seen, [9, 2]);
});

test('a lazy default runs on first read, once, and again after the clearer', () => {
  let runs = 0;
  const lazy = new (Base.has({
    value: { lazy: true, default: () => void runs++, predicate: true, clearer: 'reset' },
  }))();
  assert.deepEqual([lazy.hasValue(), inspect(lazy), runs], [false, '{ value: [lazy] }', 0]);
  assert.deepEqual([lazy.value, lazy.value, runs], [undefined, undefined, 1]);
  lazy.reset();
  assert.deepEqual([lazy.value, runs], [undefined, 2]);
});

test('a lazy default that throws can be tried again', () => {
  const answers = [() => assert.fail('not yet'), () => 42];
  const lazy = new (Base.has({ value: { lazy: true, default: () => answers.shift()() } }))();
  assert.throws(() => lazy.value, /not yet/);
  assert.equal(lazy.value, 42);
});

test('a coercion runs on given, default and written values, and what it throws is an issue', () => {
  const toNumber = (text) => (text === '' ? assert.fail('empty') : Number(text));
  const Size = Base.has({ n: { is: 'rw', isa: isInt, coerce: toNumber, default: '1' } });
  const size = new Size();
  assert.deepEqual([size.n, new Size({ n: '2' }).n], [1, 2]);
  size.n = '3';
  assert.equal(size.n, 3);
  assert.equal(thrownBy(() => new Size({ n: '' })).issues[0].message, 'empty');
});

test('initArg renames the key or takes it away', () => {
  const Account = Base.has({ _id: { initArg: 'id' }, balance: { initArg: false, default: 0 } });
  assert.equal(new Account({ id: 7 })._id, 7);
  assert.throws(() => new Account({ _id: 7 }), /_id: is given as "id"/);
  assert.throws(() => new Account({ balance: 9 }), /balance: cannot be given to the constructor/);
});

test('an initializer sees first values only, and what it sets is checked', () => {
  const Doubled = Base.has({
    n: { is: 'rw', isa: z.number().max(10), default: 1, initializer: (value, set) => set(value * 2) },
  });
  const doubled = new Doubled({ n: 2 });
  assert.deepEqual([new Doubled().n, doubled.n], [2, 4]);
  doubled.n = 3;
  assert.equal(doubled.n, 3);
  assert.throws(() => new Doubled({ n: 6 }), ValidationError);
});

test('reader, writer and accessor are methods, and a writer may write what is read-only', () => {
  const box = new (Base.has({ size: { isa: isInt, reader: 'getSize', writer: '_setSize', accessor: 'measure' } }))();
  box._setSize(2);
  assert.deepEqual([box.getSize(), box.measure(3), box.measure(), box.size], [2, 3, 3, 3]);
  assert.throws(() => box._setSize('x'), ValidationError);
});

test('handles delegates by list, map and pattern', () => {
  const Hub = Base.has({
    events: { isa: EventEmitter, default: () => new EventEmitter(), handles: /^(on|emit)$/g },
    seen: { default: () => new Set(), handles: { see: 'add', sawRoot: ['has', '/'] } },
    text: { handles: ['toUpperCase'] },
  });
  const hub = new Hub({ text: 'a' });
  hub.on('visit', (path) => hub.see(path));
  hub.emit('visit', '/');
  assert.deepEqual([hub.sawRoot(), hub.toUpperCase(), 'off' in hub], [true, 'A', false]);
  assert.throws(
    () => new Hub().toUpperCase(),
    /text: cannot delegate to toUpperCase\(\): undefined has no such method/,
  );
});

test("'+name' keeps what it does not change, and leaves the parent alone", () => {
  class Server extends Base.has({ port: { isa: isInt }, host: { builder: 'pickHost' } }) {
    pickHost() {
      return 'picked';
    }
  }
  const Strict = Server.has({ '+port': { required: true, is: 'rw' }, '+host': { default: 'fixed' } });
  assert.throws(() => new Strict(), /port: is required/);
  assert.throws(() => new Strict({ port: 'x' }), /isInt/);
  const strict = new Strict({ port: 1 });
  strict.port = 2;
  assert.deepEqual(strict.getAttributes(), { port: 2, host: 'fixed' });
  assert.throws(() => (new Server().port = 2), /read-only/);
  assert.equal(new Server().host, 'picked');
});

test('construction runs its steps in order, on a copy of the arguments', () => {
  const steps = [];
  class Job extends Base.has({
    a: { trigger: () => steps.push('trigger') },
    b: { default: () => steps.push('default') },
  }) {
    field = steps.push('field');
    beforeInitialize(args) {
      if (typeof args === 'number') return { a: args };
      args.a = args.alias;
      delete args.alias;
      steps.push('before');
    }
    afterInitialize() {
      steps.push('after');
    }
  }
  assert.equal(new Job(Object.freeze({ alias: 1 })).a, 1);
  assert.deepEqual(steps, ['before', 'default', 'trigger', 'after', 'field']);
  assert.equal(new Job(5).a, 5);
});

test('a subclass may override an accessor and call super', () => {
  class Loud extends Base.has({ word: {} }) {
    get word() {
      return super.word.toUpperCase();
    }
  }
  assert.equal(JSON.stringify(new Loud({ word: 'hi' })), '{"word":"HI"}');
});

test('instances print and compare by value', () => {
  class Link extends Base.has({ name: {}, next: { is: 'rw' } }) {}
  assert.deepEqual(new Link({ name: ['a'] }), new Link({ name: ['a'] }));
  assert.notDeepEqual(new Link({ name: 'a' }), new Link({ name: 'b' }));
  const link = new Link({ name: 'a' });
  assert.equal(inspect(link), "Link { name: 'a' }");
  link.next = link;
  assert.equal(inspect(link), "<ref *1> Link { name: 'a', next: [Circular *1] }");
});

test('a secret shows in no error and no inspection', () => {
  const leaky = (value) => value.length > 8 || assert.fail(`${value} is short`);
  class Login extends Base.has({ token: { isa: leaky, secret: true }, pin: { isa: z.enum(['a']), secret: true } }) {}
  assert.doesNotMatch(
    inspect(
      thrownBy(() => new Login({ token: 'hunter2', pin: 'hunter3' })),
      { depth: null },
    ),
    /hunter/,
  );
  assert.equal(inspect(new Login({ token: 'long enough' })), 'Login { token: [secret] }');
});

test('nor do its keys, its choices, or the plain object that was meant to hold it', () => {
  const Db = Base.has({ password: { secret: true } });
  const App = Base.has({
    db: { isa: Db },
    headers: { isa: z.record(z.string(), z.int()), secret: true },
    key: { isa: z.enum(['hunter4']), secret: true },
  });
  const error = thrownBy(() => new App({ db: { password: 'hunter2' }, headers: { hunter3: 'x' }, key: 'x' }));
  assert.equal(error.issues.length, 3);
  assert.doesNotMatch(inspect(error, { depth: null }), /hunter/);
});

test.run();
