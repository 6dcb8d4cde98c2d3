// Lines on which it is not plain which word names the command.
import assert from 'node:assert/strict';
import { getopt } from '@alces/getopt';
import { Bool, Shape, Str } from '@alces/types';
import { test } from 'uvu';
import { appWith, ask, echoing, echoOf, lazily, words } from './support.js';

const refusal = (message) => ({ code: 2, stdout: '', stderr: `error: ${message}\n` });
const env = { isa: Str, cli: { aliases: ['e'] } };

function ship(settings) {
  const { map, loads } = lazily({
    deploy: echoing('deploy', { env, force: { isa: Bool }, words }, { aliases: ['push'] }),
    lint: echoing('lint'),
    set: echoing('secret set', { env, scope: { isa: Str } }),
    list: echoing('secret list', {}, { aliases: ['ls'] }),
    debug: echoing('debug', { trace: { isa: Bool } }, { hidden: true }),
  });
  const { set, list, ...top } = map;
  return { loads, App: appWith({ ...top, secret: { commands: { set, list } } }, settings) };
}

test('a command’s options may stand before its name, and load no other command', async () => {
  for (const line of ['--env prod deploy', '-v -e prod --force deploy', '-ve prod deploy', '--env=prod deploy']) {
    const { App, loads } = ship();
    const { ran, env, words } = await echoOf(App, line);
    assert.deepEqual([ran, env, words, loads], ['deploy', 'prod', [], ['deploy']], line);
  }
  for (const line of ['--env prod secret set', 'secret --env prod set', '--scope x secret --env prod set']) {
    const { App, loads } = ship();
    const { ran, env } = await echoOf(App, line);
    assert.deepEqual([ran, env, loads], ['secret set', 'prod', ['set']], line);
  }
  assert.equal((await echoOf(ship().App, '--env prod push')).env, 'prod');
  assert.match((await ask(ship().App, 'help --env prod deploy')).stdout, /^Usage: app deploy /);
});

test('an option’s value may be the name of a command, and so may an argument', async () => {
  const { App } = ship();
  const read = async (line) => Object.values(await echoOf(App, line)).slice(0, 3);
  assert.deepEqual(await read('--env deploy secret set').then((all) => all.slice(0, 2)), ['secret set', 'deploy']);
  assert.deepEqual(await read('--env prod deploy lint'), ['deploy', 'prod', ['lint']]);
  assert.deepEqual(await read('--force deploy lint'), ['deploy', true, ['lint']]);
});

test('an option in the wrong place is said to be another command’s', async () => {
  const { App } = ship();
  const owned = (option, by) => refusal(`unknown option ${option} (it is an option of the command ${by})`);
  for (const line of ['--env prod', '--env prod lint', '--env lint deploy', 'lint --env=prod']) {
    assert.deepEqual(await ask(App, line), owned('--env', '"deploy" or "secret set"'), line);
  }
  assert.deepEqual(await ask(App, 'secret --scope s3cret oops'), owned('--scope', '"secret set"'));
  assert.deepEqual(await ask(App, '--no-force'), owned('--no-force', '"deploy"'));
  assert.deepEqual(await ask(App, '--trace'), refusal('unknown option --trace'));
  assert.deepEqual(await ask(App, '--sco'), refusal('unknown option --sco'));
});

test('a nested command is suggested for its last name', async () => {
  const { App } = ship();
  assert.deepEqual(await ask(App, 'ls'), refusal('unknown command "ls" (did you mean "secret list"?)'));
  assert.deepEqual(await ask(App, 'list'), refusal('unknown command "list" (did you mean "secret list" or "lint"?)'));
});

const runner = (...plugins) =>
  appWith(
    {
      run: echoing('run', { watch: { isa: Bool }, env, words }),
      test: () => echoing('test', {}, { aliases: ['check'] }),
    },
    { defaultCommand: 'run' },
    ...plugins,
  );

test('a default command with positionals gets a first word that is no command', async () => {
  for (const [line, expected] of Object.entries({
    'src/a.ts': ['src/a.ts'],
    '--watch src/a.ts test': ['src/a.ts', 'test'],
    '--env test a b -v': ['a', 'b'],
    'test.c test/': ['test.c', 'test/'],
    '-- tset': ['tset'],
    'run tset': ['tset'],
  })) {
    const { ran, words } = await echoOf(runner(), line);
    assert.deepEqual([ran, words], ['run', expected], line);
  }
  assert.equal((await echoOf(runner(), 'check')).ran, 'test');
  assert.match((await ask(runner(), 'a.ts --help')).stdout, /^Usage: app run /);
  assert.deepEqual(await ask(runner(), 'help a.ts'), refusal('unknown command "a.ts"'));
});

test('a near miss of a command is not given to the default command', async () => {
  const expected = refusal('unknown command "tset" (did you mean "test"? If it is an argument, write "run tset")');
  for (const line of ['tset', '--watch tset', '--watch -v tset', '--env x tset']) {
    assert.deepEqual(await ask(runner(), line), expected, line);
  }
  assert.match((await ask(runner(), '--env x test')).stderr, /--env \(it is an option of the command "run"\)/);
});

test('a findCommand tap sees a word before the default command takes it', async () => {
  const apply = ({ hooks }) =>
    hooks.findCommand.tap('short', (search) => {
      if (search.name === undefined && search.word === 'go') search.name = 'test';
    });
  assert.equal((await echoOf(runner({ name: 'short', apply }), 'go')).ran, 'test');
});

test('a class that passes unknown options on keeps the words after them', async () => {
  const passing = getopt({ config: ['pass_through'] });
  class App extends appWith({ deploy: echoing('deploy', { env }) }, {}, passing).has({ words }) {
    run() {
      console.log(JSON.stringify(this.words));
    }
  }
  assert.deepEqual(await echoOf(App, '--env prod deploy'), ['prod', 'deploy']);
});

test('a command that takes or renames a plugin’s flag still has its options before its name', async () => {
  const has = { env, force: { isa: Bool }, db: { isa: Shape({ host: Str }) } };
  const App = appWith({
    taking: echoing('taking', { ...has, host: { isa: Str, cli: { aliases: ['h'] } } }),
    renaming: echoing('renaming', has).with(getopt({ builtIns: { help: ['help'] } })),
  });
  for (const name of ['taking', 'renaming']) {
    const { force, env, db, app } = await echoOf(App, `--env=prod -v --db.host=a --force ${name}`);
    assert.deepEqual([force, env, db, app.verbose], [true, 'prod', { host: 'a' }, true], name);
    assert.equal((await echoOf(App, `-veprod ${name}`)).env, 'prod');
    assert.match((await ask(App, `--env --force ${name}`)).stderr, /--env needs a value/);
    assert.match((await ask(App, `-h ${name}`)).stdout, /--force/);
  }
});

test('a slip in an option before the command’s name is explained, and its value is not quoted', async () => {
  const { App } = ship();
  const pasted = (typed, meant) => refusal(`${typed} starts with a dash that is not a hyphen (did you mean ${meant}?)`);
  assert.deepEqual(await ask(App, '—env=hunter2 deploy'), pasted('—env', '--env'));
  assert.deepEqual(await ask(App, '–v deploy'), pasted('–v', '-v'));
  assert.deepEqual(
    await ask(App, '--verbose false deploy'),
    refusal('unknown command "false" (to give that text as the value, write --verbose=false)'),
  );
  assert.deepEqual(await ask(App, '--verbose=no false deploy'), refusal('unknown command "false"'));
});

test('a tap may put words in front for a command that has taken a plugin’s flag', async () => {
  const connect = echoing('connect', { host: { isa: Str, cli: { aliases: 'h' } } });
  for (const hook of ['findCommand', 'prepareCommand']) {
    const preset = (step) => {
      step.argv = ['--host', 'local', ...step.argv];
    };
    const plugin = { name: 'preset', local: true, apply: ({ hooks }) => hooks[hook].tap('preset', preset) };
    const App = appWith({ connect }, {}, plugin);
    const { host, app } = await echoOf(App, '-v connect');
    assert.deepEqual([host, app.verbose], ['local', true], hook);
    assert.equal((await echoOf(App, '-v connect -h far')).host, 'far', hook);
  }
});

test('a mistake in a command stops only the runs of that command', async () => {
  const unloadable = () => Promise.reject(new Error('no driver'));
  const clashing = echoing('sync', { verify: { isa: Bool, cli: { aliases: 'v' } } });
  const outside = (search) => {
    if (search.word === 'outside') search.name = 'add';
  };
  const plugin = { name: 'outside', local: true, apply: ({ hooks }) => hooks.findCommand.tap('outside', outside) };
  for (const sync of [unloadable, clashing]) {
    const add = echoing('add', { words });
    class Own extends appWith({ sync, db: { commands: { add, sync } } }).has({ words, name: { isa: Str } }) {
      run() {
        console.log(JSON.stringify(this.words));
      }
    }
    assert.deepEqual(await echoOf(Own, '-vv file sync'), ['file', 'sync']);
    assert.deepEqual((await echoOf(Own, '-vv db --name sync add db')).words, ['db']);
    const App = appWith({ add, sync }, { defaultCommand: 'sync' }, plugin);
    for (const line of ['-- add', 'outside']) assert.equal((await echoOf(App, line)).ran, 'add', line);
    for (const line of ['sync', '-vv sync db']) assert.equal((await ask(Own, line)).code, 1, line);
  }
  assert.match((await ask(appWith({ unloadable }, { defaultCommand: 'unloadable' }), 'file')).stderr, /no driver/);
});

test.run();
