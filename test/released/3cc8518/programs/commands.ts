import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import {
  type CommandExecution,
  type CommandMap,
  type CommandPreparation,
  type CommandSearch,
  type CommandsSettings,
  checkCommands,
  command,
  commands,
  commandsIn,
  type FolderSettings,
  type RunnableCommand,
} from '@alces/commands';
import { loadCommandModel } from '@alces/getopt';
import { type AnyClass, Base, DefinitionError, type Plugin } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { Bool, Int, Str } from '@alces/types';
import { usage } from '@alces/usage';
import {
  assertHas,
  captured,
  check,
  definitionCode,
  folderWith,
  line,
  refusalOf,
  rejectionOf,
  typed,
  untyped,
} from './support/checks.js';

const about = { abstract: 'ORDERDOC', description: 'ORDERPROSE', format: '%c ORDERFORM', aliases: ['buy'] };

class Order extends Base.with(command({ ...about, strict: true })).has({
  item: { isa: Str, default: 'tea', cli: { positional: true } },
  count: { isa: Int, default: 1 },
}) {
  declare readonly app: Shop;

  async validateArgs(extraArgv: readonly string[]) {
    if (this.item === 'moose' && extraArgv.length === 0) this.usageError('NOT FOR SALE');
  }

  run() {
    console.log([this.commandPath.join('/'), this.count, this.item, this.app.verbose].join(' '));
  }
}

const map: CommandMap = {
  order: Order,
  open: () => Promise.resolve({ default: Open }),
  staff: { commands: { list: { load: () => Open, aliases: 'ls' } }, abstract: 'STAFFDOC' },
  secret: { load: Order, hidden: true },
};

class Shop extends Base.with(commands({ order: Order })).has({
  verbose: { isa: Bool, default: false, cli: { aliases: ['v'] } },
}) {}

class Open extends Shop {
  run() {
    console.log([this.commandPath.join('/'), this.verbose, ...this.extraArgv].join(' '));
    return 3;
  }
}

const { secret: _, ...listed } = map;
const shop = (settings?: CommandsSettings, more: CommandMap = {}) =>
  Shop.with(commands({ ...listed, ...more }, settings));
const printed = async (App: Parameters<typeof capture>[0], text: string) => (await capture(App, captured(text))).stdout;

check('words lead to commands, and options go on either side', async () => {
  for (const [text, code, stdout] of [
    ['order', 0, 'order 1 tea false\n'],
    ['-v buy eggs --count 2', 0, 'order 2 eggs true\n'],
    ['order -v', 0, 'order 1 tea true\n'],
    ['open a', 3, 'open false a\n'],
    ['staff -v ls', 3, 'staff/list true\n'],
  ] as const) {
    assert.deepEqual(await capture(shop(), captured(text)), { code, stdout, stderr: '' }, text);
  }
  const refused = await capture(shop(), captured('order moose'));
  assert.deepEqual([refused.code, refused.stdout, refused.stderr.includes('NOT FOR SALE')], [2, '', true]);
});

check('the settings of commands(), and the built-in commands', async () => {
  assert.equal(await printed(shop({ defaultCommand: 'order' }), '--count 2'), 'order 2 tea false\n');
  assert.equal(await printed(shop({ defaultArgs: ['order', 'jam'] }), ''), 'order 1 jam false\n');
  assert.equal(await printed(shop({ prefixes: true }), 'st l'), 'staff/list false\n');
  assert.match(await printed(shop({ version: '4.5', license: 'LICENCE' }), 'version'), /4\.5.*LICENCE/s);
  assert.match(await printed(shop({ groups: { GROUP: ['staff'] } }), 'commands'), /GROUP.*STAFFDOC.*ORDERDOC/s);
  const Helpful = shop({}, { secret: { load: Open, hidden: true } }).with(usage());
  assert.match(await printed(Helpful, ''), /^(?!.*secret).*ORDERDOC/s);
  assert.equal(await printed(Helpful, 'secret'), 'secret false\n');
  assert.match(await printed(Helpful, 'help order'), /ORDERPROSE.*order ORDERFORM|order ORDERFORM.*ORDERPROSE/s);
  assert.equal(await printed(Helpful, 'help order'), await printed(Helpful, 'order --help'));
  assert.equal(await printed(shop({}, { help: Open }), 'help'), 'help false\n');
});

check('an app with a run of its own takes a first word that is no command', async () => {
  class Own extends Shop.has({ file: { isa: Str, cli: { positional: true } } }) {
    run() {
      console.log(this.file);
    }
  }
  assert.equal(await printed(Own, 'notes.txt'), 'notes.txt\n');
});

check('the codes of wrong words', async () => {
  const Bare = shop({ prefixes: true, builtIns: { help: false, commands: true, version: 'hidden' } });
  for (const [text, code] of [
    ['oder', 'unknown-command'],
    ['o', 'ambiguous-command'],
    ['', 'missing-command'],
    ['order a b', 'unexpected-argument'],
  ]) {
    assert.deepEqual(await refusalOf(Bare.newWithCommand(line(text))), [code], text);
  }
});

check('what the app and its commands can ask', async () => {
  const made: RunnableCommand = await Shop.newWithCommand(line('buy', { defaults: { count: 3 }, script: '/bin/s.js' }));
  assert.ok(made instanceof Order);
  assertHas(made, { count: 3, commandPath: ['order'] });
  assertHas(made.app, { programName: 's', programPath: '/bin/s.js' });
  assert.deepEqual(typed<string[]>()(made.app.commandNames()).sort(), ['commands', 'help', 'order', 'version']);
  assert.deepEqual(Shop.commandNames(), made.app.commandNames());
  assert.equal((await Shop.commandFor('buy'))?.meta.findAttribute('count')?.name, 'count');
  assert.deepEqual([await made.app.commandFor('none'), new Order().app], [undefined, undefined]);
  const model = await loadCommandModel(shop(), { name: 'shop', path: ['order'] });
  assertHas(model, { name: 'order', aliases: ['buy'], abstract: 'ORDERDOC', strict: true, loaded: true });
  assertHas(
    model.options.find(({ attribute }) => attribute === 'verbose'),
    { global: true },
  );
  await checkCommands(shop());
});

check('findCommand, prepareCommand and executeCommand', async () => {
  const mine: Plugin = {
    name: 'mine',
    apply({ hooks }) {
      hooks.findCommand.tap('mine', (search: CommandSearch) => {
        if (search.word === 'quit') search.invocation.finish(9);
        if (search.name === undefined) Object.assign(search, { name: 'order', argv: [search.word] });
      });
      hooks.prepareCommand.tapPromise('mine', async (preparation: CommandPreparation) => {
        preparation.class = Order.has({ '+count': { default: preparation.name.length } });
        preparation.argv = [...preparation.argv, '-v'];
      });
      hooks.executeCommand.tap('mine', (execution: CommandExecution) => {
        const { run, invocation, instance } = execution;
        execution.run = (io) => run(io).then(() => io.stdout.write(`${invocation.name} ${instance instanceof Order}`));
      });
    },
  };
  assert.equal(await printed(Shop.with(mine), 'jam'), 'order 5 jam true\norder true');
  assert.equal((await capture(Shop.with(mine), captured('quit'))).code, 9);
});

check('commandsIn', async () => {
  const source = `import { Base } from '${import.meta.resolve('@alces/kernel')}';
    export default class extends Base { run() { console.log(this.commandPath.join('/')); } }`;
  const names = ['addUser.mjs', 'tag/list.mjs', 'shared.mjs', 'old.mjs', '_private.mjs', 'a.test.mjs'];
  const folder = folderWith({ ...Object.fromEntries(names.map((name) => [name, source])), 'addUser.md': 'USERDOC.' });
  const settings: FolderSettings = { exclude: ['shared', /^ol/] };
  const App = Base.with(usage(), commands(commandsIn(pathToFileURL(folder), settings)));
  assert.deepEqual([await printed(App, 'add-user'), await printed(App, 'tag list')], ['add-user\n', 'tag/list\n']);
  assert.match(await printed(App, '--help'), /^(?!.*(?:shared|old|private)).*USERDOC/s);
  const name = (file: string, path: string) => (path === 'old' ? file.toUpperCase() : undefined);
  assert.deepEqual(Object.keys(commandsIn(folder, { name })), ['OLD']);
});

const app = (map: CommandMap, settings?: CommandsSettings) => Base.with(commands(map, settings));
const start = (map: CommandMap, settings?: CommandsSettings) => app(map, settings).newWithCommand(line('a'));
const runnable = (Parent: AnyClass) => Parent.meta.subclass({ methods: { run() {} } });

for (const [code, action] of Object.entries({
  'bad-setting': async () => commands({}, untyped({ prefixs: true })),
  'bad-command': async () => start({ a: () => 5 }),
  'command-not-loaded': async () => start({ a: () => Promise.reject(new Error('no')) }),
  'command-clash': async () => start({ a: Order, b: { load: Order, aliases: 'a' } }),
  'no-such-command': async () => app({ a: Order }, { defaultCommand: 'none' }).newWithCommand(line()),
  'bad-folder': async () => commandsIn('relative'),
  'hidden-member': async () => start({ a: runnable(Base.has({ app: {} })) }),
  'missing-method': async () => (await start({ a: Base.has({}) })).run(),
  'bad-commands': async () => checkCommands(app({ a: Base.has({}) })),
})) {
  check(`the DefinitionError ${code}`, async () => assert.equal(definitionCode(await rejectionOf(action())), code));
}

check('checkCommands has the mistakes one by one', async () => {
  const error = await rejectionOf(checkCommands(app({ a: Base.has({}), b: () => 5 })));
  assert.ok(error instanceof DefinitionError);
  assert.deepEqual((error.cause as AggregateError).errors.map(definitionCode).sort(), [
    'bad-command',
    'missing-method',
  ]);
});
