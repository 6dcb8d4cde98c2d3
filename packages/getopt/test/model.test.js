import assert from 'node:assert/strict';
import { commandModel, firstArgumentOf, getopt, loadCommandModel } from '@alces/getopt';
import { Base, invocationOf } from '@alces/kernel';
import { ArrayOf, BigInteger, Bool, Enum, Int, Path, RecordOf, Str } from '@alces/types';
import { test } from 'uvu';

const pick = (object, keys) => Object.fromEntries(Object.keys(keys).map((key) => [key, object[key]]));
const assertHas = (object, expected) => assert.deepEqual(pick(object, expected), expected);

const variables = {
  name: 'variables',
  apply: (meta) =>
    meta.hooks.describe.tap('variables', ({ notes }) => {
      for (const attribute of ['token', 'debug'])
        notes.push({ topic: 'environment', term: attribute.toUpperCase(), attribute });
    }),
};

class BuildTool extends Base.with(getopt(), variables).has({
  mode: {
    isa: Enum('fast', 'safe'),
    required: true,
    default: 'safe',
    documentation: 'How',
    cli: { aliases: ['m'], group: 'Tuning' },
  },
  quiet: { isa: Bool, cli: { implies: { color: false, mode: 'fast', debug: true }, conflicts: 'limit' } },
  color: { isa: Bool },
  debug: { isa: Bool, cli: { hidden: true } },
  limit: { isa: BigInteger, default: 10n },
  define: { isa: RecordOf(Int), default: () => ({}) },
  token: { isa: Str, secret: true, default: 'hunter2' },
  files: { isa: ArrayOf(Path), required: true, cli: { positional: true } },
}) {}

test('the model is plain data that survives JSON and holds no secret', () => {
  const json = JSON.stringify(commandModel(BuildTool));
  assert.doesNotMatch(json, /hunter2/);
  const { path, options, parameters, notes } = JSON.parse(json);
  const option = Object.fromEntries(options.map((each) => [each.attribute, each]));
  assert.deepEqual([path, notes.map(({ term }) => term)], [['build-tool'], ['TOKEN']]);
  assertHas(option.mode, {
    longs: ['mode'],
    shorts: ['m'],
    spec: 'mode|m=s',
    choices: ['fast', 'safe'],
    required: false,
    default: 'safe',
    description: 'How',
    group: 'Tuning',
  });
  assertHas(option.quiet, {
    value: 'none',
    negatable: true,
    implies: ['--no-color', '--mode=fast'],
    conflicts: ['--limit'],
  });
  assertHas(option.limit, { type: 'integer', default: '10' });
  assertHas(option.define, { collects: 'record', placeholder: 'key=int', default: undefined });
  assertHas(option.token, { secret: true, variables: ['TOKEN'] });
  assertHas(option.helpFlag, { builtIn: true, negatable: false });
  assertHas(parameters[0], { label: '<files>', required: true, collects: 'list', format: 'path' });
});

test('the program is named by the call, the setting, the script or the class', async () => {
  const app = await BuildTool.newWithOptions({ argv: ['a'], script: '/usr/bin/make.it.mjs' });
  assert.equal(commandModel(app).name, 'make.it');
  assert.equal(commandModel(BuildTool.with(getopt({ name: 'set' }))).name, 'set');
  assert.deepEqual(commandModel(app, { name: 'called' }).path, ['called']);
  assert.throws(() => commandModel(Base), { code: 'missing-plugin' });
});

/** The least that a plugin must do to have one subcommand. */
const subcommand = (name, Class) => ({
  name: 'subcommand',
  apply({ hooks }) {
    hooks.describe.tap('subcommand', ({ children }) =>
      children.push({ name, aliases: ['s'], load: async () => Class }),
    );
    hooks.route.tap('subcommand', (invocation) => {
      invocation.delegate(Class, { name, argv: invocation.argv.toSpliced(firstArgumentOf(invocation), 1) });
    });
  },
});

const appOver = (specs) =>
  Base.with(getopt({ name: 'app' }), subcommand('sub', Base.with(getopt()).has(specs))).has({
    v: { isa: Bool },
    dir: { isa: Str },
  });

test('options of the classes above are global, on either side of the name', async () => {
  const App = appOver({ f: { isa: Bool }, dir: { isa: Str } });
  const app = await App.newWithOptions({ argv: ['--dir', 'sub', 'sub', '-fv', 'extra'] });
  const { instance: command } = invocationOf(app).child;
  assert.deepEqual(
    [app.getAttributes(), command.getAttributes()],
    [
      { v: true, dir: 'sub' },
      { f: true, dir: 'sub' },
    ],
  );
  assert.deepEqual([command.extraArgv, commandModel(command).path], [['extra'], ['app', 'sub']]);
});

test('before a command’s name, a plugin’s option is not the command’s of the same name', async () => {
  const App = appOver({ usage_: { isa: Str, cli: { flag: 'usage' } } });
  const app = await App.newWithOptions({ argv: ['--usage', '-v', 'sub', '--usage', 'x'] });
  assert.deepEqual([app.helpFlag, app.v, invocationOf(app).child.instance.usage_], [true, true, 'x']);
});

test('defaults and implied values that JSON lacks are still shown', () => {
  const App = Base.with(getopt()).has({
    re: { default: /a+/ },
    set: { default: new Set([1]), cli: { implies: { re: { x: 1 } } } },
  });
  assert.deepEqual(
    commandModel(App)
      .options.slice(1)
      .map((option) => [option.default, option.implies]),
    [
      ['/a+/', []],
      [[1], ['--re={"x":1}']],
    ],
  );
});

test('subcommands are modelled by name until they are loaded', async () => {
  const App = appOver({ f: { isa: Bool } });
  assertHas(commandModel(App).commands[0], { path: ['app', 'sub'], loaded: false });
  const [sub] = (await loadCommandModel(App)).commands;
  assert.deepEqual(
    sub.options.map(({ label, global }) => [label, global]),
    [
      ['--help', true],
      ['-f', false],
      ['-v', true],
      ['--dir', true],
    ],
  );
  assert.deepEqual(await loadCommandModel(App, { path: ['s'] }), sub);
  await assert.rejects(loadCommandModel(App, { path: ['x'] }), { code: 'no-such-command' });
  await assert.rejects(loadCommandModel(appOver({ v: { isa: Int } })), { code: 'flag-clash' });
});

test.run();
