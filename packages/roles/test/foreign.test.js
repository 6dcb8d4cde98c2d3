import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { Base } from '@alces/kernel';
import { around, baseOn, before, does, role } from '@alces/roles';
import { fromJSON, Int, Str } from '@alces/types';
import { test } from 'uvu';
import { node, projectWith } from '../../../test/support/index.js';

class HttpError extends baseOn(Error).has({
  status: { isa: Int, required: true },
  token: { isa: Str, secret: true },
}) {}

test('an error has its message, cause and stack, and checked attributes', () => {
  const cause = new Error('timed out');
  const error = new HttpError({ message: 'not found', cause, status: 404 });
  assert.ok(error instanceof Error && error instanceof HttpError);
  assert.deepEqual([error.message, error.cause, error.status], ['not found', cause, 404]);
  assert.match(error.stack, /^Error: not found\n +at .*foreign\.test\.js/);
  assert.deepEqual(error.toJSON(), { status: 404 });
  assert.equal('cause' in new HttpError({ status: 500 }), false);
  assert.throws(
    () => new HttpError({ status: '404', mesage: 'x' }),
    /mesage: is not an attribute\n.*expected an integer/,
  );
  assert.throws(() => new HttpError('not found'), /expected an object of attributes/);
  assert.throws(() => new HttpError(), /status: is required/);
});

test('an error prints as one, with its attributes and without its secrets', () => {
  const error = new HttpError({ message: 'denied', cause: new Error('expired'), status: 401, token: 'hunter2' });
  error.retry = true;
  const printed = inspect(error);
  assert.match(printed, /^HttpError: denied\n +at .*foreign\.test\.js/);
  assert.match(printed, /status: 401,\n {2}token: \[secret\],\n {2}retry: true,\n {2}\[cause\]: Error: expired/);
  assert.equal(error.token, 'hunter2');
  error.cause = error;
  assert.match(inspect(error, { depth: null }), /\[cause\]: \[Circular/);
  assert.doesNotMatch(inspect(HttpError.prototype), /Error: /);
});

test('nor does Node show the secrets of one that is not caught', () => {
  const cwd = projectWith({
    'app.js': `import { Base } from '@alces/kernel';
      import { baseOn } from '@alces/roles';
      class Db extends Base.has({ password: { secret: true } }) {}
      class Denied extends baseOn(Error).has({ user: {}, token: { secret: true }, db: { isa: Db } }) {}
      const { SECRET } = process.env;
      throw new Denied({ message: 'denied', user: 'ada', token: SECRET, db: new Db({ password: SECRET }) });`,
  });
  const { code, stderr } = node(['app.js'], { cwd, env: { SECRET: 'hunter2' } });
  assert.equal(code, 1);
  assert.match(stderr, /: denied\n +at .*app\.js.*'ada'/s);
  assert.doesNotMatch(stderr, /hunter2/);
});

test('toArgs makes the arguments, and a key that it reads need not be an attribute', async () => {
  class Missing extends baseOn(RangeError, ({ id }) => [`no row ${id}`]).has({ id: { isa: Int } }) {}
  assert.deepEqual([String(new Missing({ id: 7 })), new Missing({ id: 7 }).id], ['RangeError: no row 7', 7]);
  assert.equal(fromJSON(Missing, { id: 8 }).message, 'no row 8');
  assert.throws(() => new Missing({ message: 'lost' }), /message: is not an attribute/);

  const Root = baseOn(Readable, ({ highWaterMark }) => [{ highWaterMark, objectMode: true }]);
  class Countdown extends Root.has({ left: { is: 'rw', isa: Int } }) {
    _read() {
      this.push(this.left > 0 ? this.left-- : null);
    }
  }
  const countdown = new Countdown(Object.freeze({ left: 3, highWaterMark: 2 }));
  assert.equal(countdown.readableHighWaterMark, 2);
  assert.deepEqual(await countdown.toArray(), [3, 2, 1]);
});

test("roles and modifiers see the foreign class's members, hot or cold", () => {
  const Loud = role({
    name: 'Loud',
    requires: ['on', 'static once'],
    around: { emit: (next, name, text) => next(name, `${text}!`) },
  });
  class Bus extends baseOn(EventEmitter)
    .with(Loud)
    .has({ sent: { is: 'rw', isa: Int, default: 0 } }) {}
  before(Bus, 'emit', function () {
    this.sent++;
  });
  const heard = new Set();
  for (let round = 0; round < 1500; round++) {
    const bus = new Bus({ sent: 1 }).on('say', (text) => heard.add(text));
    bus.emit('say', 'hi');
    assert.equal(bus.sent, 2);
  }
  assert.deepEqual([...heard], ['hi!']);
  assert.ok(does(new Bus(), Loud));
  assert.deepEqual([Bus.meta.name, Bus.meta.attributes.map(({ name }) => name)], ['Bus', ['sent']]);
  assert.equal(Object.hasOwn(EventEmitter.prototype, 'getAttributes'), false);
});

test('private fields, built-in slots, derived values and a foreign meta all work', () => {
  class Counter {
    static meta = { theirs: true };
    #count = 0;
    next() {
      return ++this.#count;
    }
  }
  class Stepped extends baseOn(Counter).has({ step: { default: 10 } }) {}
  around(Stepped, 'next', function (next) {
    return next() * this.step;
  });
  assert.equal(new Stepped().next(), 10);
  const Cache = baseOn(Map, ({ entries }) => [entries]).has({ limit: { default: 2 } });
  assert.equal(new Cache({ entries: [['a', 1]] }).get('a'), 1);
  const Row = baseOn(Array, ({ cells }) => cells).has({ title: {} });
  assert.deepEqual(
    new Row({ cells: ['a', 'b'], title: 'x' }).map((cell) => cell.toUpperCase()),
    ['A', 'B'],
  );
});

test('an attribute that the foreign class would hide is refused, but an error may declare its cause', () => {
  class Socket {
    port = 80;
  }
  assert.throws(() => new (baseOn(Socket).has({ port: {} }))({ port: 1 }), {
    code: 'hidden-member',
    message: /port: Socket gives/,
  });
  assert.throws(() => baseOn(Error).has({ message: {} }), { code: 'hidden-member' });
  const Wrapped = baseOn(Error).has({ cause: { isa: Str, secret: true } });
  assert.equal(new Wrapped({ cause: 'hunter2' }).cause, 'hunter2');
  assert.doesNotMatch(inspect(new Wrapped({ cause: 'hunter2' })), /hunter2/);
  assert.throws(() => new Wrapped({ cause: 5 }), { code: 'validation' });
});

test('bad arguments are named', () => {
  for (const args of [[], [() => {}], [{}], [Base], [Error, ['x']]]) {
    assert.throws(() => baseOn(...args), { code: 'bad-setting', message: /^baseOn\(\): / });
  }
  assert.throws(
    () => new (baseOn(Error, () => 'text'))(),
    /baseOn\(Error\): expected toArgs to return a list, got "text"/,
  );
});

test.run();
