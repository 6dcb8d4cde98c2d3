import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import {
  type AttributesOf,
  Base,
  DefinitionError,
  type InputOf,
  type OutputOf,
  UsageError,
  ValidationError,
} from '@alces/kernel';
import { ArrayOf, DateTime, Int, Str } from '@alces/types';
import { z } from 'zod';
import { assertHas, check, issuesIn, mistakeIn, problemsOf, thrownBy, typed, untyped } from './support/checks.js';

export class Server extends Base.has({
  host: { isa: Str, default: 'localhost', documentation: 'Where' },
  port: { isa: Int },
  url: { isa: Str, lazy: true, clearer: true, default: (self) => `http://${self.host}:${self.port}` },
}) {}

export class Site extends Server.has({ '+port': { required: true }, hits: { is: 'rw', isa: Int, default: 0 } }) {}

check('is, isa, required, default and a refinement', () => {
  const site = new Site({ port: 80 });
  site.hits++;
  assert.equal(typed<number>()(site.hits), 1);
  assert.equal(typed<number>()(site.port), 80);
  assert.equal(typed<string>()(site.url), 'http://localhost:80');
  assert.equal(typed<number | undefined>()(new Server().port), undefined);
  const args: ConstructorParameters<typeof Site>[0] = { port: 1, host: undefined };
  const values: AttributesOf<Site> = new Site(args).getAttributes();
  assert.deepEqual(values, { host: 'localhost', port: 1, url: 'http://localhost:1', hits: 0 });
  assert.deepEqual(JSON.parse(JSON.stringify(new Site(args))), values);
  assert.ok(site instanceof Server && site instanceof Base);
  assert.deepEqual(Object.keys(site), []);
  assert.deepEqual(new Site({ port: 1 }), new Site({ port: 1 }));
  assert.notDeepEqual(new Site({ port: 1 }), new Site({ port: 2 }));
});

for (const [state, rounds] of [
  ['cold', 1],
  ['hot', 2500],
] as const) {
  check(`a ${state} class refuses bad values, all at once, and keeps the old one`, () => {
    class Post extends Base.has({
      title: { isa: Str, required: true },
      tags: { is: 'rw', isa: ArrayOf(Str), default: [] },
    }) {}
    for (let round = 0; round < rounds; round++) new Post({ title: 'a' }).tags = ['b'];
    const error = thrownBy(() => new Post(untyped({ titel: 'a', tags: ['a', 2] })));
    assert.ok(error instanceof ValidationError);
    assertHas(error, { code: 'validation', name: 'ValidationError', subject: 'Post' });
    assert.deepEqual(
      error.issues.map(({ code, attribute, path }) => [code, attribute, path]),
      [
        ['unknown', 'titel', []],
        ['missing', 'title', []],
        ['invalid', 'tags', [1]],
      ],
    );
    assert.equal(error.issues[2]?.received, 2);
    const post = new Post({ title: 'a' });
    assert.deepEqual(
      problemsOf(() => Reflect.set(post, 'title', 'b')),
      ['read-only'],
    );
    assert.deepEqual(
      problemsOf(() => Reflect.set(post, 'tags', 1)),
      ['invalid'],
    );
    assert.deepEqual(post.getAttributes(), { title: 'a', tags: [] });
    assert.notEqual(post.tags, new Post({ title: 'a' }).tags);
  });

  check(`a ${state} class takes the steps of construction in order`, () => {
    const log: unknown[] = [];
    class Steps extends Base.has({
      a: { isa: Int, is: 'rw', trigger: (value, old) => void log.push(['trigger', value, old]) },
      b: { isa: Int, initializer: (value, set, { name }) => set(log.push(['initializer', name]) && value * 2) },
      c: { isa: Int, default: (self) => log.push('default') && (self.b ?? 0) + 1, trigger: () => void log.push('no') },
    }) {
      override beforeInitialize(args: Record<string, unknown>) {
        log.push('before');
        return { ...args, b: 5 };
      }
      override afterInitialize() {
        log.push('after');
      }
    }
    for (let round = 1; round < rounds; round++) new Steps({ a: 0 }).a = 1;
    log.length = 0;
    const steps = new Steps({ a: 1 });
    steps.a = 2;
    const expected = ['before', ['initializer', 'b'], 'default', ['trigger', 1, undefined], 'after', ['trigger', 2, 1]];
    assert.deepEqual(log, expected);
    assert.deepEqual(steps.getAttributes(), { a: 2, b: 10, c: 11 });
  });
}

check('builder, lazy, predicate and clearer, by true and by name', () => {
  let built = 0;
  class Cache extends Base.has({
    size: { isa: Int, lazy: true, builder: true, predicate: true, clearer: true },
    _key: { isa: Str, builder: true, predicate: true, clearer: true },
    note: { isa: Str, builder: 'makeNote', predicate: 'isNoted', clearer: 'forget' },
  }) {
    buildSize() {
      return ++built;
    }
    _buildKey() {
      return 'k';
    }
    makeNote() {
      return 'n';
    }
  }
  const cache = new Cache();
  assert.deepEqual([typed<boolean>()(cache.hasSize()), cache.size, cache.size, cache.hasSize()], [false, 1, 1, true]);
  cache.clearSize();
  assert.deepEqual([cache.size, cache._key, cache._hasKey(), cache.note, cache.isNoted()], [2, 'k', true, 'n', true]);
  cache._clearKey();
  cache.forget();
  assert.deepEqual([cache._hasKey(), cache.isNoted(), cache.note], [false, false, undefined]);
});

check('trigger and initializer by the name of a method', () => {
  const log: unknown[] = [];
  class Watched extends Base.has({
    a: { isa: Int, is: 'rw', trigger: true },
    b: { isa: Int, is: 'rw', trigger: 'saw', default: 1, initializer: 'start' },
  }) {
    triggerA(value: number, old?: number) {
      log.push(['a', value, old]);
    }
    saw(value: number, old?: number) {
      log.push(['b', value, old]);
    }
    start(value: number, set: (value: number) => void) {
      set(value + 10);
    }
  }
  new Watched({ a: 1 }).b = 2;
  assert.deepEqual(log, [
    ['a', 1, undefined],
    ['b', 2, 11],
  ]);
});

check('initArg, reader, writer and accessor', () => {
  class Box extends Base.has({
    size: { isa: Int, initArg: 'n', reader: 'getSize', writer: 'setSize', required: true },
    colour: { isa: Str, is: 'rw', initArg: false, default: 'red', accessor: 'paint' },
  }) {}
  const box = new Box({ n: 1 });
  box.setSize(2);
  box.paint('blue');
  assert.deepEqual([typed<number>()(box.getSize()), box.size, typed<string>()(box.paint())], [2, 2, 'blue']);
  assert.deepEqual(
    problemsOf(() => box.setSize(untyped('x'))),
    ['invalid'],
  );
  assert.deepEqual(
    problemsOf(() => new Box(untyped({ n: 1, colour: 'x' }))),
    ['unknown'],
  );
});

check('handles as a list, a map, a curried map and a pattern', () => {
  class Engine {
    start(gear: number, how: string) {
      return `${gear} ${how}`;
    }
    stop() {
      return 'stopped';
    }
  }
  class Car extends Base.has({
    engine: { isa: Engine, default: () => new Engine(), handles: ['stop'] },
    spare: { isa: Engine, handles: { go: 'start', crawl: ['start', 1] } },
    items: { isa: Set<string>, default: () => new Set<string>(), handles: { add: 'add', holds: 'has' } },
    list: { isa: ArrayOf(Int), default: [], handles: { push: 'push' } },
  }) {}
  const car = new Car({ spare: new Engine() });
  car.add('tea');
  assert.equal(typed<string>()(car.crawl('slowly')), '1 slowly');
  assert.deepEqual([car.stop(), car.go(2, 'on'), car.holds('tea')], ['stopped', '2 on', true]);
  assert.deepEqual([car.push(1, 2), car.list], [2, [1, 2]]);
  assert.deepEqual(
    problemsOf(() => new Car().go(1, '')),
    ['no-delegate'],
  );
  const Bike = Base.has({ engine: { isa: Engine, default: () => new Engine(), handles: /^sto/ } });
  const bike = new Bike();
  assert.deepEqual([Reflect.get(bike, 'stop').call(bike), 'start' in bike], ['stopped', false]);
});

check('isa as a schema, a class and a function, and coerce as true and a function', () => {
  class Point extends Base.has({ x: { isa: Int, required: true } }) {}
  const Upper = z.string().toUpperCase();
  class Line extends Base.has({
    to: { isa: Point, coerce: true },
    at: { isa: DateTime, coerce: true },
    code: { isa: Upper },
    even: { isa: (value: number) => value % 2 === 0 },
    text: { isa: (value: unknown): value is string => typeof value === 'string' },
    size: { isa: Int, coerce: (value: unknown) => String(value).length },
    plain: { default: 1 },
    handler: { default: () => Math.abs },
  }) {}
  const code: InputOf<typeof Upper> & OutputOf<typeof Upper> = 'a';
  const made = new Line({ to: { x: 1 }, at: '2024-01-31', code, even: 2, text: 't', size: 'abc' });
  assert.ok(typed<Point | undefined>()(made.to) instanceof Point);
  assert.deepEqual(typed<Date | undefined>()(made.at), new Date('2024-01-31'));
  assert.equal(typed<string | undefined>()(made.text), 't');
  assert.deepEqual([made.code, made.even, made.size, typed<number>()(made.plain)], ['A', 2, 3, 1]);
  assert.equal(made.handler, Math.abs);
  assert.deepEqual(
    problemsOf(() => new Line({ even: 1 })),
    ['invalid'],
  );
  assert.deepEqual(Point['~standard'].validate({ x: 2 }), { value: new Point({ x: 2 }) });
  assert.equal(Point['~standard'].validate({}).issues?.length, 1);
  assertHas(Point['~standard'].jsonSchema.input({ target: 'draft-07' }), { type: 'object', required: ['x'] });
});

check('what a check throws is the cause of its issue', () => {
  const cause = new Error('no');
  const Picky = Base.has({
    a: {
      isa: () => {
        throw cause;
      },
    },
  });
  assertHas(issuesIn(thrownBy(() => new Picky({ a: 1 })))[0], { code: 'invalid', cause });
});

check('a secret stays out of errors and inspection, and in the values', () => {
  class Login extends Base.has({ pin: { isa: Int, secret: true }, user: { isa: Str, default: 'ada' } }) {}
  const login = new Login({ pin: 98765 });
  assert.doesNotMatch(inspect(login), /98765/);
  assert.match(inspect(login), /ada/);
  assert.deepEqual(login.toJSON(), { pin: 98765, user: 'ada' });
  const error = thrownBy(() => new Login(untyped({ pin: 'hunter2' })));
  assert.doesNotMatch(inspect(error), /hunter2/);
});

check('the three errors can be made by hand', () => {
  const cause = new Error('why');
  assertHas(new DefinitionError('mine', 'text', { cause }), { name: 'DefinitionError', code: 'mine', cause });
  assertHas(new UsageError('text'), { name: 'UsageError', code: 'usage', message: 'text' });
  assertHas(new UsageError('text').issues[0], { code: 'usage', message: 'text', path: [] });
  assertHas(new UsageError([{ message: 'a' }], { code: 'mine', cause }), { code: 'mine', cause });
  const error = new ValidationError([{ message: 'a', attribute: 'b', code: 'mine' }], { subject: 'S' });
  assertHas(error, { code: 'validation', subject: 'S' });
  assertHas(error.issues[0], { code: 'mine', attribute: 'b', message: 'a' });
  assert.ok(error instanceof Error && !(error instanceof UsageError));
});

const fresh = () => Base.meta.subclass({ name: 'Fresh' });
const make = (has: unknown, args?: unknown) => new (Base.meta.subclass({ has: untyped(has) }))(untyped(args));

for (const [code, action] of Object.entries({
  'unknown-option': () => make({ a: { defualt: 1 } }),
  'bad-option': () => make({ a: { is: 'rwx' } }),
  'bad-isa': () => make({ a: { isa: 5 } }),
  'bad-default': () => make({ a: { isa: Int, default: 'x' } }),
  'default-cycle': () =>
    make({ a: { default: (self: { b: 1 }) => self.b }, b: { default: (self: { a: 1 }) => self.a } }),
  'missing-method': () => make({ a: { builder: true } }),
  'hidden-member': () => make({ toJSON: {} }),
  'nothing-to-refine': () => make({ '+a': { required: true } }),
  asynchronous: () => make({ a: { isa: async () => true } }, { a: 1 }),
  immutable: () => fresh().meta.makeImmutable().addAttribute('a'),
  'no-such-attribute': () => fresh().meta.removeAttribute('a'),
  'no-such-method': () => fresh().meta.removeMethod('a'),
  'bad-method': () => fresh().meta.addMethod('a', untyped(5)),
  'not-an-instance': () => fresh().meta.clone(untyped({})),
  'bad-plugin': () => Base.with(untyped(5)),
  'bad-setting': () => Base.meta.subclass(untyped({ nmae: 'A' })),
  'plugin-clash': () => Base.with({ name: 'a', claims: ['x'] }, { name: 'b', claims: ['x'] }).meta.seal(),
  'plugin-failed': () => Base.with({ name: 'a', apply: () => JSON.parse('') }).meta.seal(),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
