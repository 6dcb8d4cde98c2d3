import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { test } from 'uvu';

const settingsOf = (Class) => Object.fromEntries(Class.meta.plugins.map(({ name, settings }) => [name, settings]));
const tuned = (settings) => ({ name: 'tuned', settings });
const tapping = (hook, tap, name = 'p') => ({ name, apply: (meta) => meta.hooks[hook].tap(name, tap) });

test('a subclass has its parent’s plugins, and one given again replaces its settings there', () => {
  const Parent = Base.with(tuned(1));
  assert.deepEqual([Parent.has({}), Parent.with(tuned(2)), Parent].map(settingsOf), [
    { tuned: 1 },
    { tuned: 2 },
    { tuned: 1 },
  ]);
});

test('a needed plugin gives way to any other; one that is brought gives way only to the author', () => {
  const needy = { name: 'needy', needs: [tuned('needed')] };
  const bringer = { name: 'bringer', with: [tuned('brought')] };
  const winner = (Class) => settingsOf(Class).tuned;
  assert.equal(winner(Base.with(needy)), 'needed');
  assert.equal(winner(Base.with(tuned('inherited')).with(needy)), 'inherited');
  for (const pair of [
    [needy, bringer],
    [bringer, needy],
  ])
    assert.equal(winner(Base.with(...pair)), 'brought');
  assert.equal(winner(Base.with(bringer, tuned('given'))), 'given');
});

test('a clash names both sides, and equal settings are no clash', () => {
  const bringing = (name, settings) => ({ name, with: [tuned(settings)] });
  assert.doesNotThrow(() => Base.with(bringing('a', { x: [1] }), bringing('b', { x: [1] })));
  assert.doesNotThrow(() => Base.with(bringing('a', 1), bringing('b', 2), tuned(3)));
  assert.throws(() => Base.with(bringing('a', 1), bringing('b', 2)), {
    code: 'plugin-clash',
    message: /"tuned".*by "a" and by "b"/,
  });
  assert.throws(() => Base.with(tuned(1), tuned(2)), { code: 'plugin-clash' });
  for (const list of ['claims', 'hooks']) {
    const Class = Base.with({ name: 'a', [list]: ['x'] }, { name: 'b', [list]: ['x'] });
    assert.throws(() => new Class(), /"x" belongs to both plugin "a" and plugin "b"/);
  }
  assert.throws(() => Base.with(tuned), { code: 'bad-plugin', message: /call it to make the plugin/ });
});

test('a member from two plugins is a clash until the class defines it', () => {
  const adding = (name) => ({ name, extend: (meta) => meta.addMethod('save', () => name) });
  const Both = Base.with(adding('a'), adding('b'));
  assert.throws(() => new Both(), { code: 'plugin-clash', message: /save: both "a" and "b" add it/ });
  class Settled extends Both {
    save() {
      return 'own';
    }
  }
  assert.equal(new Settled().save(), 'own');
  assert.throws(() => Base.has({ save: {} }).with(adding('a')), { code: 'hidden-member', message: /plugin "a"/ });
});

test('so is an attribute from two plugins', () => {
  const adding = (name) => ({ name, extend: (meta) => meta.addAttribute('id', { default: name }) });
  const Both = Base.with(adding('a'), adding('b'));
  assert.throws(() => new Both(), { code: 'plugin-clash', message: /id: both "a" and "b" add it/ });
  assert.equal(new (Both.has({ id: { default: 'own' } }))().id, 'own');
});

test('a class can have its first use after a subclass has been made immutable', () => {
  class Parent extends Base.with(tapping('seal', (meta) => meta.addMethod('stamp', () => meta.name))) {}
  class Child extends Parent {}
  Child.meta.makeImmutable();
  assert.deepEqual([new Parent().stamp(), new Child().stamp()], ['Parent', 'Child']);
});

test('a malformed plugin is refused', () => {
  assert.throws(() => Base.with({ name: 'p', needs: tuned(1) }), {
    code: 'bad-plugin',
    message: /needs must be a list/,
  });
  assert.throws(() => new (Base.with({ name: 'p', apply: async () => {} }))(), { code: 'asynchronous' });
});

test('the attribute hook sees inherited attributes, and its changes reach the accessors of its class alone', () => {
  const Domain = Base.has({ a: {} });
  const Open = Domain.with(
    tapping('attribute', ({ options }) => Object.assign(options, { is: 'rw', predicate: true })),
  );
  const open = new Open();
  open.a = 1;
  assert.deepEqual([open.hasA(), 'hasA' in new Domain()], [true, false]);
  assert.throws(() => (new Domain().a = 1), /read-only/);
});

test('a draft knows which class set each option', () => {
  const seen = [];
  const Parent = Base.has({ a: { isa: Date } });
  const Child = Parent.has({ '+a': { required: true } });
  Child.with(
    tapping('attribute', (draft) => seen.push(draft.declarerOf('isa').class, draft.declarerOf('required').class)),
  ).meta.seal();
  assert.deepEqual(seen, [Parent, Child]);
});

test('a plugin’s own attribute stays out of sight, and gives way to the author’s', () => {
  const own = {
    name: 'own',
    extend: (meta) => meta.addAttribute('debug', { default: 'plugin', cli: {} }, { internal: true }),
  };
  const instance = new (Base.with(own))();
  assert.deepEqual([instance.debug, instance.getAttributes()], ['plugin', {}]);
  assert.deepEqual(new (Base.has({ debug: { default: 'author' } }).with(own))().getAttributes(), { debug: 'author' });
});

test('seal runs once for each class, and may change it', () => {
  const sealed = [];
  const stamp = tapping('seal', (meta) => {
    sealed.push(meta.name);
    meta.addMethod('stamp', () => meta.name);
  });
  class Parent extends Base.with(stamp) {}
  class Child extends Parent {}
  assert.deepEqual(
    [new Parent(), new Parent(), new Child()].map((one) => one.stamp()),
    ['Parent', 'Parent', 'Child'],
  );
  assert.deepEqual(sealed, ['Parent', 'Child']);

  const adding = tapping('seal', (meta) => meta.findAttribute('id') ?? meta.addAttribute('id', { default: 1 }));
  assert.equal(new (Base.with(adding))().id, 1);
  assert.throws(
    () => new (Base.with(tapping('seal', (meta) => meta.addAttribute('id'))))(),
    /changes the class each time/,
  );
});

test('construct may replace the arguments, by stage and then by name', () => {
  const appending = (name, stage) => ({
    name,
    apply: (meta) => meta.hooks.construct.tap({ name, stage }, (construction) => (construction.args.trail += name)),
  });
  const Class = Base.with(appending('b'), appending('a'), appending('z', -1)).has({ trail: {} });
  assert.equal(new Class(Object.freeze({ trail: '' })).trail, 'zab');
});

test('a plugin adds hooks that others tap in any of tapable’s ways', async () => {
  const heard = [];
  const listener = {
    name: 'a-listener',
    apply({ hooks: { custom } }) {
      custom.intercept({ call: () => heard.push('intercepted') });
      custom.tap('one', async () => heard.push(await 'awaited'));
      custom.tapAsync('two', (word, done) => setImmediate(() => done(void heard.push(word))));
      custom.tapPromise('three', async () => heard.push('last'));
    },
  };
  await Base.with({ name: 'owner', hooks: ['custom'] }, listener).meta.hooks.custom.promise('word');
  assert.deepEqual(heard, ['intercepted', 'awaited', 'word', 'last']);
});

test('a plugin’s failure names it', () => {
  const fail = () => JSON.parse('{');
  for (const [plugin, step] of [
    [{ name: 'p', extend: fail }, 'extend()'],
    [{ name: 'p', apply: fail }, 'apply()'],
    [tapping('seal', fail), 'the seal hook'],
  ]) {
    assert.throws(
      () => new (Base.with(plugin))(),
      (error) => error.message.startsWith(`plugin "p" failed in ${step}`) && error.cause instanceof SyntaxError,
    );
  }
  assert.throws(() => new (Base.with(tapping('seal', async () => {})))(), {
    code: 'asynchronous',
    message: /plugin "p"/,
  });
  const nosy = { name: 'p', apply: (meta) => meta.hooks.attribute.tap('p', () => meta.attributes) };
  assert.throws(() => new (Base.with(nosy).has({ a: {} }))(), /cannot be read from the attribute hook/);
});

test.run();
