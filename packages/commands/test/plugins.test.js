// Commands together with the other packages.
import assert from 'node:assert/strict';
import { checkCommands } from '@alces/commands';
import { completion } from '@alces/completion';
import { config, env } from '@alces/config';
import { man } from '@alces/man';
import { does, role } from '@alces/roles';
import { Int } from '@alces/types';
import { usage } from '@alces/usage';
import { test } from 'uvu';
import { folderWith } from '../../../test/support/index.js';
import { appWith, ask, echoing, echoOf, lazily } from './support.js';

const limit = { isa: Int, required: true };
const all = () => [usage({ version: '2.1', license: 'MIT' }), man(), completion(), config('app'), env('APP')];
const classes = () => ({
  list: echoing('list', { limit }, { abstract: 'List things' }),
  top: echoing('top', { limit }, { format: '%c %o <what>', description: 'Show the *top*. Sorted.' }),
});

test('an rc file has a section for each command over the shared keys, under variables and flags', async () => {
  const { map, loads } = lazily(classes());
  const App = appWith(map, {}, ...all());
  const cwd = folderWith({ '.apprc': 'verbose: true\nlimit: 1\ntop:\n  limit: 2\n' });
  assert.deepEqual(await echoOf(App, 'list', { cwd }), { ran: 'list', limit: 1, app: { verbose: true }, extra: [] });
  assert.deepEqual(loads, ['list']);
  assert.equal((await echoOf(App, 'top', { cwd })).limit, 2);
  assert.equal((await echoOf(App, 'top', { cwd, env: { APP_LIMIT: '3' } })).limit, 3);
  assert.equal((await echoOf(App, 'top --limit 4', { cwd, env: { APP_LIMIT: '3' } })).limit, 4);
});

test('the built-ins answer in spite of a broken rc file', async () => {
  const App = appWith(classes(), {}, ...all());
  const cwd = folderWith({ '.apprc': '{ "limit": ' });
  assert.equal((await ask(App, 'list', { cwd })).code, 2);
  for (const [line, expected] of [
    ['', /list +List things\n +top +Show the top\n/],
    ['help top', /Usage: app top \[options\] --limit <int> <what>/],
    ['help help', /\[command\]\.\.\. +The command[^[]*Global/],
    ['commands', /completion/],
    ['version', /^app 2\.1\nMIT\n$/],
    ['--version', /^app 2\.1\n$/],
  ]) {
    const { code, stdout } = await ask(App, line, { cwd });
    assert.equal(code, 0, line);
    assert.match(stdout, expected);
  }
});

test('--man on the app covers every command, in spite of a default one, and each has its own page', async () => {
  const App = appWith(lazily(classes()).map, { defaultCommand: 'list' }, ...all());
  assert.match((await ask(App, '--man')).stdout, /^NAME\n +app\b.*app list .*app top /s);
  assert.match((await ask(App, 'top --man')).stdout, /^NAME\n +app-top - Show the top\n/);
});

test('with usage(), newWithCommand prints a mistake and exits', async () => {
  const seen = [];
  const options = { argv: ['lsit'], stderr: { write: (text) => seen.push(text) }, exit: (code) => seen.push(code) };
  await assert.rejects(appWith(classes(), {}, usage()).newWithCommand(options), { name: 'UsageError' });
  assert.match(seen[0], /did you mean "list"/);
  assert.equal(seen[1], 2);
});

test('the app’s roles stay with the app, and the other packages pass the check', async () => {
  const Logs = role({ name: 'Logs', methods: { log() {} } });
  const App = appWith(classes(), {}, Logs, ...all());
  const list = await App.newWithCommand({ argv: ['list', '--limit=1'], env: {}, cwd: folderWith() });
  assert.deepEqual([does(list.app, Logs), does(list, Logs)], [true, false]);
  await checkCommands(App);
});

test.run();
