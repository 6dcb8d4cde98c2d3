import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandsIn } from '@alces/commands';
import { loadCommandModel } from '@alces/getopt';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { folderWith, node, projectWith } from '../../../test/support/index.js';
import { appWith } from './support.js';

const printing = (label) => `import { Base } from '@alces/kernel';
console.log('loaded ${label}');
export default class extends Base { run() { console.log('ran ${label}'); } }`;

const program = (map) => `import { commands, commandsIn } from '@alces/commands';
import { Base } from '@alces/kernel';
await Base.with(commands(${map})).main();`;

const empty = (...names) => folderWith(Object.fromEntries(names.map((name) => [name, ''])));

const pathsIn = (map) =>
  Object.entries(map).flatMap(([name, { commands = {} }]) => [
    name,
    ...pathsIn(commands).map((end) => `${name} ${end}`),
  ]);

test('files are commands and folders are nested ones, and only those on the path load', () => {
  const cwd = projectWith({
    'app.js': program(`commandsIn(new URL('./my %23commands', import.meta.url))`),
    'my #commands/add.js': printing('add'),
    'my #commands/add.ts': 'not this one',
    'my #commands/db/dumpAll.mjs': printing('dump'),
    'my #commands/remote/index.js': printing('remote'),
    'my #commands/remote/add.js': printing('remote add'),
    'my #commands/tag.js': printing('tag'),
    'my #commands/tag/list.js': printing('tag list'),
  });
  const output = (...argv) => node(['app.js', ...argv], { cwd }).stdout;
  assert.equal(output('add'), 'loaded add\nran add\n');
  assert.equal(output('db', 'dump-all'), 'loaded dump\nran dump\n');
  assert.equal(output('remote'), 'loaded remote\nran remote\n');
  assert.equal(output('remote', 'add'), 'loaded remote\nloaded remote add\nran remote add\n');
  assert.equal(output('tag', 'list'), 'loaded tag\nloaded tag list\nran tag list\n');
});

test('Markdown beside a module or in a folder is its description, unless the class has one', async () => {
  const folder = projectWith({
    'add.js': printing('add').replace(/^console.*/m, ''),
    'add.md': 'Add a task. At the end.',
    'own.js': `import { command } from '@alces/commands';
      import { Base } from '@alces/kernel';
      export default Base.with(command({ description: 'Its own.' }));`,
    'own.md': 'Not this.',
    'tag/index.md': '# NAME\n\ntag - work with tags',
    'tag/list.js': '',
  });
  const { commands } = await loadCommandModel(appWith(commandsIn(folder)), { depth: 1 });
  assert.deepEqual(
    commands.slice(0, 3).map(({ abstract }) => abstract),
    ['Add a task', 'Its own', 'work with tags'],
  );
  assert.equal(commands[0].description, 'Add a task. At the end.');
});

test('what is no command is left out', () => {
  const others = 'index.js _shared.js .hidden.js a.d.ts a.js.map a.test.js b.spec.ts a.md data/x.json _lib/x.js';
  const folder = empty('a.js', 'Some_Command.cjs', 'HTTPServer.ts', '__proto__.js', ...others.split(' '));
  assert.deepEqual(pathsIn(commandsIn(pathToFileURL(folder))), ['http-server', 'some-command', 'a']);
});

test('exclusions and the naming rule are the author’s', () => {
  const folder = empty('a.js', 'b.js', 'lib/x.js', 'tag/a.js', 'tag/oldOne.js', 'tag/oldTwo.js');
  assert.deepEqual(pathsIn(commandsIn(folder, { exclude: ['a', 'lib', /old/g] })), ['b', 'tag', 'tag a']);
  const name = (file, path) => (/^(?:b|lib|tag\/old.*)$/.test(path) ? undefined : file.toUpperCase());
  assert.deepEqual(pathsIn(commandsIn(folder, { name })), ['A', 'TAG', 'TAG A']);
});

test('a bad folder is the author’s mistake', () => {
  assert.throws(() => commandsIn('./commands'), { code: 'bad-folder', message: /import\.meta\.url/ });
  assert.throws(() => commandsIn(join(empty(), 'absent')), { code: 'bad-folder', message: /absent .*ENOENT/ });
  assert.throws(() => commandsIn(empty('a_b.js', 'aB.js')), { code: 'command-clash', message: /aB and a_b/ });
  assert.throws(() => commandsIn(empty(), { exclude: 'a' }), { code: 'bad-setting' });
});

test('lazy commands and built-ins work in a bundle, where generating code is forbidden', () => {
  const project = projectWith({ 'app.js': program(`{ add: () => import('./add.js') }`), 'add.js': printing('add') });
  const outfile = join(folderWith(), 'app.mjs');
  buildSync({ entryPoints: [join(project, 'app.js')], outfile, bundle: true, minify: true, format: 'esm' });
  const answer = (word) => node(['--disallow-code-generation-from-strings', outfile, word]);
  assert.equal(answer('add').stdout, 'loaded add\nran add\n');
  assert.equal(answer('version').stdout, 'app (version unknown)\n');
  assert.match(answer('dad').stderr, /did you mean "add"/);
});

test.run();
