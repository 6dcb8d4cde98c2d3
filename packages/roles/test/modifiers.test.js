import assert from 'node:assert/strict';
import { setImmediate as tick } from 'node:timers/promises';
import { Base, ValidationError } from '@alces/kernel';
import { abstractClass, after, around, before, role } from '@alces/roles';
import { test } from 'uvu';
import { z } from 'zod';

const log = [];
const note = (text) => () => void log.push(text);
const enclose =
  (text) =>
  (next, ...args) => {
    log.push(`<${text}`);
    const result = next(...args);
    log.push(`${text}>`);
    return result;
  };

/** What an action logs. */
function trace(action) {
  log.length = 0;
  action();
  return log.join(' ');
}

const saving = (Parent = Base) =>
  class Doc extends Parent {
    save(...args) {
      log.push('save');
      super.save?.();
      return args;
    }
  };
const saveOf = (Class) => trace(() => new Class().save());
const logging = (name) => role({ name, before: { save: note(name) } });

test('modifiers run in the order declared, the first around outermost', () => {
  const Doc = saving();
  for (const n of [1, 2]) {
    after(Doc, 'save', note(`a${n}`));
    around(Doc, 'save', enclose(n));
    before(Doc, 'save', note(`b${n}`));
  }
  assert.equal(saveOf(Doc), 'b1 b2 <1 <2 save 2> 1> a1 a2');
});

test('each gets the instance and the arguments, and only around changes them or the result', () => {
  const Doc = saving();
  const seen = [];
  function spy(...args) {
    return seen.push([this, ...args]);
  }
  before(Doc, 'save', spy);
  after(Doc, 'save', spy);
  around(Doc, 'save', (next, n) => [...next(n + 1), 'more']);
  const doc = new Doc();
  assert.deepEqual(doc.save(1), [2, 'more']);
  assert.deepEqual(seen, [
    [doc, 1],
    [doc, 1],
  ]);
  assert.equal(doc.save.name, 'save');
});

test("a subclass's wrap its parent's, never alter the parent, and see its later changes", () => {
  const Parent = saving();
  class Child extends Parent {}
  before(Child, 'save', note('child'));
  after(Child, 'save', note('/child'));
  assert.equal(saveOf(Parent), 'save');
  around(Parent, 'save', enclose('parent'));
  assert.equal(saveOf(Child), 'child <parent save parent> /child');
  Parent.meta.removeMethod('save');
  assert.throws(() => new Child().save(), { code: 'no-such-member' });
});

test('one modifier goes on several names, statics included', () => {
  class Doc extends saving() {
    static save() {
      return this;
    }
  }
  class Memo extends Doc {}
  before(Memo, ['save', 'static save', 'save'], note('first'));
  around(Doc, 'static save', enclose('static'));
  assert.equal(saveOf(Memo), 'first save');
  assert.equal(
    trace(() => assert.equal(Memo.save(), Memo)),
    'first <static static>',
  );
});

test('on an attribute, no argument is a read and one is a write, even once the class is hot', () => {
  class Parent extends Base.has({ name: { is: 'rw', isa: z.string(), writer: 'rename' }, id: {} }) {}
  class User extends Parent {}
  const heat = (instance) => Array.from({ length: 3000 }, () => instance.name);
  const user = new User({ name: 'ann' });
  heat(user);
  around(User, 'name', (next, ...value) => (value.length ? next(value[0].trim?.() ?? 0) : next().toUpperCase()));
  before(User, ['name', 'id'], (...args) => log.push(`(${args})`));
  heat(user);
  heat(new Parent());
  assert.equal(
    trace(() => user.rename(' bo ')),
    '( bo )',
  );
  assert.equal(
    trace(() => assert.equal(user.name, 'BO')),
    '()',
  );
  assert.throws(() => (user.name = 1), ValidationError);
  assert.throws(() => (user.id = 1), { message: 'User: id: is read-only' });
  around(Parent, 'name', (next) => `${next()}!`);
  assert.equal(user.name, 'BO!');
});

test('a getter can be modified, and stays without a setter', () => {
  const promise = Promise.resolve();
  class Job extends Base {
    get done() {
      return promise;
    }
  }
  after(Job, 'done', note('read'));
  assert.equal(
    trace(() => assert.equal(new Job().done, promise)),
    'read',
  );
  assert.throws(() => (new Job().done = 1), { name: 'ValidationError', message: 'Job: done: is read-only' });
});

test('on an async method each modifier is awaited, and after waits for the result', async () => {
  const slowly = (text) => () => tick().then(note(text));
  class Parent extends Base {
    async load(fail) {
      await slowly('load')();
      if (fail) throw new Error('no disk');
      return 42;
    }
  }
  class Child extends Parent {}
  before(Parent, 'load', slowly('b1'));
  before(Parent, 'load', note('b2'));
  after(Parent, 'load', slowly('a1'));
  after(Parent, 'load', note('a2'));
  before(Child, 'load', slowly('child'));
  log.length = 0;
  assert.equal(await new Child().load(), 42);
  await assert.rejects(new Parent().load(true), /no disk/);
  assert.equal(log.join(' '), 'child b1 b2 load a1 a2 b1 b2 load');
});

test('after waits for any method that returns a promise', async () => {
  const Doc = Base.meta.subclass({ methods: { load: () => tick().then(() => log.push('load')) } });
  after(Doc, 'load', note('after'));
  log.length = 0;
  assert.equal(await new Doc().load(), 1);
  assert.deepEqual(log, ['load', 'after']);
});

test('a method that cannot wait refuses an asynchronous modifier', () => {
  for (const modify of [before, after]) {
    const Doc = saving();
    modify(Doc, 'save', () => Promise.reject(new Error('unheard')));
    assert.throws(() => new Doc().save(), { code: 'asynchronous', message: /^Doc\.save is not async/ });
  }
});

test('a wrong call is refused and changes nothing', () => {
  class Doc extends saving() {
    static limit = 1;
    static open() {}
  }
  const refusals = [
    [[Doc, ['save', 'sav'], note('x')], 'before(Doc): there is no method or attribute "sav" (did you mean "save"?)'],
    [[Doc, 'open', note('x')], /"open" \(did you mean "static open"\?\)$/],
    [[Doc, 'static limit', note('x')], /no method or attribute "static limit"$/],
    [[Doc, 'constructor', note('x')], /no method or attribute "constructor"/],
    [[Doc, '__proto__', note('x')], /no method or attribute "__proto__"/],
    [[Doc, /save/, note('x')], 'before(Doc): expected a name, got an instance of RegExp'],
    [[Doc, 'save'], 'before(Doc): expected a function, got undefined'],
    [[Date, 'save', note('x')], 'before(): expected a class that extends Base, got a function'],
    [[Base, 'toJSON', note('x')], /immutable/],
  ];
  for (const [args, message] of refusals) assert.throws(() => before(...args), { name: 'DefinitionError', message });
  Doc.meta.makeImmutable();
  for (const name of ['save', 'static open']) assert.throws(() => before(Doc, name, note('x')), { code: 'immutable' });
  assert.equal(saveOf(Doc), 'save');
});

test("a role's modifiers wrap the class's own method, ahead of the class's modifiers", () => {
  const Audited = role({ before: { save: note('b') }, around: { save: enclose('role') }, after: { save: note('a') } });
  const Doc = saving(Base.with(Audited));
  around(Doc, 'save', enclose('class'));
  assert.equal(saveOf(Doc), 'b <role <class save class> role> a');
});

test("a role's modifiers run once, whichever class is used first and however often the role is reached", () => {
  const Logged = logging('log');
  const Doc = saving(Base.with(Logged, role({ with: [Logged] })));
  const Memo = saving(Doc.with(role({ with: [Logged] })));
  assert.equal(saveOf(Memo), 'save log save');
  assert.equal(saveOf(Doc), 'log save');
  Doc.meta.addMethod('save', note('replaced'));
  assert.equal(saveOf(Doc), 'log replaced');
});

test('a class with no body has them too, and passes them on once', () => {
  const Layer = saving().with(logging('log'));
  before(Layer, 'save', note('own'));
  assert.equal(saveOf(Layer), 'log own save');
  assert.equal(saveOf(saving(Layer)), 'log save own save');
  assert.equal(saveOf(Layer.has({ title: {} })), 'log own save');
});

test('roles in one with modify in the order of their names, and separate ones in the order written', () => {
  const [A, B] = [logging('A'), logging('B')];
  assert.equal(saveOf(saving(Base.with(B, A))), 'A B save');
  assert.equal(saveOf(saving(Base.with(role({ with: [B, A] })))), 'A B save');
  assert.equal(saveOf(saving(Base.with(B).with(A))), 'B A save');
});

test("an abstract class's role modifies the method that a subclass supplies", () => {
  class Stored extends Base.with(abstractClass(), logging('log')) {}
  Stored.meta.makeImmutable();
  const Doc = saving(Stored);
  Doc.meta.makeImmutable();
  assert.equal(saveOf(Doc), 'log save');
  assert.equal(saveOf(class extends Doc {}), 'log save');
});

test('a role modifies attributes and afterInitialize', () => {
  const Loud = role({ around: { name: (next) => next().toUpperCase() }, after: { afterInitialize: note('role') } });
  class User extends Base.with(Loud).has({ name: {} }) {
    afterInitialize() {
      log.push(this.name);
    }
  }
  User.meta.makeImmutable();
  assert.equal(
    trace(() => new User({ name: 'ann' })),
    'ANN role',
  );
});

test.run();
