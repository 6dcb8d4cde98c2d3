import assert from 'node:assert/strict';
import { Base, invocationOf, originOf, scalar, UsageError, ValidationError } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { test } from 'uvu';
import { z } from 'zod';

/** A plugin that offers fixed text. */
const source = (name, rank, texts) => ({
  name,
  apply: (meta) =>
    meta.hooks.parse.tap(name, (invocation) => {
      for (const [attribute, text] of Object.entries(texts)) {
        invocation.offer({ attribute, text, rank, origin: { kind: name, name, key: attribute } });
      }
    }),
});

const running = (run) => Base.meta.subclass({ methods: { run } });

async function read(isa, text) {
  const App = Base.with(source('s', 1, { value: text })).has({ value: { isa } });
  return App.newWithOptions({ argv: [] }).then(
    ({ value }) => value,
    ({ message }) => message,
  );
}

test('the highest rank wins, in whatever order the plugins are given', async () => {
  const plugins = [source('low', 100, { a: 'low', b: 'low' }), source('high', 200, { a: 'high' })];
  for (const order of [plugins, plugins.toReversed()]) {
    const App = Base.with(...order).has({ a: {}, b: {}, c: { required: true }, d: { default: 'own' }, e: {} });
    const app = await App.newWithOptions({ defaults: { b: 'given', c: 'given' } });
    assert.deepEqual(app.getAttributes(), { a: 'high', b: 'low', c: 'given', d: 'own' });
    assert.deepEqual(
      [...'abcde'].map((name) => originOf(app, name)?.kind),
      ['high', 'low', 'defaults', 'default', undefined],
    );
  }
});

test('a higher source replaces a list and merges into a record, and what it overrides is not checked', async () => {
  const App = Base.with(
    source('low', 1, { list: ['1', '2'], record: { a: '1', b: 'bad' }, n: 'bad' }),
    source('high', 2, { list: '3', record: { b: '2' }, n: '4' }),
  ).has({
    list: { isa: z.array(z.int()) },
    record: { isa: z.record(z.string(), z.int()), default: { z: 0 } },
    n: { isa: z.int() },
  });
  const app = await App.newWithOptions();
  assert.deepEqual(app.getAttributes(), { list: [3], record: { z: 0, a: 1, b: 2 }, n: 4 });
  assert.equal(invocationOf(app).originOf('record', ['a']).name, 'low');
});

test('text becomes a value by its declared type', async () => {
  for (const [isa, text, expected] of [
    [z.string(), '007', '007'],
    [z.int(), '007', 7],
    [z.int(), '-0', 0],
    [z.number(), '-.5e1', -5],
    [z.boolean(), 'YES', true],
    [z.boolean(), 'Off', false],
    [z.literal([1, 2]), '2', 2],
    [z.union([z.int(), z.string()]), '8', 8],
    [z.union([z.string(), z.int()]), '8', '8'],
    [z.union([z.string(), z.int()]), scalar('8', 8), 8],
    [z.string(), scalar('1.10', 1.1), '1.10'],
    [z.int(), scalar('017', 15), 17],
    [z.int(), scalar('0x1F', 31), 31],
    [z.int().nullable(), scalar('~', null), null],
    [z.tuple([z.int(), z.boolean()]), ['1', '1'], [1, true]],
    [z.object({ a: z.object({ n: z.int() }) }), { a: { n: '1' } }, { a: { n: 1 } }],
    [z.any(), '1', '1'],
    [z.any(), { a: [scalar('1', 1)] }, { a: [1] }],
    [() => true, 'true', 'true'],
  ]) {
    assert.deepEqual(await read(isa, text), expected);
  }
});

test('text that is no value of the type is refused in its own words', async () => {
  for (const text of ['', '1x', '1,5', '1.5', ' 1', '0x10', '１']) {
    assert.equal(await read(z.int(), text), `s: value: expected an integer, got "${text}"`);
  }
  assert.match(await read(z.int(), '9007199254740993'), /within ±9007199254740991, got "9007199254740993"/);
  assert.match(await read(z.number(), '1e999'), /expected a number/);
  assert.match(await read(z.boolean(), 'y'), /expected true or false/);
  assert.match(
    await read(z.enum(['text', 'json']), 'jsno'),
    /one of "text", "json", got "jsno" \(did you mean "json"\?\)/,
  );
  assert.equal(await read(z.array(z.int()), ['1', 'x']), 's: value[1]: expected an integer, got "x"');
  assert.equal(await read(z.string(), ['a']), 's: value: expected a string, got a list');
  assert.equal(await read(z.int(), '\x1b[2J\x9b'), 's: value: expected an integer, got "\\u001b[2J\\u009b"');
});

test('an attribute with a coercion gets the text that its type cannot read', async () => {
  const seconds = (value) => (typeof value === 'string' ? Number.parseInt(value, 10) * 60 : value);
  const App = Base.with(source('s', 1, { a: '2m', b: '2' })).has({
    a: { isa: z.int(), coerce: seconds },
    b: { isa: z.int(), coerce: seconds },
  });
  assert.deepEqual((await App.newWithOptions()).getAttributes(), { a: 120, b: 2 });
});

test('text builds a nested class, and reaches no prototype', async () => {
  class Db extends Base.has({ port: { isa: z.int() } }) {}
  assert.deepEqual(await read(Db, { port: '1' }), new Db({ port: 1 }));
  assert.match(await read(Db, { prot: '1' }), /value\.prot: is not an attribute \(did you mean "port"\?\)/);
  assert.deepEqual(Object.keys(await read(() => true, JSON.parse('{"__proto__": {"x": "1"}}'))), ['__proto__']);
});

test('all problems come at once, and nothing acts on a doomed run', async () => {
  const App = Base.with(source('s', 1, { a: 'x', b: '11' })).has({
    a: { isa: z.int(), required: true },
    b: { isa: z.int().max(10), trigger: () => assert.fail() },
    c: { required: true },
    d: { default: () => assert.fail() },
  });
  const error = await App.newWithOptions().catch((thrown) => thrown);
  assert.ok(error instanceof UsageError);
  assert.deepEqual(
    error.issues.map(({ attribute, origin }) => [attribute, origin?.name]),
    [
      ['a', 's'],
      ['b', 's'],
      ['c', undefined],
    ],
  );
});

test('a value is not called missing when a source could not be read', async () => {
  const broken = (invocation) => invocation.report({ message: 'unreadable', incomplete: true });
  const App = Base.with({ name: 'p', apply: (meta) => meta.hooks.parse.tap('p', broken) }).has({
    a: { required: true },
  });
  await assert.rejects(App.newWithOptions(), { message: 'unreadable' });
});

test('processArgv gives the values without constructing', async () => {
  const App = Base.with(source('s', 1, { n: '1' })).has({
    n: { isa: z.int(), trigger: () => assert.fail() },
    m: { required: true },
  });
  const { values, argv } = await App.processArgv({ argv: ['x'] });
  assert.deepEqual([values, argv], [{ n: 1 }, ['x']]);
});

test('a misspelt key in defaults is the author’s mistake', async () => {
  await assert.rejects(Base.has({ port: {} }).newWithOptions({ defaults: { prot: 1 } }), { code: 'no-such-attribute' });
});

test('any other error from the constructor is not the user’s mistake', async () => {
  const App = Base.meta.subclass({ methods: { afterInitialize: () => assert.fail('no database') } });
  assert.deepEqual(await capture(App), { code: 1, stdout: '', stderr: 'error: no database\n' });
});

test('an offer for no attribute is the plugin’s mistake', async () => {
  const App = Base.with(source('s', 1, { prot: '1' })).has({ port: {} });
  await assert.rejects(App.newWithOptions(), { code: 'no-such-attribute', message: /did you mean "port"/ });
});

test('the options of a run are checked', async () => {
  await assert.rejects(
    capture(
      running(() => {}),
      { args: [] },
    ),
    { code: 'bad-setting', message: /did you mean "argv"/ },
  );
  await assert.rejects(Base.newWithOptions({ argv: '-n 1' }), /argv must be a list of strings/);
});

test('without isa, a default tells how text is read', async () => {
  const App = Base.with(source('s', 1, { on: 'no', n: '2', list: 'a' })).has({
    on: { default: true },
    n: { default: 0 },
    list: { default: [] },
  });
  assert.deepEqual((await App.newWithOptions()).getAttributes(), { on: false, n: 2, list: ['a'] });
});

test('main gives the exit code', async () => {
  for (const [run, code, stderr] of [
    [() => {}, 0, /^$/],
    [async () => 3, 3, /^$/],
    [() => 256, 1, /^$/],
    [() => 'text', 0, /^$/],
    [() => void Reflect.set(process, 'exitCode', 5), 5, /^$/],
    [() => Promise.reject(new UsageError('no good')), 2, /^error: no good\n$/],
    [() => Promise.reject(new Error('disk \x1b full')), 1, /^error: disk \\u001b full\n$/],
    [() => Promise.reject('a string'), 1, /^error: a string\n$/],
    [() => null.x, 1, /^error: .*\n +at .*run\.test\.js/],
  ]) {
    const result = await capture(running(run));
    assert.equal(result.code, code);
    assert.match(result.stderr, stderr);
  }
  assert.match((await capture(Base.has({}))).stderr, /has no run\(\) method/);
  assert.match(
    (
      await capture(
        running(() => assert.fail('x')),
        { env: { ALCES_DEBUG: '1' } },
      )
    ).stderr,
    /\n +at /,
  );
});

test('a ValidationError from afterInitialize is the user’s mistake, with the value’s origin', async () => {
  class Range extends Base.with(source('s', 1, { min: '5' })).has({ min: { isa: z.int() } }) {
    afterInitialize() {
      throw new ValidationError([{ attribute: 'min', message: 'is above max' }]);
    }
  }
  assert.deepEqual(await capture(Range), { code: 2, stdout: '', stderr: 'error: s: min: is above max\n' });
});

test('capture keeps runs at the same time apart, and leaves the process alone', async () => {
  const App = running(async ({ argv: [word], stdin, stdout }) => {
    console.log(word);
    for await (const chunk of stdin) stdout.write(`${chunk}\n`);
    process.stdout.write('raw\n');
    console.error(word);
    return 4;
  });
  const results = await Promise.all(['a', 'b'].map((word) => capture(App, { argv: [word], stdin: word + word })));
  assert.deepEqual(results, [
    { code: 4, stdout: 'a\naa\nraw\n', stderr: 'a\n' },
    { code: 4, stdout: 'b\nbb\nraw\n', stderr: 'b\n' },
  ]);
  assert.equal(process.exitCode, undefined);
});

test('a plugin that finishes the run stops later taps, and makes newWithOptions exit', async () => {
  const stop = { name: 'a', apply: (meta) => meta.hooks.parse.tap('a', (invocation) => invocation.finish(7)) };
  const later = { name: 'b', apply: (meta) => meta.hooks.parse.tap('b', () => assert.fail()) };
  const App = Base.with(stop, later).has({ n: { required: true } });
  assert.equal((await capture(App)).code, 7);
  const exits = [];
  await assert.rejects(App.newWithOptions({ exit: (code) => exits.push(code) }), { code: 'finished' });
  assert.deepEqual(exits, [7]);
});

test('a delegated run constructs every class and runs the deepest', async () => {
  class Child extends Base.has({ n: { default: (self) => invocationOf(self).parent.instance.n + 1 } }) {
    run = () => this.n;
  }
  const route = {
    name: 'r',
    apply: (meta) => meta.hooks.route.tap('r', (run) => run.delegate(Child, { name: 'c', argv: [] })),
  };
  class App extends Base.with(route).has({ n: { default: 4 } }) {
    run = () => assert.fail();
  }
  assert.equal((await capture(App)).code, 5);
});

test('a fail tap may show the error and choose the code; its own failure hides nothing', async () => {
  const failing = (tap) =>
    running(() => assert.fail('first')).with({ name: 'p', apply: (meta) => meta.hooks.fail.tap('p', tap) });
  assert.deepEqual(await capture(failing((failure) => Object.assign(failure, { exitCode: 9, finished: true }))), {
    code: 9,
    stdout: '',
    stderr: '',
  });
  assert.match(
    (await capture(failing(() => assert.fail('second')))).stderr,
    /first\n.*plugin "p" failed in the fail hook: second/,
  );
});

test('an object that inherits from an instance, or forwards to it, knows its run', async () => {
  const App = Base.with(source('s', 1, { a: 'x' })).has({ a: {} });
  const app = await App.newWithOptions({ argv: [] });
  for (const other of [Object.create(app), new Proxy({}, { get: (_, key) => app[key] })]) {
    assert.equal(invocationOf(other), invocationOf(app));
    assert.equal(originOf(other, 'a').name, 's');
  }
});

test("an author's UsageError keeps its own message, and may be frozen", async () => {
  const error = Object.assign(new UsageError('no'), { message: 'my words' });
  const refusing = { name: 'refusing', apply: (meta) => meta.hooks.review.tap('refusing', () => assert.fail(error)) };
  await assert.rejects(Base.with(refusing).newWithOptions({ argv: [] }), { message: 'my words' });
  const frozen = await capture(running(() => assert.fail(Object.freeze(new UsageError('no')))));
  assert.deepEqual([frozen.code, frozen.stderr], [2, 'error: no\n']);
});

test.run();
