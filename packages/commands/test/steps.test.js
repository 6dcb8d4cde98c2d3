import assert from 'node:assert/strict';
import { command } from '@alces/commands';
import { Base } from '@alces/kernel';
import { Int, Str } from '@alces/types';
import { test } from 'uvu';
import { appWith, ask, echoing, echoOf, lazily } from './support.js';

const tapping = (hook, tap) => ({ name: `on-${hook}`, apply: ({ hooks }) => hooks[hook].tap(`on-${hook}`, tap) });

class Add extends Base.with(command({ aliases: ['new'] })).has({ count: { isa: Int, default: 1 } }) {
  async validateArgs(extra) {
    await null;
    if (extra.length > 0) this.usageError(`${extra[0]} is one too many`);
  }
  run() {
    if (this.count === 0) throw new Error('nothing to add');
    return this.count;
  }
}

test('newWithCommand gives the command, with defaults under the command line', async () => {
  const App = appWith({ add: Add });
  const defaults = { count: 4, verbose: true, ofAnotherCommand: 1 };
  const add = await App.newWithCommand({ argv: ['add'], defaults });
  assert.ok(add instanceof Add && add.app instanceof App);
  assert.deepEqual([add.getAttributes(), add.app.verbose, await add.run()], [{ count: 4 }, true, 4]);
  assert.equal((await App.newWithCommand({ argv: ['add', '--count=5'], defaults })).count, 5);
  await assert.rejects((await App.newWithCommand({ argv: ['add', 'x'] })).run(), { name: 'UsageError' });
  await assert.rejects(App.newWithCommand({ argv: ['ad'] }), ({ issues }) => issues[0].code === 'unknown-command');
});

test('what newWithCommand gives for a built-in runs too', async () => {
  const App = appWith({ add: Add }, { version: '3' });
  for (const argv of [[], ['help', 'add'], ['version'], ['commands']]) {
    let text = '';
    await (await App.newWithCommand({ argv, stdout: { write: (more) => (text += more) } })).run();
    assert.equal(text, (await ask(App, argv.join(' '))).stdout);
  }
});

test('validateArgs runs first, and usageError ends with the command’s usage and exit 2', async () => {
  const { code, stdout, stderr } = await ask(appWith({ add: Add }), 'add --count 0 milk');
  assert.deepEqual([code, stdout], [2, '']);
  assert.match(stderr, /^error: milk is one too many\nUsage: app add /);
});

test('validateArgs also guards a command run alone, and an app’s own run', async () => {
  class App extends appWith({}) {
    validateArgs() {
      this.usageError('no');
    }
    run() {}
  }
  assert.deepEqual([(await ask(Add, 'milk')).code, (await ask(App)).code], [2, 2]);
});

test('an error from run is the author’s, and no plugin is blamed', async () => {
  const wrap = tapping('executeCommand', (execution) => {
    const { run } = execution;
    execution.run = (io) => run(io);
  });
  const answer = await ask(appWith({ add: Add }, {}, wrap), 'add --count 0');
  assert.deepEqual(answer, { code: 1, stdout: '', stderr: 'error: nothing to add\n' });
});

test('the steps come in order, at each level, and execute can be wrapped', async () => {
  const seen = [];
  const App = appWith(
    { tag: { commands: { add: Add } } },
    {},
    tapping('findCommand', ({ word, name }) => seen.push(`find ${word} ${name}`)),
    tapping('prepareCommand', ({ name, argv }) => seen.push(`prepare ${name} ${argv}`)),
    tapping('executeCommand', (execution) => {
      const { run, instance } = execution;
      seen.push(`execute ${instance.commandPath}`);
      execution.run = async (io) => 10 * (await run(io));
    }),
  );
  assert.equal((await ask(App, 'tag new --count=2')).code, 20);
  assert.deepEqual(seen, [
    'find tag tag',
    'prepare tag new,--count=2',
    'find new add',
    'prepare add --count=2',
    'execute tag,add',
  ]);
});

test('a findCommand tap can name a command, or answer a word itself', async () => {
  const find = tapping('findCommand', (search) => {
    if (search.word === 'three') Object.assign(search, { name: 'add', argv: ['--count=3'] });
    if (search.word === 'outside') search.invocation.finish(9);
    if (search.word === 'wrong') search.name = 'nothing';
  });
  const App = appWith({ add: Add }, {}, find);
  assert.deepEqual([(await ask(App, 'three')).code, (await ask(App, 'outside')).code], [3, 9]);
  await assert.rejects(App.newWithCommand({ argv: ['wrong'] }), { code: 'no-such-command' });
});

test('a prepareCommand tap can extend or replace the class', async () => {
  const prepare = tapping('prepareCommand', (preparation) => {
    preparation.class = preparation.name === 'a' ? preparation.class.has({ more: { isa: Str } }) : echoing('other');
  });
  const App = appWith({ a: echoing('a'), b: echoing('b') }, {}, prepare);
  assert.equal((await echoOf(App, 'a --more x')).more, 'x');
  assert.equal((await echoOf(App, 'b -v')).ran, 'other');
});

test('a command gets the app’s plugins, but not the local ones, and keeps its own', async () => {
  const marker = (name, settings, more) => ({ name, settings, ...more });
  const App = appWith(
    { add: Add.with(marker('brought', 'own')) },
    {},
    marker('shared', 'app', { with: [marker('brought', 'app')] }),
    marker('private', 'app', { local: true }),
  );
  const { plugins } = (await App.commandFor('add')).meta;
  const marked = plugins.filter(({ settings }) => typeof settings === 'string');
  assert.deepEqual(
    marked.map(({ name, settings }) => `${name} ${settings}`),
    ['brought own', 'shared app'],
  );
});

test('the app tells its commands, and how it was run', async () => {
  const { map, loads } = lazily({ add: Add, list: echoing('list') });
  const App = appWith(map);
  const { app } = await App.newWithCommand({ argv: ['add'], script: '/opt/bin/tool.js' });
  assert.deepEqual([app.programName, app.programPath, app.commandPath], ['app', '/opt/bin/tool.js', ['add']]);
  for (const subject of [App, app]) {
    assert.deepEqual(subject.commandNames(), ['add', 'list', 'commands', 'help', 'version']);
    assert.ok((await subject.commandFor('add')).prototype instanceof Add);
  }
  assert.deepEqual(loads, ['add']);
  assert.equal(await App.commandFor('new'), await App.commandFor('add'));
  assert.equal(await App.commandFor('constructor'), undefined);
});

test('a command keeps its own members, and one made with new has no app', async () => {
  class Own extends Base {
    get commandPath() {
      return 4;
    }
    run() {
      return this.commandPath;
    }
  }
  assert.equal((await ask(appWith({ own: Own }), 'own')).code, 4);
  const add = new Add({ count: 2 });
  assert.deepEqual([add.run(), add.app, add.commandPath], [2, undefined, []]);
});

test.run();
