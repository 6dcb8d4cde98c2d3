// Names that were free at this release, and that a later one is likely to want. It must give way to these programs.
import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { config, configSchema, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { type AsyncHook, Base, type Io, type Plugin, type RunOptions, type SyncHook } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { man } from '@alces/man';
import { role } from '@alces/roles';
import { ArrayOf, Bool, Int, Optional, Shape, Str, subtype, typeLibrary, types } from '@alces/types';
import { usage } from '@alces/usage';
import { assertHas, captured, check, folderWith, line, sink, typed } from './support/checks.js';

declare module '@alces/kernel' {
  interface AttributeOptions {
    deprecated?: boolean | { since: number };
    renamedFrom?: string;
    merge?: 'deep' | 'append' | 'sum';
    prompt?: { ask: number };
  }
  interface Hooks {
    readonly text: SyncHook<[log: string[]]>;
    readonly translate: SyncHook<[log: string[]]>;
    readonly message: SyncHook<[log: string[]]>;
    readonly merge: AsyncHook<[log: string[]]>;
    readonly resolve: AsyncHook<[log: string[]]>;
  }
}

const Full = Base.with(getopt(), usage({ version: '1' }), man(), completion(), config('app'), env('APP'));

check('a plugin claims deprecated, renamedFrom, merge and prompt, with its own meanings', async () => {
  const seen = new Map<string, unknown>();
  const mine: Plugin = {
    name: 'lifecycle',
    claims: ['deprecated', 'renamedFrom', 'merge', 'prompt'],
    apply({ hooks }) {
      hooks.attribute.tap('lifecycle', ({ name, options: { deprecated, renamedFrom, merge, prompt } }) => {
        seen.set(name, deprecated ?? renamedFrom ?? merge ?? prompt);
      });
    },
  };
  class App extends Full.with(mine).has({
    old: { isa: Int, deprecated: { since: 2 } },
    older: { isa: Int, deprecated: true },
    cache: { isa: Str, renamedFrom: 'store' },
    store: { isa: Str },
    tags: { isa: ArrayOf(Str), merge: 'append' },
    total: { isa: Int, merge: 'sum' },
    user: { isa: Str, prompt: { ask: 1 } },
  }) {
    run() {
      console.log(JSON.stringify(this));
    }
  }
  const cwd = folderWith({ '.apprc': 'tags: [a]\nolder: 2' });
  const { stdout, ...rest } = await capture(App, captured('--old 1 --store s --tags b', {}, cwd));
  assert.deepEqual(rest, { code: 0, stderr: '' });
  assert.deepEqual(JSON.parse(stdout), { old: 1, older: 2, store: 's', tags: ['b'] });
  assert.deepEqual(
    ['old', 'older', 'cache', 'total', 'user'].map((name) => seen.get(name)),
    [{ since: 2 }, true, 'store', 'sum', { ask: 1 }],
  );
  for (const flag of ['--help', '--man', '--show-config']) {
    assertHas(await capture(App, captured(flag)), { code: 0, stderr: '' });
  }
  assert.ok((await configSchema(App)).properties?.old);
});

const LIKELY_PLUGINS = [
  ...['prompt', 'dotenv', 'translation', 'translate', 'responseFiles', 'response-files', 'signals', 'nested'],
  ...['deprecated', 'merge', 'ownProperties', 'predicate', 'clearer', 'reader', 'writer', 'accessor', 'handles'],
];

check('plugins have names that Alces may come to use', async () => {
  const applied = new Set<string>();
  const plugins = LIKELY_PLUGINS.map((name): Plugin => ({ name, settings: 1, apply: () => void applied.add(name) }));
  class App extends Full.with(...plugins).has({ list: { default: () => [1], predicate: true, handles: ['join'] } }) {}
  const app = await App.newWithOptions(line());
  assert.deepEqual([app.hasList(), app.join()], [true, '1']);
  assert.deepEqual([...applied].sort(), LIKELY_PLUGINS.toSorted());
});

check('a plugin adds hooks with likely names, and only it fires them', async () => {
  const fired: string[][] = [];
  const record = (log: string[]) => void fired.push(log);
  const mine: Plugin = {
    name: 'mine',
    hooks: ['text', 'translate', 'message', 'merge', 'resolve'],
    apply({ hooks }) {
      for (const hook of [hooks.text, hooks.translate, hooks.message]) hook.tap('mine', record);
      for (const hook of [hooks.merge, hooks.resolve]) hook.tapPromise('mine', async (log) => record(log));
    },
  };
  class Leaf extends Base.has({ n: { isa: Int } }) {
    run() {}
  }
  class App extends Full.with(mine, commands({ leaf: Leaf })) {}
  const cwd = folderWith({ '.apprc': 'leaf: { n: 1 }' });
  const codes = [];
  for (const text of ['leaf', 'leaf -n x', 'laef', '--help', '--man', 'leaf --show-config']) {
    codes.push((await capture(App, captured(text, { APP_N: '2' }, cwd))).code);
  }
  assert.deepEqual([codes, fired], [[0, 2, 2, 0, 0, 0], []]);
  const { hooks } = App.meta;
  for (const hook of [hooks.text, hooks.translate, hooks.message]) hook.call(['sync']);
  for (const hook of [hooks.merge, hooks.resolve]) await hook.promise(['async']);
  assert.deepEqual(fired.flat(), ['sync', 'sync', 'sync', 'async', 'async']);
});

const LIKELY_MEMBERS = [
  ...['signal', 'input', 'noInput', 'authority', 'identifier', 'fromJSON', 'clone', 'prompt', 'rest', 'text'],
  ...['translate', 'locale', 'lang', 'merge', 'deprecated', 'envFile', 'io', 'invocation', 'parent', 'color'],
];

check('attributes, methods and statics have likely names', async () => {
  const each = <Value>(value: Value) => Object.fromEntries(LIKELY_MEMBERS.map((name) => [name, value]));
  for (const Parent of [Base, Full, Full.with(command()), Full.with(commands({}))]) {
    assert.deepEqual(
      LIKELY_MEMBERS.filter((name) => name in Parent || name in Parent.prototype),
      [],
    );
  }
  const Attributes = Full.meta.subclass({ has: each({ default: 'mine' }) });
  assert.deepEqual((await Attributes.newWithOptions(line())).getAttributes(), each('mine'));
  const Methods = Full.with(role({ methods: each(() => 1), statics: each(() => 2) }));
  await Methods.newWithOptions(line());

  class Own extends Full.has({ signal: { isa: Str }, input: { isa: Str }, noInput: { isa: Bool } }) {
    static authority = 5;
    static identifier = () => 6;
    static fromJSON(text: string) {
      return text.length;
    }
    authority() {
      return 7;
    }
    fromJSON = 8;
  }
  const own = await Own.newWithOptions(line('--signal HUP --input a --no-input'));
  assert.equal(typed<string | undefined>()(own.signal), 'HUP');
  assert.deepEqual(own.getAttributes(), { signal: 'HUP', input: 'a', noInput: true });
  const Child = Own.has({ more: {} });
  const results = [Child.authority, Child.identifier(), Child.fromJSON('a'), own.authority(), own.fromJSON];
  assert.deepEqual(results, [5, 6, 1, 7, 8]);
});

check('a library, or the class itself, has the name of a likely type', () => {
  const Mine = typeLibrary('Mine', { Duration: subtype('Duration', { as: Str }), ByteSize: Str });
  const Job = Base.with(types(Mine)).meta.subclass({ has: { wait: { isa: 'Duration' }, size: { isa: 'ByteSize' } } });
  assert.deepEqual(new Job({ wait: 'long', size: 'big' }).getAttributes(), { wait: 'long', size: 'big' });
  for (const name of ['Duration', 'ByteSize', 'Date']) {
    const Own = Base.with(types()).meta.subclass({ name, has: { next: { isa: name } } });
    assert.ok(new Own({ next: new Own() }).next instanceof Own, name);
  }
});

check('a plugin builds its own Io', async () => {
  const stdout = sink();
  const io: Io = {
    argv: ['leaf'],
    env: {},
    cwd: '/',
    script: undefined,
    stdin: (async function* () {})(),
    stdout,
    stderr: { write() {} },
  };
  const redirecting: Plugin = {
    name: 'redirecting',
    apply({ hooks }) {
      hooks.executeCommand.tap('redirecting', (execution) => {
        const { run } = execution;
        execution.run = () => run(io);
      });
    },
  };
  class Leaf extends Base {
    run({ stdout }: Io) {
      stdout.write('ran;');
    }
  }
  const App = Base.with(commands({ leaf: Leaf }), redirecting);
  assert.deepEqual(await capture(App, { argv: ['leaf'] }), { code: 0, stdout: '', stderr: '' });
  const options: RunOptions = io;
  await (await App.newWithCommand(options)).run(io);
  new Leaf().run(io);
  assert.equal(stdout.text, 'ran;ran;ran;');
});

check('a plugin rewrites the words before they are parsed', async () => {
  const expanding: Plugin = {
    name: 'responseFiles',
    apply({ hooks }) {
      hooks.route.tap({ name: 'responseFiles', stage: -1000 }, (invocation) => {
        invocation.argv = invocation.argv.flatMap((word) => (word === '@mine' ? ['-n', '4'] : [word]));
      });
    },
  };
  const app = await Full.with(expanding)
    .has({ n: { isa: Int } })
    .newWithOptions(line('@mine @other'));
  assert.deepEqual([app.n, app.extraArgv], [4, ['@other']]);
});

check('a prefix that was unique keeps its meaning', async () => {
  class App extends Full.has({
    db: { isa: Shape({ host: Str, port: Optional(Int), ssl: Optional(Bool) }) },
    tag: { isa: ArrayOf(Str), default: ['kept'] },
    tty: { isa: Bool, default: true },
    index: { isa: Bool, default: true },
    debug: { isa: Bool, default: true, cli: { flag: 'xdebug', aliases: ['dbg-all'] } },
    envName: { isa: Str },
  }) {}
  for (const [text, expected] of [
    ['--db host=a --db port=1', { db: { host: 'a', port: 1 } }],
    ['--no-t', { tty: false, tag: ['kept'] }],
    ['--not', { tty: false, tag: ['kept'] }],
    ['--no-i', { index: false }],
    ['--no-in', { index: false }],
    ['--no-d', { debug: false }],
    ['--no-db', { debug: false }],
    ['--i', { index: true }],
    ['--env x', { envName: 'x' }],
  ] as const) {
    assertHas(await App.newWithOptions(line(text)), expected);
  }
  const Only = Full.has({ db: { isa: Shape({ host: Str }) } });
  assert.deepEqual((await Only.newWithOptions(line('--d host=a'))).db, { host: 'a' });
  for (const text of ['--he', '--us', '--vers', '--ma', '--sh', '--comp bash']) {
    assertHas(await capture(Only, captured(text)), { code: 0, stderr: '' });
  }
  await Only.newWithOptions(line('--no-c'));
});

check('a flag or variable of the author keeps a name that a nested one would have', async () => {
  const App = Full.has({
    db: { isa: Shape({ host: Str }), default: { host: 'inner' } },
    host: { isa: Str, env: 'APP_DB__HOST', cli: { flag: 'db.host' } },
    dbHost: { isa: Str },
  });
  const db = { host: 'inner' };
  assertHas(await App.newWithOptions(line('--db.host a --db-host b')), { db, host: 'a', dbHost: 'b' });
  const env = { APP_DB__HOST: 'a', APP_DB_HOST: 'b' };
  assertHas(await App.newWithOptions(line('', { env })), { db, host: 'a', dbHost: 'b' });
});

check('no more files are read than were, and lists are not joined', async () => {
  const home = folderWith({
    'a/.apprc': 'far: 1',
    'a/b/.apprc': 'tags: [near]',
    'a/b/.apprc.json': '{ "far": 2 }',
    'a/b/.env': 'APP_FAR=3',
    'system/app/config.yaml': 'far: 4',
    '.config/app/config.yaml': 'tags: [user]',
  });
  const App = Full.has({ far: { isa: Int }, tags: { isa: ArrayOf(Str) } });
  const options = line('', { cwd: `${home}/a/b`, env: { HOME: home, XDG_CONFIG_DIRS: `${home}/system` } });
  assert.deepEqual((await App.newWithOptions(options)).getAttributes(), { tags: ['near'] });
});
