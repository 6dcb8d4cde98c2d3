import assert from 'node:assert/strict';
import { commands } from '@alces/commands';
import { configSchema } from '@alces/config';
import { Base, invocationOf } from '@alces/kernel';
import { Bool, Int, RecordOf, Str } from '@alces/types';
import Ajv from 'ajv/dist/2020.js';
import { test } from 'uvu';
import { load, output, program } from './program.js';

let loaded = [];

/** The least that a plugin for subcommands does. */
function route(classes) {
  const children = Object.entries(classes).map(([name, Class]) => ({
    name,
    aliases: [],
    async load() {
      loaded.push(name);
      return Class;
    },
  }));
  return {
    name: 'route',
    apply({ hooks }) {
      hooks.describe.tap('route', (description) => description.children.push(...children));
      hooks.route.tapPromise('route', async (invocation) => {
        const [name, ...argv] = invocation.argv;
        const child = children.find((each) => each.name === name);
        if (child) invocation.delegate(await child.load(), { name, argv });
      });
    },
  };
}

const Add = program({}, { url: { isa: Str }, limit: { isa: Str } });
const Remote = program({}, { timeout: { isa: Int } }).with(route({ 'add-one': Add }));
const List = program({}, { limit: { isa: Int } });
const Class = program(
  {},
  { verbose: { isa: Bool }, level: { isa: Int }, listLevel: { isa: Int }, list: { isa: Str } },
).with(route({ list: List, remote: Remote }));

/** The values of each class of a run. */
async function chainOf(text, argv, { files, ...options } = {}) {
  loaded = [];
  const { app, errors, warnings } = await load({ '.apprc': text, ...files }, { Class, argv, ...options });
  assert.deepEqual([...errors, ...warnings], []);
  return invocationOf(app).chain.map(({ instance }) => JSON.parse(JSON.stringify(instance)));
}

test("a command's section goes over the shared keys, and the app's options too", async () => {
  const text = 'list: {limit: 2, verbose: yes}\nlimit: 1\nverbose: no\nlevel: 1\nremote: {nonsense: 1}';
  assert.deepEqual(await chainOf(text, ['list']), [{ verbose: true, level: 1 }, { limit: 2 }]);
  assert.deepEqual(loaded, ['list']);
  assert.deepEqual(await chainOf('limit: 1\nlist: a\nremote:', ['list']), [{ list: 'a' }, { limit: 1 }]);
  assert.deepEqual(loaded, ['list']);
});

test('sections nest', async () => {
  const text = 'url = top\ntimeout = 1\n[remote.ADD_ONE]\nlevel = 3\ntimeout = 3\n[remote]\nlevel = 2\nurl = remote';
  assert.deepEqual(await chainOf(text, ['remote', 'add-one']), [{ level: 3 }, { timeout: 3 }, { url: 'remote' }]);
  assert.deepEqual(await chainOf(text, ['remote']), [{ level: 2 }, { timeout: 1 }]);
});

test("a project's shared key goes over a section of the user's", async () => {
  assert.deepEqual(await chainOf('limit: 1', ['list'], { files: { '~/.apprc': 'list: {limit: 2}' } }), [
    {},
    { limit: 1 },
  ]);
});

test('a shared key may be that of another command, which is loaded to find out', async () => {
  assert.deepEqual(await chainOf('url: x', ['list']), [{}, {}]);
  assert.ok(loaded.includes('add-one'));
});

test('a key that nothing takes is told once', async () => {
  const text = 'ulr: x\nremot: {}\nremote: 1\nlist:\n  url: x\n  limit: y';
  const { errors } = await load({ '.apprc': text }, { Class, argv: ['list'] });
  assert.deepEqual(errors, [
    '~/project/.apprc:1: unknown key "ulr" (did you mean "url"?)',
    '~/project/.apprc:2: unknown key "remot" (did you mean "remote"?)',
    '~/project/.apprc:3: unknown key "remote" (it is a command, and takes a section of keys and values)',
    '~/project/.apprc:5: unknown key "list.url"',
    '~/project/.apprc:6: list.limit: expected an integer, got "y"',
  ]);
  const { warnings } = await load({ '.apprc': '', '.apprc.json': '' }, { Class, argv: ['remote', 'add-one'] });
  assert.equal(warnings.length, 1);
});

test("--configfile, and the app's default for it, serve every command", async () => {
  const files = { other: 'limit: 2\nlevel: 2' };
  assert.deepEqual(await chainOf('limit: 1', ['list', '--config', 'other'], { files }), [{ level: 2 }, { limit: 2 }]);
  const Defaulted = Class.has({ '+configfile': { default: 'other' } });
  assert.deepEqual(await chainOf('limit: 1', ['list'], { files, Class: Defaulted }), [{ level: 2 }, { limit: 2 }]);
  assert.deepEqual(await chainOf('limit: 1', ['list', '--no-config']), [{}, {}]);
});

test("a command's variable goes over the shared one, and leaves another attribute's alone", async () => {
  const env = {
    APP_LIMIT: '1',
    APP_LIST_LIMIT: '2',
    APP_LIST_VERBOSE: '1',
    APP_LIST_LEVEL: '3',
    APP_REMOTE_URL: 'a',
    APP_REMOTE_ADD_ONE_URL: 'b',
  };
  assert.deepEqual(await chainOf('', ['list'], { env }), [{ verbose: true, listLevel: 3 }, { limit: 2 }]);
  assert.deepEqual(await chainOf('', ['remote', 'add-one'], { env }), [{ listLevel: 3 }, {}, { url: 'b', limit: '1' }]);
});

test('--show-config has a block for each class', async () => {
  const { stdout } = await output({ '.apprc': 'url: a' }, { Class, argv: ['remote', 'add-one', '--show-config'] });
  assert.match(
    stdout,
    /^verbose +\(not set\)\n[\s\S]*\n\n\[remote\]\ntimeout .*\n\n\[remote\.add-one\]\nurl +"a" +~\/project\/\.apprc:1\n/,
  );
  assert.equal(stdout.match(/verbose/g).length, 1);
});

test('with real commands, a record may be named like one, and the built-in ones add no keys', async () => {
  class Show extends Base.has({ limit: { isa: Int } }) {
    run() {}
  }
  const App = program({}, { commands: { isa: RecordOf(Str) } }).with(commands({ show: Show }));
  const text = 'commands: {a: b}\nlimit: 1\nshow: {limit: 2}';
  assert.deepEqual(await chainOf(text, ['show'], { Class: App }), [{ commands: { a: 'b' } }, { limit: 2 }]);
  assert.deepEqual((await load({ '.apprc': 'command: x' }, { Class: App, argv: ['show'] })).codes, ['unknown-key']);
  assert.ok(new Ajv().validate(await configSchema(App), { commands: { a: 'b' }, show: { limit: 2 } }));
});

test('the schema has the sections', async () => {
  const valid = new Ajv().compile(await configSchema(Class));
  const good = [
    { limit: 1 },
    { limit: 'a' },
    { url: 'a', list: 'a' },
    { list: { limit: 1, verbose: true } },
    { remote: { url: 'a', add_one: { timeout: 1 } } },
  ];
  for (const file of good) assert.ok(valid(file), JSON.stringify(file));
  const bad = [
    { limit: true },
    { list: { limit: 'a' } },
    { list: { url: 'a' } },
    { remote: { $import: 'a' } },
    { remote: 1 },
  ];
  for (const file of bad) assert.ok(!valid(file), JSON.stringify(file));
});

test('a record that was taken for another command’s section is not dropped in silence', async () => {
  const App = program({}, {}).with(route({ serve: program({}, { list: { isa: RecordOf(Str) } }), list: List }));
  const errors = async (text) => (await load({ '.apprc': text }, { Class: App, argv: ['serve'] })).errors;
  assert.match((await errors('list:\n  level: debug'))[0], /:1: "list" is a command's section.*put it inside/);
  assert.deepEqual(await errors('list:\n  limit: 1\nserve:\n  list: { level: debug }'), []);
});

test('a command that cannot be loaded does not stop another', async () => {
  const map = { list: List, add: Add, broken: () => Promise.reject(new Error('gone')) };
  const { errors } = await load({ '.apprc': 'url: x' }, { Class: program({}, {}).with(commands(map)), argv: ['list'] });
  assert.deepEqual(errors, []);
});

test('--show-config masks the app’s secret in a command that has the same attribute', async () => {
  const App = program({}, { url: { isa: Str, secret: true } }).with(route({ add: Add }));
  const { stdout } = await output({ '.apprc': 'url: hunter2' }, { Class: App, argv: ['add', '--show-config'] });
  assert.deepEqual([stdout.match(/\(secret\)/g).length, stdout.includes('hunter2')], [2, false]);
});

test.run();
