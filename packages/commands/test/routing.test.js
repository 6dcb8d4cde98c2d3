import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { getopt } from '@alces/getopt';
import { Base, UsageError } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { Bool, Int, Str } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { appWith, ask, echoing, echoOf, lazily, words } from './support.js';

const ran = async (App, line) => (await echoOf(App, line)).ran;
const refusal = (message) => ({ code: 2, stdout: '', stderr: `error: ${message}\n` });

test('any class with run is a command', async () => {
  class Plain extends Base.has({ n: { isa: Int, default: 1 } }) {
    run(io) {
      io.stdout.write(`${this.n} ${this.app.verbose} ${this.commandPath}`);
      return 7;
    }
  }
  assert.deepEqual(await ask(appWith({ plain: Plain }), 'plain --n 3 -v'), {
    code: 7,
    stdout: '3 true plain',
    stderr: '',
  });
  assert.deepEqual(Plain.meta.plugins, []);
});

test('global options go before or after the name, and a value is never taken for it', async () => {
  const App = appWith({ add: echoing('add', { words }), list: echoing('list') }).has({ file: { isa: Str } });
  const expected = { ran: 'add', words: ['add'], app: { verbose: true, file: 'list' }, extra: [] };
  for (const line of ['--file list -v add add', 'add add -v --file list', '-v add --file=list -- add']) {
    assert.deepEqual(await echoOf(App, line), expected);
  }
});

test('running one command loads only that one, once', async () => {
  const { map, loads } = lazily({ add: echoing('add'), list: echoing('list'), remove: echoing('remove') });
  const App = appWith({ ...map, remove: { load: map.remove, aliases: ['rm'] } });
  assert.deepEqual([await ran(App, 'add'), await ran(App, 'add'), await ran(App, 'rm')], ['add', 'add', 'remove']);
  assert.deepEqual(loads, ['add', 'remove']);
});

test('a loader may give a class, a default export or the only class of a module', async () => {
  const One = echoing('one');
  const App = appWith({
    a: () => One,
    b: async () => ({ default: One, Other: echoing('other') }),
    c: async () => ({ One, limit: 3 }),
    d: async () => ({ default: { default: One } }),
  });
  for (const name of 'abcd') assert.equal(await ran(App, name), 'one');
});

test('parent and child both have run: only the child runs', async () => {
  const Tag = echoing('tag', { color: { isa: Str } }).with(commands({ add: echoing('tag add') }));
  class App extends appWith({ tag: Tag }) {
    run() {
      console.log('{"ran":"app"}');
    }
  }
  assert.deepEqual([await ran(App, ''), await ran(App, 'tag'), await ran(App, 'tag add')], ['app', 'tag', 'tag add']);
  assert.deepEqual((await echoOf(App, 'tag -v add --color red')).app, { verbose: true });
  assert.deepEqual(await ask(App, 'tag dad'), refusal('unknown command "dad" (did you mean "add"?)'));
});

test('a registration nests commands without a class', async () => {
  const App = appWith({ db: { commands: { schema: { commands: { dump: echoing('dump') } } } } });
  assert.equal(await ran(App, 'db schema dump'), 'dump');
  assert.match((await ask(App, 'db schema')).stdout, /^Usage: app db schema .*\n {2}dump\n/);
});

test('a command that extends the app inherits its options, and not its commands or prose', async () => {
  const App = appWith({ show: () => Show, more: () => More }, {}, command({ abstract: 'The app', aliases: ['x'] }));
  class Show extends App {
    run() {
      console.log(JSON.stringify([this.verbose, this.app.verbose, this.extraArgv]));
    }
  }
  class More extends App.with(commands({ show: () => Show })) {}
  class Wider extends App.with(commands({ view: Show })) {}
  assert.deepEqual(await echoOf(App, '-v show show'), [true, true, ['show']]);
  assert.deepEqual(await echoOf(App, 'more show more -v'), [true, true, ['more']]);
  assert.deepEqual(await echoOf(Wider, 'view show'), [false, false, ['show']]);
  assert.doesNotMatch((await ask(App, 'commands')).stdout, /The app|, x/);
});

test('an alias that only a lazy command knows is found, past a command that cannot load', async () => {
  const { map } = lazily({ remove: echoing('remove', {}, { aliases: 'rm' }), rmdir: echoing('rmdir') });
  const App = appWith({ broken: () => Promise.reject(new Error('no')), ...map }, { prefixes: true });
  assert.equal(await ran(App, 'rm'), 'remove');
});

test('prefixes work only when turned on, at every level, and never reach a hidden command', async () => {
  const { map } = lazily({
    remove: echoing('remove', {}, { aliases: ['remo'] }),
    rename: echoing('rename'),
    reset: echoing('reset', {}, { hidden: true }),
    tag: Base.with(commands({ list: echoing('tag list') })),
  });
  const App = appWith(map, { prefixes: true });
  assert.deepEqual(
    [await ran(App, 'rem'), await ran(App, 't l'), await ran(App, 'reset')],
    ['remove', 'tag list', 'reset'],
  );
  assert.deepEqual(await ask(App, 're'), refusal('ambiguous command "re" (it could be "remove" or "rename")'));
  assert.doesNotMatch((await ask(App, 'rese')).stderr, /reset/);
  assert.deepEqual(await ask(appWith(map), 'rena'), refusal('unknown command "rena" (did you mean "rename"?)'));
  assert.deepEqual(await ask(appWith(map), 'r'), refusal('unknown command "r" (did you mean "remove" or "rename"?)'));
});

test('a typo is the only complaint, and never runs the guess', async () => {
  const App = appWith({ list: echoing('list', { all: { isa: Bool } }) }, { defaultCommand: 'list' });
  const Needy = App.has({ token: { required: true } });
  for (const line of ['lsit', 'lsit --all', '-v lsit', 'lsit --help', 'help lsit']) {
    assert.deepEqual(await ask(Needy, line), refusal('unknown command "lsit" (did you mean "list"?)'));
  }
  assert.deepEqual(await ask(App, 'zzz\x1b[2J'), refusal('unknown command "zzz\\u001b[2J"'));
});

test('the word after an unknown option is not echoed', async () => {
  const { code, stderr } = await ask(appWith({ deploy: echoing('deploy') }), '--token s3cret deploy');
  assert.equal(code, 2);
  assert.match(stderr, /--token/);
  assert.doesNotMatch(stderr, /s3cret/);
});

test('names that objects have are ordinary names', async () => {
  const App = appWith({ ['__proto__']: echoing('proto'), constructor: echoing('constructor') });
  assert.deepEqual([await ran(App, '__proto__'), await ran(App, 'constructor')], ['proto', 'constructor']);
  assert.deepEqual(await ask(App, 'toString'), refusal('unknown command "toString"'));
});

test('a default command takes the options, while --help stays about the app', async () => {
  const App = appWith({ list: echoing('list', { tag: { isa: Str } }) }, { defaultCommand: 'list' });
  assert.equal(await ran(App, ''), 'list');
  assert.deepEqual(await echoOf(App, '--tag work -v'), { ran: 'list', tag: 'work', app: { verbose: true }, extra: [] });
  for (const line of ['--help', '-v -h', 'help']) assert.match((await ask(App, line)).stdout, /^Usage: app \[/);
});

test('default arguments stand for an empty command line only', async () => {
  const App = appWith({ list: echoing('list', { words }) }, { defaultArgs: ['list', 'a'] });
  assert.deepEqual((await echoOf(App, '')).words, ['a']);
  assert.deepEqual((await echoOf(App, 'list')).words, []);
  assert.match((await ask(App, 'help')).stdout, /^Usage: app \[/);
});

test('an app with run and positionals takes a word that is no command', async () => {
  class App extends appWith({ list: echoing('list') }).has({ words }) {
    run() {
      console.log(JSON.stringify(this.words));
    }
  }
  assert.deepEqual(await echoOf(App, 'a.txt list'), ['a.txt', 'list']);
  assert.equal(await ran(App, 'list'), 'list');
});

test('strictness is the command’s, or else that of the one above', async () => {
  const map = {
    plain: echoing('plain'),
    loose: echoing('loose', {}, { strict: false }),
    tight: echoing('tight', {}, { strict: true }),
  };
  const codes = (App) => Promise.all(Object.keys(map).map(async (name) => (await ask(App, `${name} x`)).code));
  assert.deepEqual(await codes(appWith(map)), [0, 0, 2]);
  assert.deepEqual(await codes(appWith(map, {}, getopt({ strict: true }))), [2, 0, 2]);
  assert.deepEqual(await codes(appWith(map, {}, command({ strict: true }))), [2, 0, 2]);
});

test('a command parses as the app does, unless it has a getopt() with settings', async () => {
  const Add = echoing('add', { name: { isa: Str } });
  const App = appWith({ add: Add, own: Add.with(getopt({ strict: true })) }, {}, getopt({ config: ['ignore_case'] }));
  assert.equal((await echoOf(App, 'add --NAME x')).name, 'x');
  assert.equal((await ask(App, 'own --NAME x')).code, 2);
});

test('any command line gives a result or a UsageError', async () => {
  const Tag = Base.with(commands({ add: echoing('add', { words }) }, { defaultCommand: 'add' }));
  const App = appWith({ tag: Tag, list: echoing('list', { tag: { isa: Str } }) }, { prefixes: true });
  const known = ['tag', 'add', 'list', 'help', 'commands', 'version', '--', '-', '-v', '--tag', '-h', '', '__proto__'];
  const argvs = fc.array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...known) }, fc.string()), { maxLength: 5 });
  const property = fc.asyncProperty(argvs, async (argv) => {
    await App.newWithCommand({ argv, stderr: { write() {} } }).catch((error) =>
      assert.ok(error instanceof UsageError, error),
    );
    const { code, stderr } = await capture(App, { argv });
    assert.equal(code, /^error: /m.test(stderr) ? 2 : 0, stderr);
  });
  await fc.assert(property, { seed: 6, numRuns: 400 });
});

test('the value of the default command’s option never runs the command of that name', async () => {
  const map = { list: echoing('list', { tag: { isa: Str } }), sync: echoing('sync', { tag: { isa: Bool } }) };
  const App = appWith(map, { defaultCommand: 'list' });
  const { ran, tag } = await echoOf(App, '--tag sync');
  assert.deepEqual([ran, tag, (await echoOf(App, '-v sync')).ran], ['list', 'sync', 'sync']);
  for (const line of ['--he', '-vh']) assert.match((await ask(App, line)).stdout, /^Usage: app \[options\] <command>/);
});

test.run();
