import assert from 'node:assert/strict';
import { checkCommands, command } from '@alces/commands';
import { loadCommandModel } from '@alces/getopt';
import { test } from 'uvu';
import { appWith, ask, echoing, lazily } from './support.js';

function program(settings) {
  const { map, loads } = lazily({
    remove: echoing('remove'),
    show: echoing('show', {}, { renamedFrom: ['display', 'cat'] }),
    sync: echoing('sync', {}, { deprecated: 'use "push"' }),
  });
  const all = {
    ...map,
    remove: { load: map.remove, renamedFrom: 'delete' },
    tag: { renamedFrom: 'label', deprecated: true, commands: { list: echoing('tag list') } },
  };
  return { loads, App: appWith(all, settings) };
}

async function outcome(App, line) {
  const { code, stdout, stderr } = await ask(App, line);
  return [code, JSON.parse(stdout).ran, stderr];
}

test('a former name runs the command, with one warning', async () => {
  const { App, loads } = program();
  const warning = (old, name) => `warning: the command "${old}" has been renamed to "${name}"\n`;
  assert.deepEqual(await outcome(App, 'delete'), [0, 'remove', warning('delete', 'remove')]);
  assert.deepEqual(loads, ['remove']);
  assert.deepEqual(await outcome(App, 'cat'), [0, 'show', warning('cat', 'show')]);
  assert.deepEqual(await outcome(App, 'show'), [0, 'show', '']);
  assert.deepEqual((await App.newWithCommand({ argv: ['cat'], stderr: { write() {} } })).commandPath, ['show']);
  assert.equal(await App.commandFor('display'), await App.commandFor('show'));
  assert.equal((await ask(App, 'help delete')).stderr, warning('delete', 'remove'));
});

test('a former name is not listed, suggested or reached by its start', async () => {
  const { App } = program({ prefixes: true });
  assert.doesNotMatch((await ask(App, 'commands')).stdout + App.commandNames(), /delete|display|cat|label/);
  for (const word of ['delet', 'displ'])
    assert.equal((await ask(App, word)).stderr, `error: unknown command "${word}"\n`);
});

test('a deprecated command warns whoever names it, and is marked in the model', async () => {
  const { App } = program({ defaultCommand: 'sync' });
  assert.deepEqual(await outcome(App, 'sync'), [0, 'sync', 'warning: the command "sync" is deprecated (use "push")\n']);
  assert.deepEqual(await outcome(App, 'tag list'), [0, 'tag list', 'warning: the command "tag" is deprecated\n']);
  assert.deepEqual(await outcome(App, ''), [0, 'sync', '']);
  const { commands } = await loadCommandModel(App);
  assert.deepEqual(
    commands.slice(1, 4).map(({ deprecated }) => deprecated),
    [undefined, 'use "push"', ''],
  );
});

test('a former name cannot be another command’s', async () => {
  const Show = echoing('show', {}, { renamedFrom: 'list' });
  await assert.rejects(appWith({ list: echoing('list'), show: Show }).newWithCommand({ argv: [] }), {
    code: 'command-clash',
  });
  await assert.rejects(checkCommands(appWith({ list: echoing('list'), show: () => Show })), /"list" would run/);
  assert.throws(() => command({ renamedFrom: 'two words' }), { code: 'bad-setting' });
  assert.throws(() => command({ deprecated: 2 }), { code: 'bad-setting' });
});

test.run();
