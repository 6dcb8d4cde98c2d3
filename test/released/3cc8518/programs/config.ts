import assert from 'node:assert/strict';
import { join } from 'node:path';
import { commands } from '@alces/commands';
import { type ConfigSettings, config, configSchema, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base, type JsonSchema, originOf } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Int, RecordOf, Str } from '@alces/types';
import {
  assertHas,
  captured,
  check,
  definitionCode,
  folderWith,
  line,
  mistakeIn,
  refusalOf,
  rejectionOf,
  sink,
  untyped,
} from './support/checks.js';

class App extends Base.with(getopt(), config('app'), env('APP')).has({
  port: { isa: Int, default: 1, documentation: 'PORTDOC' },
  dryRun: { isa: Bool },
  tags: { isa: ArrayOf(Str) },
  headers: { isa: RecordOf(Str) },
  token: { isa: Str, secret: true, env: 'TOKEN' },
  local: { isa: Str, env: false },
  _inner: { isa: Str, env: true },
}) {
  run() {}
}

/** Runs in `project/deep` of a home folder with these files. */
function within(files: Record<string, string | Uint8Array>, text = '', env = {}) {
  const home = folderWith({ 'project/deep/keep': '', ...files });
  return line(text, { cwd: join(home, 'project/deep'), env: { HOME: home, ...env } });
}

check('each place is read, in the project and in the home folder', async () => {
  const texts = { '': 'port: 2', '.json': '{"port":2}', '.yaml': 'port: 2', '.yml': 'port: 2' };
  const endings = Object.entries({ ...texts, '.jsonc': '{"port":2,}', '.toml': 'port = 2', '.ini': 'port=2' });
  const starts = ['project/deep/.apprc', 'project/.config/apprc', '.apprc', '.config/apprc', '.config/app/config'];
  const places = starts.flatMap((start) => endings.map(([ending, text]) => [start + ending, text]));
  for (const [place, text] of [...places, ['project/package.json', '{ "name": "a", "app": { "port": 2 } }']]) {
    assert.equal((await App.newWithOptions(within({ [place]: text }))).port, 2, place);
  }
  const XDG_CONFIG_HOME = folderWith({ 'app/config.yaml': 'port: 3' });
  assert.equal((await App.newWithOptions(within({}, '', { XDG_CONFIG_HOME }))).port, 3);
  const both = { 'project/package.json': '{ "app": { "port": 4 } }', 'project/.apprc': 'port: 5' };
  assert.equal((await App.newWithOptions(within(both))).port, 4);
});

const layered = {
  '.apprc': 'port: 2\ndry-run: yes\ntags: [user]\nheaders: { a: user, b: user }',
  'project/.apprc': '\nport: 3\ntags: [project]\nheaders: { b: project }',
  'project/deep/other.conf': 'port: 9',
};

check('flags, variables, the project, the user and defaults rank in that order', async () => {
  const app = await App.newWithOptions({ ...within(layered), defaults: { port: 0 } });
  const headers = { a: 'user', b: 'project' };
  assert.deepEqual(app.getAttributes(), { port: 3, dryRun: true, tags: ['project'], headers });
  assertHas(originOf(app, 'port'), { kind: 'file', line: 2, key: 'port' });
  assert.match(originOf(app, 'port')?.name ?? '', /project.\.apprc$/);
  const fromEnv = await App.newWithOptions(within(layered, '', { APP_PORT: '4' }));
  assertHas({ port: fromEnv.port, ...originOf(fromEnv, 'port') }, { port: 4, kind: 'env', name: 'APP_PORT' });
  assert.equal((await App.newWithOptions(within(layered, '--port 5', { APP_PORT: '4' }))).port, 5);
});

check('--configfile, --config, --no-config and the variable', async () => {
  for (const [text, env, port] of [
    ['--configfile other.conf', {}, 9],
    ['--config other.conf', {}, 9],
    ['--config none --config other.conf', {}, 9],
    ['', { APP_CONFIGFILE: 'other.conf' }, 9],
    ['--no-config', {}, 1],
    ['--no-config --config other.conf', {}, 9],
  ] as const) {
    assert.deepEqual((await App.newWithOptions(within(layered, text, env))).getAttributes(), { port }, text);
  }
});

check('--show-config has values and origins, and no secret', async () => {
  const cwd = folderWith({ '.apprc': 'port: 8080' });
  const { stdout, ...rest } = await capture(App, captured('--show-config', { APP_PORT: '90', TOKEN: 'hunter2' }, cwd));
  assert.deepEqual(rest, { code: 0, stderr: '' });
  assert.match(stdout, /port.*90.*APP_PORT.*8080.*\.apprc:1/s);
  assert.doesNotMatch(stdout, /hunter2/);
});

check('variables', async () => {
  for (const [env, expected] of [
    [{ APP_DRY_RUN: '1', APP_PORT: '' }, { dryRun: true }],
    [{ APP_TAGS: 'a, b,,c' }, { tags: ['a', 'b', 'c'] }],
    [{ APP_TAGS: '["a,b"]' }, { tags: ['a,b'] }],
    [{ APP_HEADERS: 'a=1,b=2' }, { headers: { a: '1', b: '2' } }],
    [{ APP_HEADERS: '{"a": "1,2"}' }, { headers: { a: '1,2' } }],
    [
      { TOKEN: 'a', APP_TOKEN: 'b', APP_INNER: 'c' },
      { token: 'a', _inner: 'c' },
    ],
    [{ APP_LOCAL: 'a', APP_OTHER: 'b', APP_HEADERS_A: 'c' }, {}],
  ] as const) {
    assert.deepEqual((await App.newWithOptions(line('', { env }))).getAttributes(), { port: 1, ...expected });
  }
});

check('each setting of config()', async () => {
  const files = {
    'project/deep/given.yaml': 'port: 2',
    'project/mine.yaml': 'port: 3',
    'mine/user.yaml': 'port: 4',
    'project/app.config.mjs': 'export default { port: 5 };',
    'project/deep/stray.yaml': 'port: 6\nprot: 7',
  };
  const cases: [ConfigSettings, number][] = [
    [{}, 1],
    [{ configfile: 'given.yaml' }, 2],
    [{ configfile: 'none.yaml', places: ['mine.yaml'] }, 3],
    [{ places: [], userPlaces: ['$XDG_CONFIG_HOME/none', '~/mine/user.yaml'] }, 4],
    [{ scripts: true, unknownKeys: 'error' }, 5],
  ];
  for (const [settings, port] of cases) {
    assert.equal((await App.with(config('app', settings)).newWithOptions(within(files))).port, port);
  }
  const stderr = sink();
  const Lenient = App.with(config('app', { unknownKeys: 'warn' }));
  assert.equal((await Lenient.newWithOptions({ ...within(files, '--config stray.yaml'), stderr })).port, 6);
  assert.match(stderr.text, /prot/);

  class Refined extends App.has({ '+configfile': { default: (self): string => `${self.local}.yaml` } }) {}
  assert.equal((await Refined.newWithOptions(within(files, '--local given'))).port, 2);
  const Listed = App.has({ configfile: { isa: ArrayOf(Str), default: ['given.yaml', '../mine.yaml'] } });
  assert.equal((await Listed.newWithOptions(within(files))).port, 3);
});

check('sections and variables for commands', async () => {
  class List extends Base.has({ limit: { isa: Int } }) {
    run() {}
  }
  const Tool = App.with(commands({ list: List, remote: { commands: { add: List } } }));
  const files = { 'project/.apprc': 'limit = 10\n[list]\nport = 2\n[remote.add]\nlimit = 1' };
  const list = await Tool.newWithCommand(within(files, 'list'));
  assertHas(list, { limit: 10 });
  assertHas(list.app, { port: 2 });
  assertHas(await Tool.newWithCommand(within(files, 'remote add')), { limit: 1 });
  assertHas(await Tool.newWithCommand(within(files, 'list', { APP_LIMIT: '3', APP_LIST_LIMIT: '4' })), { limit: 4 });
});

check('configSchema', async () => {
  const schema: JsonSchema = await configSchema(App);
  assertHas(schema.properties?.port, { description: 'PORTDOC', default: 1, type: 'integer' });
  assertHas(schema, { type: 'object', required: undefined });
  assert.equal(definitionCode(await rejectionOf(configSchema(Base.has({})))), 'missing-plugin');
});

for (const [code, name, content] of [
  ['config-unreadable', 'a.yaml/file', ''],
  ['config-encoding', 'a.yaml', new Uint8Array([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
  ['config-syntax', 'a.json', '{ "port": '],
  ['config-script', 'a.mjs', 'throw new Error();'],
  ['config-limit', 'a.json', `{ "tags": ${'['.repeat(5000)}${']'.repeat(5000)} }`],
  ['duplicate-key', 'a.yaml', 'dryRun: yes\ndry-run: no'],
  ['unknown-key', 'a.yaml', 'prot: 1'],
  ['import-cycle', 'a.yaml', '$import: a.yaml'],
  ['invalid', 'a.yaml', 'port: null'],
] as const) {
  check(`the issue ${code}`, async () => {
    const options = line(`--config ${name.split('/')[0]}`, { cwd: folderWith({ [name]: content }) });
    assert.deepEqual(await refusalOf(App.newWithOptions(options)), [code]);
  });
}

for (const [code, action] of Object.entries({
  'bad-setting': () => config('app', untyped({ palces: [] })),
  'bad-option': () => App.has({ a: { env: 'A=B' } }).meta.seal(),
  'name-clash': () => App.has({ a: { env: 'TOKEN' } }).meta.seal(),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
