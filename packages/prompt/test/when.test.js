import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { man } from '@alces/man';
import { prompt } from '@alces/prompt';
import { Bool, Int, Shape, Str } from '@alces/types';
import { usage } from '@alces/usage';
import { test } from 'uvu';
import { folderWith, node, root, thrownBy } from '../../../test/support/index.js';
import { answering, keyboard, programWith, required } from './support.js';

const name = required(Str, { prompt: 'Who?' });
const Full = programWith(
  { name, count: { isa: Int }, size: { default: 1 }, db: { isa: Shape({ host: Str, port: Int }) } },
  ...[usage({ version: '1' }), man(), completion(), config('app'), env('APP')],
);
const cwd = folderWith({ 'bad.json': '{', 'good.json': '{ "name": "file" }' });

async function assertSilent(code, argv, options, App = Full) {
  const result = await answering(App, 'Ada\r1\r', argv, { cwd, ...options });
  assert.equal(result.code, code, result.stderr);
  assert.doesNotMatch(result.stderr, /Who\?/);
  return result;
}

test('it asks on a terminal, when CI is off', async () => {
  for (const CI of [undefined, '', 'false', '0']) {
    assert.equal((await answering(Full, 'Ada\r', [], { cwd, env: { CI } })).values.name, 'Ada');
  }
});

test('it never asks without a terminal, under CI or --no-input', async () => {
  await assertSilent(2, [], { stdin: 'Ada\r' });
  await assertSilent(2, [], { columns: undefined });
  await assertSilent(2, [], { env: { TERM: 'dumb' } });
  await assertSilent(2, [], { env: { CI: 'true' } });
  assert.match((await assertSilent(2, ['--no-input'])).stderr, /--name.*is required/);
});

test('it never asks for what a source gave', async () => {
  await assertSilent(0, ['--name', '']);
  await assertSilent(0, [], { env: { APP_NAME: 'x' } });
  await assertSilent(0, ['--config', 'good.json']);
  await assertSilent(0, [], { defaults: { name: 'x' } });
});

test('it never asks when something else is wrong', async () => {
  for (const line of ['--nope', '--count x', '--size x', '--config bad.json', '--db port=x']) {
    await assertSilent(2, line.split(' '));
  }
  await assertSilent(2, [], { env: { APP_COUNT: 'x' } });
  await assertSilent(2, [], {}, programWith({ name, token: required(Str, { prompt: false }) }));
});

test('it never asks for help, the manual, completion or --show-config', async () => {
  for (const line of [
    '--help',
    '--version',
    '--man=roff',
    '--completion bash',
    '--alces-complete fish --',
    '--show-config',
  ]) {
    await assertSilent(0, line.split(' '));
  }
});

test('processArgv asks nothing, nor does newWithOptions after --help', async () => {
  const App = programWith({ name });
  const stderr = { isTTY: true, write: () => assert.fail('it asked') };
  const options = (...argv) => ({ argv, env: {}, stdin: keyboard('Ada\r'), stderr });
  assert.deepEqual((await App.processArgv(options())).values, {});
  await assert.rejects(App.newWithOptions(options('--help')), /is required/);
});

class Deploy extends Base.has({ name, stage: required(Str) }) {
  run() {
    console.log(JSON.stringify([this.app.getAttributes(), this.getAttributes()]));
  }
}
class Init extends Base.with(command({ standalone: true })).has({ folder: required(Str) }) {
  run() {
    console.log(this.folder);
  }
}
const Tool = Base.with(getopt(), prompt(), commands({ deploy: Deploy, init: Init })).has({
  name,
  token: required(Int),
});

test('the app’s options come first, and one that a command shares is asked for once', async () => {
  const { stdout, screen } = await answering(Tool, 'Ada\r7\rlive\r', ['deploy']);
  assert.deepEqual(screen, ['Who? Ada', '--token: 7', '--stage: live']);
  assert.deepEqual(JSON.parse(stdout), [
    { name: 'Ada', token: 7 },
    { name: 'Ada', stage: 'live' },
  ]);
});

test('a standalone command asks for its own options, and not for its app’s', async () => {
  const { stdout, screen } = await answering(Tool, 'here\r', ['init']);
  assert.deepEqual([stdout, screen], ['here\n', ['--folder: here']]);
});

test('built-in commands, a mistyped one and --no-input on either side ask nothing', async () => {
  for (const line of ['help', 'help deploy', 'commands', 'deploy --help'])
    await assertSilent(0, line.split(' '), {}, Tool);
  for (const line of ['depoly', '--no-input deploy', 'deploy --no-input', 'deploy --token x']) {
    await assertSilent(2, line.split(' '), {}, Tool);
  }
});

test('--no-input gives way to an author’s flag, and to prefixes', async () => {
  const on = { isa: Bool, default: true };
  for (const [attributes, line, expected] of [
    [{ noInput: { isa: Bool } }, '--no-input', { noInput: true }],
    [{ input: on }, '--no-input', { input: false }],
    [{ inputs: on }, '--no-input', { inputs: false }],
    [{ index: on }, '--no-i', { index: false }],
    [{ notes: { isa: Str } }, '--no x', { notes: 'x' }],
  ]) {
    assert.deepEqual((await answering(programWith(attributes), '', line.split(' '))).values, expected, line);
  }
  await assertSilent(2, ['--no-input'], {}, programWith({ name, noInput: { isa: Bool } }));
});

test('another plugin may be called prompt, claim that option, and have that flag', async () => {
  const seen = [];
  const theirs = {
    name: 'prompt',
    claims: ['prompt'],
    extend: (meta) => meta.addAttribute('noInput', { default: false, cli: {} }, { internal: true }),
    apply: ({ hooks }) => hooks.parse.tap('prompt', ({ meta }) => seen.push(meta.findAttribute('user').options.prompt)),
  };
  const App = programWith({ user: required(Str, { prompt: { ask: 1 } }) }, theirs);
  const { values, screen } = await answering(App, 'me\r');
  assert.deepEqual([values, screen, seen], [{ user: 'me' }, ['--user: me'], [{ ask: 1 }]]);
});

test('it needs no other plugin, and takes any input that can be iterated', async () => {
  class App extends Base.with(prompt()).has({ port: required(Int) }) {
    run() {
      return this.port;
    }
  }
  const stdin = {
    isTTY: true,
    async *[Symbol.asyncIterator]() {
      yield '7\n';
    },
  };
  assert.equal((await capture(App, { stdin, columns: 80 })).code, 7);
});

test('the library is loaded only when there is something to ask, in either build', () => {
  const script = `import { Base } from '@alces/kernel';
    import { prompt } from '@alces/prompt';
    const App = Base.with(prompt()).has({ a: { required: true }, b: { default: { c: 1 } } });
    for (const defaults of [{ a: 1, b: { d: 2 } }, {}]) {
      const stdin = Object.assign((async function* () { yield 'x\\n'; })(), { isTTY: true });
      await App.newWithOptions({ defaults, stdin, stderr: { isTTY: true, write() {} } });
      console.log(process.moduleLoadList.includes('NativeModule readline'));
    }`;
  for (const condition of ['default', 'module']) {
    const { stdout, stderr } = node([`--conditions=${condition}`, '--input-type=module', '-e', script], { cwd: root });
    assert.equal(stdout, 'false\ntrue\n', stderr);
  }
});

test('an author’s mistakes are refused', () => {
  assert.equal(thrownBy(() => prompt({ always: true })).code, 'bad-setting');
  const App = programWith({ a: { prompt: 1 } });
  assert.match(thrownBy(() => new App()).message, /App\.a: prompt must be a string or false/);
});

test.run();
