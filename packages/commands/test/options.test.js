// What getopt offers a program, in a command.
import assert from 'node:assert/strict';
import { checkCommands } from '@alces/commands';
import { completion } from '@alces/completion';
import { config, env } from '@alces/config';
import { getopt, responseFiles } from '@alces/getopt';
import { man } from '@alces/man';
import { ArrayOf, Bool, Enum, Int, Shape, Str, Union } from '@alces/types';
import { usage } from '@alces/usage';
import { test } from 'uvu';
import { folderWith } from '../../../test/support/index.js';
import { appWith, ask, echoing, echoOf, words } from './support.js';

const rest = (kind) => ({ isa: ArrayOf(Str), default: [], cli: { rest: kind } });
const codesOf = (App, line) =>
  App.newWithCommand({ argv: line.split(' ') }).then(
    () => [],
    ({ issues }) => issues.map(({ attribute, code }) => attribute ?? code),
  );

test('a rest list takes the words after --, or those that no class of the run knows', async () => {
  const map = { exec: echoing('exec', { words, rest: rest(true) }), wrap: echoing('wrap', { rest: rest('unknown') }) };
  const App = appWith({ ...map, db: { commands: map } }, {}, usage());
  for (const path of ['', 'db ']) {
    const exec = await echoOf(App, `${path}exec a -v -- wrap -v --help`);
    assert.deepEqual([exec.words, exec.rest, exec.app.verbose], [['a'], ['wrap', '-v', '--help'], true]);
    const wrap = await echoOf(App, `${path}wrap a --out x -v --verb exec`);
    assert.deepEqual([wrap.rest, wrap.app.verbose], [['a', '--out', 'x', '--verb', 'exec'], true]);
  }
});

test('the rest list of a default command, or of the app, takes a command’s name after --', async () => {
  const list = echoing('list');
  const App = appWith({ exec: echoing('exec', { rest: rest(true) }), list }, { defaultCommand: 'exec' });
  assert.deepEqual((await echoOf(App, '-v -- list -v')).rest, ['list', '-v']);
  const Wrap = appWith({ wrap: echoing('wrap', { rest: rest('unknown') }), list }, { defaultCommand: 'wrap' });
  assert.deepEqual((await echoOf(Wrap, '--out x y')).rest, ['--out', 'x', 'y']);
  class Own extends appWith({ list }).has({ rest: rest(true) }) {
    run() {
      console.log(JSON.stringify(this.rest));
    }
  }
  assert.deepEqual([await echoOf(Own, '-- list'), (await echoOf(Own, 'list')).ran], [['list'], 'list']);
});

test('built-in flags are renamed for every command, and one can remove more', async () => {
  const Wrap = echoing('wrap', { rest: rest('unknown') }).with(getopt({ builtIns: { help: false, man: false } }));
  const builtIns = { version: ['version', 'V'], help: ['help'], 'show-config': false };
  const plugins = [getopt({ name: 'app', builtIns }), usage({ version: '1' }), man(), completion(), config('app')];
  const App = appWith({ wrap: Wrap, list: echoing('list') }, { defaultCommand: 'list' }, ...plugins);
  const cwd = folderWith();
  for (const line of ['-V', 'list -V']) assert.equal((await ask(App, line, { cwd })).stdout, 'app 1\n');
  for (const line of ['list -h', 'list --show-config']) assert.equal((await ask(App, line, { cwd })).code, 2);
  const passed = ['--help', '-h', '--man', '--show-config'];
  assert.deepEqual((await echoOf(App, `wrap ${passed.join(' ')}`, { cwd })).rest, passed);
  for (const line of ['help wrap', '--help wrap']) assert.match((await ask(App, line)).stdout, /^Usage: app wrap/);
  await checkCommands(App);
});

const features = {
  timeout: { isa: Int, default: 5, cli: { shortcuts: { 'no-timeout': 0 } } },
  pager: { isa: Str, cli: { bare: 'less' } },
  color: { isa: Union(Bool, Enum('auto')) },
  tag: { isa: ArrayOf(Str), default: ['x'] },
  db: { isa: Shape({ host: Str, port: Int }), default: { host: 'local', port: 1 } },
};

test('shortcuts, bare values, unions, --no- and leaves work for the app and for a command, on either side', async () => {
  const flags = '--no-timeout --pager --color auto --no-tag --db.host prod';
  const expected = { timeout: 0, pager: 'less', color: 'auto', tag: [], db: { host: 'prod', port: 1 } };
  for (const line of [`list ${flags}`, `${flags} list`]) {
    const { ran, app, extra, ...own } = await echoOf(appWith({ list: echoing('list', features) }), line);
    assert.deepEqual([own, extra], [expected, []], line);
    const global = await echoOf(appWith({ list: echoing('list') }).has(features), line);
    assert.deepEqual(global.app, { verbose: false, ...expected }, line);
  }
  const App = appWith({ list: echoing('list') }).has(features);
  assert.deepEqual(
    [(await echoOf(App, '--pager list')).app.pager, (await echoOf(App, '--color list')).app.color],
    ['less', true],
  );
});

test('each class has its own groups, and a standalone command needs none of the app’s', async () => {
  const Find = echoing('find', { id: { isa: Int }, email: { isa: Str } }).with(
    getopt({ exactlyOne: [['id', 'email']] }),
  );
  const map = { find: Find, login: echoing('login', {}, { standalone: true }) };
  const parser = getopt({ name: 'app', config: ['ignore_case'], atLeastOne: [['token', 'key']] });
  const App = appWith(map, {}, parser, completion()).has({ token: { isa: Str }, key: { isa: Str } });
  for (const [line, count] of Object.entries({
    'find --ID 1 --key k': 0,
    'find --key k': 1,
    'find --id 1': 1,
    'find --id 1 --email e --key k': 1,
    login: 0,
  })) {
    assert.equal((await codesOf(App, line)).length, count, line);
  }
  const Helped = App.with(usage());
  assert.match((await ask(Helped, 'help find')).stdout, /^Usage:.*--id.*--email/m);
  for (const name of ['login', 'help', 'completion']) {
    assert.doesNotMatch((await ask(Helped, `help ${name}`)).stdout, /^Usage:.*--token/m, name);
  }
  assert.equal((await ask(App, 'completion bash')).code, 0);
});

test('a flag wins a conflict with the command’s section of an rc file', async () => {
  const Serve = echoing('serve', { port: { isa: Int }, socket: { isa: Str, cli: { conflicts: 'port' } } });
  const cwd = folderWith({ '.apprc': 'serve:\n  port: 80\n' });
  const { port, socket } = await echoOf(appWith({ serve: Serve }, {}, config('app')), 'serve --socket s', { cwd });
  assert.deepEqual([port, socket], [undefined, 's']);
});

test('a renamed command keeps its section of an rc file', async () => {
  const List = echoing('list', { limit: { isa: Int } }, { renamedFrom: 'show' });
  const cwd = folderWith({ '.apprc': 'show:\n  limit: 2\n' });
  for (const list of [List, () => List]) {
    const App = appWith({ list, other: echoing('other') }, {}, config('app'), env('APP'));
    const { stdout, stderr } = await ask(App, 'list', { cwd });
    assert.equal(JSON.parse(stdout).limit, 2);
    assert.match(stderr, /^warning: .*\.apprc.*show.*list.*\n$/);
    assert.equal((await ask(App, 'other', { cwd })).code, 0);
  }
});

test('a response file may name the command, and is not read for a command’s option', async () => {
  const map = { set: echoing('set', { user: { isa: Str }, words }) };
  const App = appWith({ db: { commands: map } }, {}, responseFiles(), completion());
  const cwd = folderWith({ all: '-v\ndb\nset\n--user\n@ann\na b\n', more: 'c\n', script: 'completion\nfish\n' });
  for (const line of ['@all @more', '@all c']) {
    const { user, words, app } = await echoOf(App, line, { cwd });
    assert.deepEqual([user, words, app.verbose], ['@ann', ['a b', 'c'], true], line);
  }
  assert.equal((await echoOf(App, 'db set --user @bob', { cwd })).user, '@bob');
  assert.match((await ask(App, '@script', { cwd })).stdout, /^# fish completion/);
});

test.run();
