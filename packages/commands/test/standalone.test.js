import assert from 'node:assert/strict';
import { command } from '@alces/commands';
import { loadCommandModel } from '@alces/getopt';
import { Int, Str } from '@alces/types';
import { test } from 'uvu';
import { appWith, ask, echoing, echoOf } from './support.js';

const required = { isa: Str, required: true };
const standalone = true;

const App = appWith({
  login: () => echoing('login', { user: required }, { standalone }),
  init: () => Init,
  rotate: echoing('rotate', { token: required }, { standalone }),
  auth: { standalone, load: echoing('auth', { host: required }), commands: { status: echoing('status') } },
  deploy: echoing('deploy'),
}).has({ token: required, port: { isa: Int, default: 80 } });

class Init extends App.with(command({ standalone })).has({ folder: required }) {
  run() {
    console.log(JSON.stringify([this.token, this.folder]));
  }
}

const missing = async (line) => {
  const { issues } = await App.newWithCommand({ argv: line.split(' ') }).catch((error) => error);
  return issues.map(({ code, attribute }) => `${code} ${attribute}`);
};

test('a standalone command runs without the app’s required options, and gets those that are given', async () => {
  assert.deepEqual((await echoOf(App, 'login --user ann')).app, { verbose: false, port: 80 });
  assert.equal((await echoOf(App, 'login --user ann --token t')).app.token, 't');
  assert.deepEqual(await echoOf(App, 'init --folder x'), [null, 'x']);
  assert.equal((await echoOf(App, 'auth status --host h')).ran, 'status');
  assert.equal((await ask(App, 'login --user ann --port x')).code, 2);
});

test('what it requires itself is still required, and other commands waive nothing', async () => {
  assert.deepEqual(await missing('login'), ['missing user']);
  assert.deepEqual(await missing('init'), ['missing folder']);
  assert.deepEqual(await missing('rotate'), ['missing token']);
  assert.deepEqual(await missing('auth status'), ['missing host']);
  assert.deepEqual(await missing('deploy'), ['missing token']);
});

test('help calls required only what is, also for the built-in commands', async () => {
  for (const [path, expected] of Object.entries({
    login: ['--user'],
    init: ['--folder'],
    rotate: ['--token'],
    'auth status': ['--host'],
    deploy: ['--token'],
    help: [],
    commands: [],
    version: [],
  })) {
    const { options } = await loadCommandModel(App, { path: path.split(' ') });
    assert.deepEqual(
      options.flatMap(({ required, label }) => (required ? label : [])),
      expected,
      path,
    );
  }
});

test.run();
