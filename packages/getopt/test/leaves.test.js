import assert from 'node:assert/strict';
import { commands } from '@alces/commands';
import { config, env } from '@alces/config';
import { commandModel } from '@alces/getopt';
import { Base, invocationOf } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Int, Lazy, Optional, RecordOf, Shape, Str } from '@alces/types';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { folderWith } from '../../../test/support/index.js';
import { assertHas, assertOutcomes, assertRows, classWith, described, optionsOf, outcomeOf, words } from './support.js';

const Db = Shape({
  host: Str,
  port: Optional(Int),
  ssl: Optional(Bool),
  tags: Optional(ArrayOf(Str)),
  tls: Optional(Shape({ caFile: Str })),
});

const DB_TYPES = [
  Db,
  z.object({
    host: z.string(),
    port: z.int().optional(),
    ssl: z.boolean().optional(),
    tags: z.array(z.string()).optional(),
    tls: z.object({ caFile: z.string() }).optional(),
  }),
  described(
    v.object({
      host: v.string(),
      port: v.optional(v.pipe(v.number(), v.integer())),
      ssl: v.optional(v.boolean()),
      tags: v.optional(v.array(v.string())),
      tls: v.optional(v.object({ caFile: v.string() })),
    }),
  ),
  type({
    host: 'string',
    'port?': 'number.integer',
    'ssl?': 'boolean',
    'tags?': 'string[]',
    'tls?': { caFile: 'string' },
  }),
];

test('each leaf has a flag of its own type', async () => {
  for (const isa of DB_TYPES) {
    const App = classWith({ db: { isa, default: () => ({ host: 'computed', tags: ['old'] }) } });
    const db = (more) => ({ db: { host: 'computed', tags: ['old'], ...more } });
    await assertOutcomes(App, [
      ['--db.host 007 --db.port=5', db({ host: '007', port: 5 })],
      ['--db.tls.ca-file a', db({ tls: { caFile: 'a' } })],
      ['--db.tls.caFile a --db.p 1', db({ tls: { caFile: 'a' }, port: 1 })],
      ['--db.ssl', db({ ssl: true })],
      ['--no-db.ssl --no-db.tags', db({ ssl: false, tags: [] })],
      ['--db.tags a --db.port 1 --db.tags b', db({ tags: ['a', 'b'], port: 1 })],
      ['--d host=a --db.port 1', { db: { host: 'a', port: 1 } }],
      ['--db host=a --db.host b --db port=1', { db: { host: 'b', port: 1 } }],
      ['--db.host b --db host=a', { db: { host: 'a' } }],
      ['--db.port x', '--db.port: expected an integer, got "x"'],
      ['--db.host --db.ssl', /^--db.host needs a value/],
      ['--db.hots a', 'unknown option --db.hots (did you mean --db.host?)'],
      ['--db.ca-file a', 'unknown option --db.ca-file (did you mean --db.tls.ca-file?)'],
      ['--db-host a', 'unknown option --db-host (did you mean --db.host?)'],
      ['--db.zzz a', 'unknown option --db.zzz'],
      ['--db.t a', '--db.t is ambiguous: it could be --db.tags or --db.tls.ca-file'],
    ]);
    const options = optionsOf(App);
    assertHas(options['--db.tls.ca-file'], {
      attribute: 'db',
      path: ['tls', 'caFile'],
      type: 'string',
      required: false,
    });
    assertHas(options['--db.ssl'], { value: 'none', negatable: true });
    assertHas(options['--db.tags'], { collects: 'list', clearable: true });
  }
});

test('a missing leaf is called by its flag', async () => {
  const Names = Shape({ userName: Str, port: Optional(Int) });
  await assertRows({ db: { isa: Names, required: true } }, [['--db.port 1', /^--db\.user-name: is required/]]);
  const Needy = classWith({ db: { isa: Shape({ host: Str, login: Names }), required: true } });
  assert.equal(await outcomeOf(Needy, ''), '--db: is required (give --db.host, --db.login.user-name)');
  assert.match(await outcomeOf(Needy.with(env('APP')), ''), /\.user-name, or set APP_DB\)$/);
  const options = optionsOf(classWith({ db: { isa: Names, required: true } }));
  assert.deepEqual([options['--db.user-name'].required, options['--db.port'].required], [true, false]);
});

test('a leaf changes only itself, and keeps its origin', async () => {
  const App = classWith({ db: { isa: Db, default: { host: 'default', port: 1 } } }).with(config('app'), env('APP'));
  const options = { cwd: folderWith({ '.apprc': 'db: { host: file, ssl: true }' }), env: { APP_DB__HOST: 'env' } };
  const app = await App.newWithOptions({ argv: ['--no-db.ssl', '--db.tags', 'a'], ...options });
  assert.deepEqual(app.db, { host: 'env', port: 1, ssl: false, tags: ['a'] });
  assert.equal(invocationOf(app).originOf('db', ['ssl']).name, '--no-db.ssl');
  assertHas(optionsOf(App)['--db.host'], { default: 'default', variables: ['APP_DB__HOST'] });
  assertHas(optionsOf(App)['--db'], { variables: ['APP_DB'] });
});

test('a nested class has its own cli options, secrets and old names', async () => {
  class Server extends Base.has({
    host: { isa: Str, default: 'local', documentation: 'Where', cli: { aliases: ['H', 'machine'] } },
    portNumber: { isa: Int, renamedFrom: 'num', cli: { flag: 'port', shortcuts: { https: 443 } } },
    pin: { isa: Int, secret: true, default: 1234 },
    zones: { isa: ArrayOf(Str), cli: { split: true } },
    debug: { isa: Bool, cli: { hidden: true } },
    fixed: { isa: Str, cli: false },
    fixedAll: { isa: Bool },
    legacy: { isa: Bool, deprecated: 'drop it' },
  }) {}
  const App = classWith({ db: { isa: Server, coerce: true, default: { pin: 9876 }, renamedFrom: 'database' } });
  for (const [argv, expected, warned] of [
    ['-H a --db.port 1', { host: 'a', portNumber: 1, pin: 9876 }],
    [
      '--db.machine a --db.https --db.zones a,b --db.debug',
      { host: 'a', portNumber: 443, zones: ['a', 'b'], debug: true },
    ],
    ['--database.host a', { host: 'a' }, '--database.host: has been renamed to --db.host'],
    ['--db.num 1', { portNumber: 1 }, '--db.num: has been renamed to --db.port'],
    ['--db.legacy', { legacy: true }, '--db.legacy: is deprecated (drop it)'],
  ]) {
    const result = await outcomeOf(App, argv);
    assertHas(result.db, expected);
    assert.equal(result.warned, warned);
  }
  await assertOutcomes(App, [
    ['--db.pin hunter2', '--db.pin: expected an integer'],
    ['--db hunter2', '--db needs key=value'],
    ['--db.fixed', '--db.fixed cannot be set by a flag'],
    ['--db.num 1 --db.port 2', '--db.num is the old name of --db.port: give only one'],
  ]);
  const options = optionsOf(App);
  assertHas(options['--db.host'], {
    shorts: ['H'],
    longs: ['db.host', 'db.machine'],
    description: 'Where',
    default: 'local',
  });
  assert.deepEqual(
    [options['--db.pin'].secret, options['--db.debug'].hidden, options['--db.legacy'].deprecated],
    [true, true, 'drop it'],
  );
  assert.doesNotMatch(JSON.stringify(commandModel(App)), /1234|9876|database/);
  await assertRows({ a: { isa: Server }, b: { isa: Server } }, [['-H x', /^unknown option -H/]]);
});

test('recursive types end, and a record without known keys has no leaves', async () => {
  const Tree = Shape({ name: Str, next: Optional(Lazy(() => Tree)) });
  const Node = z.object({ name: z.string(), next: z.lazy(() => Node).optional() });
  for (const isa of [Tree, Node]) {
    const App = classWith({ tree: { isa }, map: { isa: RecordOf(Str) } });
    assert.match(Object.keys(optionsOf(App)).join(' '), /^--help --tree --tree.name (\S+ )?--tree(.next)+ --map$/);
    await assertOutcomes(App, [['--tree.name a', { tree: { name: 'a' } }]]);
  }
});

test('leaves work on either side of a command’s name', async () => {
  class Sync extends Base.has({ to: { isa: Db } }) {
    run() {
      console.log(JSON.stringify([this.app.db, this.to]));
    }
  }
  const App = Base.with(commands({ sync: Sync })).has({ db: { isa: Db } });
  const { stdout } = await capture(App, { argv: words('--db.host sync sync --to.host b --db.port 1') });
  assert.deepEqual(JSON.parse(stdout), [{ host: 'sync', port: 1 }, { host: 'b' }]);
});

test.run();
