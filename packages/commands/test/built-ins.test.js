import assert from 'node:assert/strict';
import { commands } from '@alces/commands';
import { commandModel, loadCommandModel } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { Str } from '@alces/types';
import { test } from 'uvu';
import { appWith, ask, echoing, echoOf, lazily } from './support.js';

const required = { isa: Str, required: true };
const map = () => ({
  add: echoing('add', { title: required }, { abstract: 'Add a task', aliases: ['new'] }),
  debug: () => echoing('debug', {}, { hidden: true }),
  tag: { abstract: 'Work with tags', commands: { list: () => echoing('list', {}, { abstract: 'List tags' }) } },
});

test('help is the default command, and needs no required option', async () => {
  const App = appWith(map()).has({ token: required });
  const expected = await ask(App, '--help');
  assert.match(expected.stdout, /^Usage: app .*\n {2}add +Add a task\n/);
  for (const line of ['', 'help', '-v', 'help -v']) assert.deepEqual(await ask(App, line), expected);
  assert.equal((await ask(App, '--elbow')).code, 2);
});

test('help with a path is that command’s --help', async () => {
  const App = appWith(map());
  for (const [line, path] of [
    ['help add', 'add'],
    ['help new', 'add'],
    ['help tag', 'tag'],
    ['tag', 'tag'],
    ['help tag list', 'tag list'],
    ['tag help list', 'tag list'],
    ['help help', 'help'],
  ]) {
    const answer = await ask(App, line);
    assert.deepEqual(answer, await ask(App, path === 'help' ? 'help help -h' : `${path} --help`));
    assert.ok(answer.stdout.startsWith(`Usage: app ${path} [`), line);
  }
});

test('a flag of a plugin gets its answer before help does, and help follows when there is none', async () => {
  const flag = (name, answers) => ({
    name,
    extend: (meta) => meta.addAttribute(name, { default: false, cli: true }, { internal: true }),
    apply: ({ hooks }) =>
      hooks.review.tap(name, (invocation) => answers && invocation.valueFor(name) && invocation.finish(5)),
  });
  const App = appWith(map(), {}, flag('about', true), flag('quiet', false));
  assert.deepEqual(await ask(App, '--about'), { code: 5, stdout: '', stderr: '' });
  assert.deepEqual(await ask(App, '--quiet'), await ask(App, '--help'));
});

test('commands lists every level, in groups, without the hidden', async () => {
  const App = appWith(map(), { groups: { Tags: ['tag'] } }).has({ token: required });
  const expected = `Tags:
  tag       Work with tags
  tag list  List tags

Other commands:
  add, new  Add a task
  commands  List every command
  help      Show the help of a command
`;
  assert.deepEqual(await ask(App, 'commands'), { code: 0, stdout: expected, stderr: '' });
  assert.equal((await ask(appWith(map()), 'commands extra')).code, 2);
});

test('version shows the licence when given, and is listed only on request', async () => {
  const versionOf = async (App) => (await ask(App, 'version')).stdout;
  const Licensed = appWith({}, { version: '1.2.0', license: 'MIT\nNo warranty\n' }).has({ token: required });
  assert.equal(await versionOf(Licensed), 'app 1.2.0\nMIT\nNo warranty\n');
  assert.equal(await versionOf(appWith({}).meta.subclass({ version: '2.0' })), 'app 2.0\n');
  assert.equal(await versionOf(appWith({})), 'app (version unknown)\n');
  assert.doesNotMatch((await ask(Licensed, 'commands')).stdout, /version/);
  assert.match((await ask(appWith({}, { builtIns: { version: true } }), 'commands')).stdout, /version/);
});

test('each built-in can be turned off', async () => {
  const App = appWith(map(), { builtIns: { help: false, commands: false, version: false } });
  assert.deepEqual(App.commandNames(), ['add', 'debug', 'tag']);
  for (const line of ['help', 'commands', 'version', 'tag help']) {
    assert.match((await ask(App, line)).stderr, /unknown command/);
  }
  assert.deepEqual(await ask(App), { code: 2, stdout: '', stderr: 'error: a command is needed\n' });
  assert.equal((await ask(App, '--help')).code, 0);
});

test('an author’s command or alias replaces a built-in', async () => {
  const App = appWith({ help: echoing('mine'), about: { load: echoing('about'), aliases: 'version' } });
  for (const line of ['', 'help']) assert.equal((await echoOf(App, line)).ran, 'mine');
  assert.equal((await echoOf(App, 'version')).ran, 'about');
});

test('a command that another plugin describes is listed, suggested and helped', async () => {
  const Extra = Base.with(commands({}));
  const apply = ({ hooks }) =>
    hooks.describe.tap('extra', ({ children }) =>
      children.push({ name: 'extra', aliases: [], load: async () => Extra }),
    );
  const App = appWith({}, {}, { name: 'extra', local: true, apply });
  assert.match((await ask(App, 'commands')).stdout, /^ {2}extra$/m);
  assert.match((await ask(App, 'extar')).stderr, /did you mean "extra"/);
  assert.match((await ask(App, 'help extra')).stdout, /^Usage: app extra /);
});

test('the model has a registration’s settings before loading, and the class’s after', async () => {
  const own = { abstract: 'Own', description: 'Long *text*', format: '%c %o <x>', aliases: ['a'], strict: true };
  const { map, loads } = lazily({ add: echoing('add', {}, own) });
  const App = appWith({ add: { load: map.add, abstract: 'Given', aliases: 'b' } }, { groups: { Main: ['add'] } });
  const [stub] = commandModel(App).commands;
  assert.deepEqual([stub.abstract, stub.aliases, stub.group, loads], ['Given', ['b'], 'Main', []]);
  const { abstract, description, format, aliases, strict, group } = await loadCommandModel(App, { path: ['add'] });
  assert.deepEqual(
    { abstract, description, format, aliases, strict, group },
    { ...own, abstract: 'Given', aliases: ['b', 'a'], group: 'Main' },
  );
});

test('help offers the listed commands to whoever completes its argument', async () => {
  const Help = await appWith({
    add: echoing('add', {}, { abstract: 'Add' }),
    old: echoing('old', {}, { hidden: true }),
  }).commandFor('help');
  const offered = await Help.meta.findAttribute('_command').options.cli.complete('');
  assert.deepEqual(
    [offered[0], offered.map(({ value }) => value)],
    [{ value: 'add', description: 'Add' }, ['add', 'commands', 'help']],
  );
});

test.run();
