// Wrappers, nested settings and the rarer kinds of flag, in a program and in a command.
import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { getopt, responseFiles } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Enum, Int, Path, PositiveInt, Shape, Str, Union } from '@alces/types';
import { usage } from '@alces/usage';
import { test } from 'uvu';
import { folderWith } from '../../../test/support/index.js';
import { ask, assertOffers } from './support/ask.js';

/** The same offers from a program that has these attributes, from a command that has them, and from one below it. */
async function assertEverywhere(attributes, expectations) {
  await assertOffers(Base.with(completion()).has(attributes), expectations);
  const below = Object.fromEntries(Object.entries(expectations).map(([line, offers]) => [`do ${line}`, offers]));
  await assertOffers(Base.with(completion(), commands({ do: Base.has(attributes) })), below);
  if (Object.values(attributes).some(({ cli }) => cli?.rest)) return;
  await assertOffers(Base.with(completion(), commands({ do: Base })).has(attributes), below);
}

const positional = (isa) => ({ isa, cli: { positional: true } });

test('a rest list gets the words after --, and positionals only those before it', async () => {
  const mode = positional(Enum('fast'));
  await assertEverywhere(
    { mode, rest: { isa: ArrayOf(Str), cli: { rest: true } } },
    { '': 'fast', '-- ': '<files>', 'fast -- a --he': '<files>', 'fast x': '', '--he': '--help' },
  );
  await assertEverywhere(
    { mode, rest: { isa: ArrayOf(Enum('one', '--two')), cli: { rest: true } } },
    { '-- ': 'one --two', '-- one --': '--two' },
  );
});

test('a list of unknown words leaves the program’s own options to be completed', () =>
  assertEverywhere(
    { level: { isa: Enum('low') }, rest: { isa: ArrayOf(Str), cli: { rest: 'unknown' } } },
    {
      '--le': '--level',
      '--other x --level ': 'low',
      '--lev ': '<files>',
      'a --other ': '<files>',
      '-- --le': '<files>',
    },
  ));

test('shortcuts, bare values, unions and emptied lists', () =>
  assertEverywhere(
    {
      timeout: { isa: Union(PositiveInt, Enum('never')), cli: { shortcuts: { 'no-timeout': 'never', I: 1 } } },
      pager: { isa: Enum('less', 'more'), cli: { bare: 'less' } },
      tint: { isa: Union(Bool, Enum('auto')) },
      tag: { isa: ArrayOf(Str) },
    },
    {
      '--no-t': '--no-timeout --no-tint --no-tag',
      '-I': '-I',
      '--no-timeout --timeout ': 'never',
      '--pager=': '--pager=less --pager=more',
      '--pager --ti': '--timeout --tint',
      '--tint=': '--tint=true --tint=false --tint=auto',
      '--tint a': 'auto',
    },
  ));

test('each leaf of a nested setting has a flag and values, but a secret has none', () => {
  const Tls = Base.has({ caFile: { isa: Path }, suite: { isa: Str, cli: { complete: () => ['modern'] } } });
  const Db = Base.has({
    kind: { isa: Enum('pg', 'my') },
    ssl: { isa: Bool },
    key: { isa: Enum('hunter2'), secret: true, cli: { complete: () => ['hunter2'] } },
    tls: { isa: Tls, coerce: true },
  });
  return assertEverywhere(
    { db: { isa: Db, coerce: true }, log: { isa: Shape({ level: Enum('warn') }) } },
    {
      '--db.': '--db.kind --db.ssl --db.key --db.tls.ca-file --db.tls.suite',
      '--no-db.': '--no-db.ssl',
      '--db.kind ': 'pg my',
      '--db.tls.ca-file ': '<files>',
      '--db.tls.suite=': '--db.tls.suite=modern',
      '--log.level ': 'warn',
      '--db k': 'kind= key=',
      '--db kind=': 'kind=pg kind=my',
      '--db.key ': '',
      '--db key=': '',
    },
  );
});

test('former names are understood and not offered, and what is deprecated comes last', async () => {
  await assertEverywhere(
    { size: { isa: Enum('big'), renamedFrom: 'scale' }, speed: { isa: Int, deprecated: true } },
    { '--s': '--size', '--sc': '', '--scale ': 'big', '--sp': '--speed' },
  );
  const Show = Base.with(command({ renamedFrom: 'scan' })).has({ what: positional(Enum('all')) });
  const map = { show: () => Show, sync: { load: Show.with(command()), deprecated: true } };
  await assertOffers(Base.with(completion(), commands(map)), { s: 'show', sc: '', 'scan ': 'all', sy: 'sync' });
});

test('built-in flags are offered by the names that they were given', async () => {
  const builtIns = { version: ['release', 'V'], help: false, completion: 'tab' };
  const App = Base.with(getopt({ name: 'app', builtIns }), usage({ version: '1' }), completion());
  assert.deepEqual((await ask(App, 'bash', ['app -', ' '])).map(([, word]) => word).sort(), [
    '--release',
    '--tab',
    '-V',
  ]);
  assert.match((await capture(App, { argv: ['--tab', 'bash'] })).stdout, /eval "\$\(app --tab bash\)"/);
});

test('cli.complete is told the earlier values, by type, the app’s too', async () => {
  let told;
  const complete = (_word, _io, earlier) => {
    told = earlier;
    return ['ok'];
  };
  const Get = Base.has({
    count: { isa: Int, default: 1 },
    tag: { isa: ArrayOf(Str) },
    kind: positional(Str),
    item: { isa: Str, cli: { positional: true, complete } },
  });
  const App = Base.with(completion(), commands({ get: Get })).has({ zone: { isa: Str, cli: { complete } } });
  for (const [line, expected] of Object.entries({
    '--zone eu get --count 3 --tag a --tag b pod ': { zone: 'eu', count: 3, tag: ['a', 'b'], kind: 'pod' },
    'get --oops pod --zone ': { kind: 'pod' },
    '--zone ': {},
  })) {
    await assertOffers(App, { [line]: 'ok' });
    assert.deepEqual({ ...told }, expected, line);
  }
});

test('a command’s options may stand before its name', () => {
  const Deploy = Base.has({ env: { isa: Str }, target: positional(Enum('web')) });
  const App = Base.with(completion(), commands({ deploy: Deploy }));
  return assertOffers(App, { '--env prod d': 'deploy', '--env prod deploy ': 'web', '--env=prod x d': '' });
});

test('the default command’s parameters are offered beside the commands', async () => {
  const Run = Base.has({ tag: { isa: Str }, suite: positional(Enum('unit')), speed: positional(Enum('fast')) });
  const App = Base.with(completion(), commands({ run: Run, update: Base }, { defaultCommand: 'run' }));
  await assertOffers(App, {
    u: 'update unit',
    '--tag x u': 'update unit',
    'unit ': 'fast',
    'unit --t': '--tag',
    'updte ': '',
  });
  const Exec = Base.has({ rest: { isa: ArrayOf(Enum('up')), cli: { rest: true } } });
  const Wrapper = Base.with(completion(), commands({ exec: Exec, update: Base }, { defaultCommand: 'exec' }));
  await assertOffers(Wrapper, { u: 'update', '-- u': 'up', '-- update u': 'up' });
});

test('a response file’s name is completed, and the file is not read', () => {
  const App = Base.with(completion(), responseFiles()).has({ user: { isa: Str } });
  const cwd = folderWith({ 'args.txt': '' });
  return Promise.all([
    assertOffers(App, { '@a': '\\@args.txt', '--user @a': '', '-- @a': '' }, { cwd }),
    ask(App, 'fish', ['@missing', '@a'], { cwd }).then((reply) =>
      assert.deepEqual(reply, [['value', '@args.txt', '']]),
    ),
  ]);
});

test('a request is known to only answer, and warns of nothing', async () => {
  let answering;
  const apply = ({ hooks }) =>
    hooks.model.tap('watch', (_model, invocation) => {
      answering = invocation?.answering;
    });
  const Old = Base.with(command({ deprecated: true })).has({ old: { isa: Enum('yes'), deprecated: true } });
  const App = Base.with(completion(), { name: 'watch', apply }, commands({ old: Old }));
  await assertOffers(App, { 'old --old yes --old ': 'yes' });
  assert.equal(answering, true);
});

test.run();
