import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { config, configSchema, env } from '@alces/config';
import { Base } from '@alces/kernel';
import { Bool, Int, Str } from '@alces/types';
import Ajv from 'ajv/dist/2020.js';
import { test } from 'uvu';
import { load, output, program, valuesOf } from './program.js';

class Db extends Base.has({ host: { isa: Str, renamedFrom: 'server' }, ssl: { isa: Bool, deprecated: 'use tls' } }) {}

const ATTRIBUTES = {
  cacheDir: { isa: Str, renamedFrom: ['cacheRoot'] },
  fast: { isa: Bool, deprecated: 'use --mode', documentation: 'Hurry' },
  db: { isa: Db, renamedFrom: 'database' },
};
const Class = program({}, ATTRIBUTES);

test('an old key or variable works, with one warning that has the place and the new name', async () => {
  const inFile = await load({ '.apprc': '\ncache-root: a' }, { Class });
  assert.deepEqual(
    [inFile.values, inFile.warnings],
    [{ cacheDir: 'a' }, ['warning: ~/project/.apprc:2: cache-root: has been renamed to cacheDir']],
  );
  const inVariable = await load({}, { Class, env: { APP_CACHE_ROOT: 'a' } });
  assert.deepEqual(
    [inVariable.values, inVariable.warnings],
    [{ cacheDir: 'a' }, ['warning: APP_CACHE_ROOT: has been renamed to APP_CACHE_DIR']],
  );
});

test('so do those of a leaf, and of what holds it', async () => {
  const inFile = await load({ '.apprc': 'db:\n  server: a' }, { Class });
  assert.deepEqual(
    [inFile.app.db.host, inFile.warnings],
    ['a', ['warning: ~/project/.apprc:2: db.server: has been renamed to host']],
  );
  for (const name of ['APP_DB__SERVER', 'APP_DATABASE__HOST', 'APP_DATABASE__SERVER']) {
    const { app, warnings } = await load({}, { Class, env: { [name]: 'a' } });
    assert.deepEqual([app.db.host, warnings], ['a', [`warning: ${name}: has been renamed to APP_DB__HOST`]]);
  }
});

test('old and new in one source is an error, and in two the stronger wins', async () => {
  const errorsOf = async (text, env) => (await load({ '.apprc': text }, { Class, env })).errors;
  assert.deepEqual(await errorsOf('cacheDir: a\ncacheRoot: b'), [
    '~/project/.apprc:2: cacheRoot is the old name of cacheDir: give only one',
  ]);
  assert.deepEqual(await errorsOf('db: {server: a, host: b}'), [
    '~/project/.apprc:1: db: server is the old name of host: give only one',
  ]);
  assert.deepEqual(await errorsOf('', { APP_CACHE_DIR: 'a', APP_CACHE_ROOT: 'b' }), [
    'APP_CACHE_ROOT: APP_CACHE_ROOT is the old name of APP_CACHE_DIR: give only one',
  ]);
  assert.equal((await load({ '~/.apprc': 'cacheDir: a', '.apprc': 'cacheRoot: b' }, { Class })).values.cacheDir, 'b');
});

test('what is deprecated draws a warning from any source, with or without getopt', async () => {
  for (const Each of [Class, Base.with(config('app'), env('APP')).has(ATTRIBUTES)]) {
    const { warnings } = await load(
      { '.apprc': 'fast: no\ndb: {ssl: 1}' },
      { Class: Each, env: { APP_FAST: '1', APP_DB__SSL: '1' } },
    );
    assert.deepEqual(warnings.sort(), [
      'warning: APP_DB__SSL: is deprecated (use tls)',
      'warning: APP_FAST: is deprecated (use --mode)',
      'warning: ~/project/.apprc:1: fast: is deprecated (use --mode)',
      'warning: ~/project/.apprc:2: db.ssl: is deprecated (use tls)',
    ]);
  }
  assert.deepEqual(await valuesOf({}, { Class }), {});
});

test('what wins a conflict with a deprecated setting is not called deprecated', async () => {
  const Class = program(
    {},
    { fast: { isa: Bool, deprecated: true, cli: { conflicts: ['mode'] } }, mode: { isa: Str } },
  );
  const { values, warnings } = await load({ '.apprc': 'fast: yes' }, { Class, argv: ['--mode=a'] });
  assert.deepEqual([values, warnings], [{ mode: 'a' }, ['warning: ~/project/.apprc:1: fast: is deprecated']]);
});

test('old names are neither listed nor completed, but a validator takes them', async () => {
  assert.doesNotMatch(JSON.stringify(Class.meta.describe().notes), /ROOT|SERVER|DATABASE/);
  const schema = await configSchema(Class);
  const { fast, db, cacheRoot } = schema.properties;
  assert.deepEqual(
    [fast.deprecated, fast.description, db.properties.ssl.deprecated, cacheRoot],
    [true, 'Hurry (deprecated: use --mode)', true, undefined],
  );
  const valid = new Ajv().compile(schema);
  assert.deepEqual(
    [{ cache_root: 'a', database: { server: 'a' } }, { cacheRoot: 1 }, { db: { server: 1 } }].map((file) =>
      valid(file),
    ),
    [true, false, false],
  );
});

const printing = (...plugins) =>
  class extends Base.with(...plugins).has({ limit: { isa: Int } }) {
    run() {
      console.log(this.limit);
    }
  };

test("a renamed command's section and variables keep working", async () => {
  const List = printing(command({ renamedFrom: 'ls', deprecated: false }));
  const Class = program({}, {}).with(
    commands({ list: async () => List, add: printing(command({ deprecated: 'use list' })) }),
  );
  const files = { '.apprc': '[ls]\nlimit = 1' };
  assert.deepEqual(await output(files, { Class, argv: ['list'] }), {
    code: 0,
    stdout: '1\n',
    stderr: 'warning: ~/project/.apprc:1: ls: has been renamed to list\n',
  });
  assert.deepEqual(await output({}, { Class, argv: ['list'], env: { APP_LS_LIMIT: '2' } }), {
    code: 0,
    stdout: '2\n',
    stderr: 'warning: APP_LS_LIMIT: has been renamed to APP_LIST_LIMIT\n',
  });
  assert.equal((await output(files, { Class, argv: ['add'] })).code, 0);
  const schema = await configSchema(Class);
  assert.deepEqual([new Ajv().validate(schema, { ls: { limit: 1 } }), schema.properties.add.deprecated], [true, true]);
});

test('between the commands a-b and ab, the exact spelling decides', async () => {
  const Class = program({}, {}).with(commands({ 'a-b': printing(), ab: printing() }));
  async function limits(text) {
    const printed = [];
    for (const name of ['a-b', 'ab']) printed.push((await output({ '.apprc': text }, { Class, argv: [name] })).stdout);
    return printed.join();
  }
  assert.equal(await limits('a-b: {limit: 1}\nab: {limit: 2}'), '1\n,2\n');
  assert.equal(await limits('ab: {limit: 2}'), 'undefined\n,2\n');
});

test.run();
