import assert from 'node:assert/strict';
import { checkCommands, command, commands } from '@alces/commands';
import { Base } from '@alces/kernel';
import { Int, Str } from '@alces/types';
import { test } from 'uvu';
import { appWith, ask, echoing } from './support.js';

const mistake = (code, message) => ({ name: 'DefinitionError', code, message });
const running = (map, settings, ...argv) => appWith(map, settings).newWithCommand({ argv });

test('a bad setting is refused at once', () => {
  assert.throws(() => command({ abstarct: 'x' }), mistake('bad-setting', /did you mean "abstract"/));
  assert.throws(() => command({ aliases: ['two words'] }), mistake('bad-setting', /aliases must be names/));
  assert.throws(() => commands({}, { prefixes: 'yes' }), mistake('bad-setting', /prefixes must be true or false/));
  assert.throws(() => commands({}, { builtIns: { hepl: false } }), mistake('bad-setting', /did you mean "help"/));
  assert.throws(() => commands([echoing('a')]), mistake('bad-setting', /expected an object, got a list/));
});

test('a bad registration names the command and the cause', async () => {
  for (const [given, code, message] of [
    [undefined, 'bad-command', /^command "a" of App: expected a class, a function or an object, got undefined/],
    [Promise.resolve(), 'bad-command', /got a promise/],
    [{ abstract: 'x' }, 'bad-command', /needs load or commands/],
    [{ laod: Base }, 'bad-setting', /did you mean "load"/],
    [class {}, 'bad-command', /extends Base, got one that does not/],
    [() => {}, 'bad-command', /extends Base, got undefined/],
    [async () => ({ limit: 1 }), 'bad-command', /exports no Alces classes/],
    [async () => ({ A: echoing('a'), B: echoing('b') }), 'bad-command', /exports 2 Alces classes/],
    [() => import('./absent.js'), 'command-not-loaded', /^command "a" of App could not be loaded: .*absent\.js/],
    [() => Promise.reject('text'), 'command-not-loaded', /"text"/],
    [() => command({ no: 1 }), 'bad-setting', /could not be loaded: command\(\): unknown key/],
  ]) {
    await assert.rejects(running({ a: given }, {}, 'a'), mistake(code, message));
  }
  for (const name of ['', '-x', 'a b', 'a\n']) {
    await assert.rejects(running({ [name]: echoing('a') }), mistake('bad-command', /a name is one word/));
  }
});

test('one word cannot run two commands', async () => {
  const A = echoing('a', {}, { aliases: ['x'] });
  const expected = mistake('command-clash', 'App: "x" would run the commands "a" and "b"');
  await assert.rejects(running({ a: A, b: { load: A } }), expected);
  await assert.rejects(running({ a: () => A, b: () => A }, {}, 'x'), expected);
});

test('settings that name no command are refused', async () => {
  const map = { list: echoing('list') };
  const expected = mistake('no-such-command', /defaultCommand names "lsit".*did you mean "list"/);
  await assert.rejects(running(map, { defaultCommand: 'lsit' }), expected);
  assert.match((await ask(appWith(map, { groups: { Main: ['lsit'] } }))).stderr, /groups names "lsit"/);
});

test('an attribute named app is refused on a command, and allowed on the app', async () => {
  const has = { app: { isa: Str } };
  await assert.rejects(running({ a: Base.with(command()).has(has) }, {}, 'a'), mistake('hidden-member', /"app"/));
  await assert.rejects(running({ a: Base.has(has) }, {}, 'a'), mistake('hidden-member', /cli: \{ flag: 'app' \}/));
  const App = appWith({ a: echoing('a') }).has(has);
  assert.equal((await App.newWithCommand({ argv: ['a', '--app', 'shop'] })).app.app, 'shop');
});

test('a command with no run says so', async () => {
  const { code, stderr } = await ask(appWith({ a: class Idle extends Base {} }), 'a');
  assert.equal(code, 1);
  assert.match(stderr, /^error: Idle has no run\(\) method/);
});

test('checkCommands passes a sound program without running anything', async () => {
  const App = appWith({ a: () => Again, tag: { commands: { b: echoing('b') } } });
  class Again extends App {
    run() {
      assert.fail('ran');
    }
  }
  assert.equal(await checkCommands(App), undefined);
  await assert.rejects(checkCommands({}), mistake('bad-command', /takes a class/));
});

test('checkCommands reports the mistakes of every command at every depth, each once', async () => {
  const App = appWith(
    {
      fine: () => echoing('fine', {}, { aliases: ['idle'] }),
      idle: () => class Idle extends Base {},
      missing: () => import('./absent.js'),
      tag: { commands: { clash: () => echoing('clash', { value: { isa: Int, cli: { aliases: ['v'] } } }) } },
      typo: () => echoing('typo', { n: { requierd: true } }),
    },
    { defaultCommand: 'none' },
  );
  const error = await checkCommands(App).catch((thrown) => thrown);
  assert.deepEqual([error.name, error.code], ['DefinitionError', 'bad-commands']);
  assert.deepEqual(
    error.cause.errors.map(({ code }) => code),
    ['no-such-command', 'command-clash', 'missing-method', 'command-not-loaded', 'flag-clash', 'unknown-option'],
  );
  assert.match(error.message, /^App has 6 mistakes:\n.*\n {2}tag clash: .*-v is also the flag/s);
});

test.run();
