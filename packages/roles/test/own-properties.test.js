import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { Base } from '@alces/kernel';
import { around, baseOn, ownProperties } from '@alces/roles';
import { Int, Str } from '@alces/types';
import { test } from 'uvu';

const specs = { x: { is: 'rw', isa: Int, default: 0 }, y: { isa: Int, default: 0 } };
class Point extends Base.with(ownProperties()).has(specs) {}

test('spread, keys and structuredClone see the attributes and nothing else, hot or cold', () => {
  for (let x = 0; x < 1500; x++) assert.deepEqual({ ...new Point({ x }) }, { x, y: 0 });
  const point = new Point({ x: 1, y: 2 });
  assert.deepEqual(Object.keys(point), ['x', 'y']);
  assert.deepEqual(structuredClone(point), { x: 1, y: 2 });
  assert.deepEqual({ ...new Point({ ...point, x: 5 }) }, { x: 5, y: 2 });
  assert.deepEqual({ ...Point.meta.clone(point, { y: 3 }) }, { x: 1, y: 3 });
});

test('loose deep equality tells instances apart, which it cannot without the plugin', async () => {
  const { default: loose } = await import('node:assert');
  loose.notDeepEqual(new Point({ x: 1 }), new Point({ x: 2 }));
  assert.deepEqual(new Point({ x: 1 }), new Point({ x: 1 }));
  const Plain = Base.has(specs);
  loose.deepEqual(new Plain({ x: 1 }), new Plain({ x: 2 }));
  assert.notDeepEqual(new Plain({ x: 1 }), new Plain({ x: 2 }));
});

test('writes are still checked, and triggers, modifiers and overrides still run', () => {
  const seen = [];
  class Label extends Point.has({ text: { is: 'rw', isa: Str, default: '', trigger: (text) => seen.push(text) } }) {
    get y() {
      return -1;
    }
  }
  const label = new Label();
  around(Label, 'text', (next, value) => (value === undefined ? next() : next(value.trim())));
  Object.assign(label, { x: 3, text: ' a ' });
  assert.deepEqual([{ ...label }, seen], [{ x: 3, y: -1, text: 'a' }, ['a']]);
  assert.throws(() => Object.assign(label, { x: 'a' }), /x: expected an integer/);
  assert.throws(() => Object.assign(label, { y: 1 }), TypeError);
  assert.throws(() => Object.assign(new Point(), { y: 1 }), /y: is read-only/);
});

test('printing an instance hides secrets and builds nothing', () => {
  class Login extends Point.has({ token: { secret: true }, hash: { lazy: true, default: () => 'built' } }) {}
  const login = Object.freeze(new Login({ token: 'hunter2' }));
  assert.equal(inspect(login), 'Login { x: 0, y: 0, token: [secret], hash: [lazy] }');
  assert.deepEqual({ ...login }, { x: 0, y: 0, token: 'hunter2', hash: 'built' });
});

test('it follows changes to the class, leaves out what plugins keep, and works on a foreign root', () => {
  class Growing extends Base.with(ownProperties()) {}
  assert.deepEqual(Object.keys(new Growing()), []);
  Growing.meta.addAttribute('a', { default: 1 }).addAttribute('flag', { default: true }, { internal: true });
  assert.deepEqual({ ...new Growing() }, { a: 1 });
  const Failure = baseOn(Error)
    .with(ownProperties())
    .has({ code: { isa: Str }, token: { secret: true } });
  const failure = new Failure({ message: 'no', code: 'E1', token: 'hunter2' });
  assert.deepEqual([{ ...failure }, failure.message], [{ code: 'E1', token: 'hunter2' }, 'no']);
  assert.doesNotMatch(inspect(failure) + inspect(failure, { customInspect: false }), /hunter2/);
  assert.throws(() => ownProperties({ deep: true }), { code: 'bad-setting' });
});

test.run();
