import assert from 'node:assert/strict';
import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { config } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base, DefinitionError } from '@alces/kernel';
import { ArrayOf, Int, Path, Str } from '@alces/types';
import { getDefaultSearchPlaces } from 'cosmiconfig';
import { globalConfigSearchPlaces } from 'cosmiconfig/dist/defaults.js';
import { test } from 'uvu';
import { folderWith, run, thrownBy } from '../../../test/support/index.js';
import { errorsOf, homeWith, load, program, valuesOf } from './program.js';

function textFor(place, port) {
  if (place.endsWith('package.json')) return `{ "app": { "port": ${port} } }`;
  if (/\.c?js$/.test(place)) return `module.exports = { port: ${port} };`;
  return place.endsWith('.mjs') ? `export default { port: ${port} };` : `{ "port": ${port} }`;
}

test("cosmiconfig's places are searched, in its order", async () => {
  const Class = program({ scripts: true });
  const global = globalConfigSearchPlaces.map((place) => `~/.config/app/${place}`);
  for (const places of [getDefaultSearchPlaces('app'), global]) {
    const files = Object.fromEntries(places.map((place, at) => [place, textFor(place, at)]));
    const { values, warnings } = await load(files, { Class });
    const [first, ...others] = places.map((place) => (place.startsWith('~') ? place : `~/project/${place}`));
    assert.deepEqual(values, { port: 0 });
    assert.deepEqual(warnings, [`warning: using ${first}, and not ${others.join(' or ')}`]);
  }
});

test('TOML, JSONC and INI files are found too', async () => {
  assert.deepEqual(await valuesOf({ '.apprc.toml': 'port = 1', '~/.config/app/config.ini': 'name = a' }), {
    port: 1,
    name: 'a',
  });
  assert.deepEqual(await valuesOf({ '.config/apprc.jsonc': '{"port": 2}' }), { port: 2 });
});

test("the nearest project file goes over the user's, and farther ones are not read", async () => {
  const files = {
    '~/.apprc': 'port: 1\nname: user\ntags: [a]\nheaders: {a: "1", b: "1"}',
    '.apprc': 'ratio: 0.5',
    'a/.apprc': 'port: 2\ntags: [b]\nheaders: {b: "2"}',
    'a/b/c/file': '',
  };
  const expected = { port: 2, name: 'user', tags: ['b'], headers: { a: '1', b: '2' } };
  assert.deepEqual(await valuesOf(files, { cwd: 'a/b/c' }), expected);
});

test('flags go over variables, those over files, and files over defaults', async () => {
  const Class = program({}, Object.fromEntries([...'abcde'].map((name) => [name, { isa: Str, default: 'attribute' }])));
  const values = await valuesOf(
    { '.apprc': 'a: file\nb: file\nc: file' },
    { Class, argv: ['-a', 'flag'], env: { APP_A: 'env', APP_B: 'env' }, defaults: { a: 'd', b: 'd', c: 'd', d: 'd' } },
  );
  assert.deepEqual(values, { a: 'flag', b: 'env', c: 'file', d: 'd', e: 'attribute' });
});

test('the search ends at the home folder, whose file is read once, also through a link', async () => {
  const top = folderWith({ '.apprc': 'port: 1', 'me/.apprc': 'prot: 2', 'me/project/file': '' });
  symlinkSync(join(top, 'me'), join(top, 'link'));
  const { codes } = await load({}, { home: join(top, 'me'), env: { HOME: join(top, 'link') } });
  assert.deepEqual(codes, ['unknown-key']);
  const outside = folderWith({ '.apprc': 'port: 1', 'me/project/file': '' });
  assert.deepEqual(await valuesOf({}, { home: join(outside, 'me') }), {});
  assert.deepEqual(await valuesOf({}, { home: join(outside, 'me'), env: { HOME: undefined } }), { port: 1 });
});

test('the home folder comes from the variables of the run', async () => {
  const other = folderWith({ '.apprc': 'port: 1', 'xdg/app/config.yaml': 'port: 2' });
  assert.deepEqual(await valuesOf({}, { env: { HOME: '', USERPROFILE: other } }), { port: 1 });
  assert.deepEqual(await valuesOf({}, { env: { XDG_CONFIG_HOME: join(other, 'xdg') } }), { port: 2 });
  const files = { '~/.config/app/config': 'port: 3', 'xdg/app/config': 'port: 4' };
  assert.deepEqual(await valuesOf(files, { env: { XDG_CONFIG_HOME: 'xdg' } }), { port: 3 });
});

test('the author can change the places', async () => {
  const files = {
    '.apprc': 'port: 1',
    'etc/app.conf': 'port = 2',
    '~/etc/app.conf': 'name = home',
    '~/mine': 'name: mine',
  };
  assert.deepEqual(await valuesOf(files, { Class: program({ places: ['etc/app.conf'] }) }), { port: 2, name: 'home' });
  assert.deepEqual(await valuesOf(files, { Class: program({ userPlaces: ['~/mine'] }) }), { port: 1, name: 'mine' });
  const system = join(folderWith({ 'app.yaml': 'name: system' }), 'app.yaml');
  assert.deepEqual(await valuesOf(files, { Class: program({ places: [], userPlaces: [system] }) }), { name: 'system' });
  assert.deepEqual(await valuesOf({ '~/.apprc': 'port: 5' }, { Class: program({ userPlaces: ['~/.apprc'] }) }), {
    port: 5,
  });
});

test('a package.json counts only when it has the key', async () => {
  const above = { '.apprc': 'port: 1' };
  const near = (text) => ({ ...above, 'a/package.json': text });
  for (const text of ['{"name": "app", "bin": {"app": "x"}}', '{"x": {"app": {}}}', '{"name": "app",,', '', '\0\xff']) {
    assert.deepEqual(await valuesOf(near(text), { cwd: 'a' }), { port: 1 }, text);
  }
  const text = '\uFEFF{\n"name": "x",\n"app": {\n"port": 2}}';
  assert.deepEqual(await valuesOf(near(text), { cwd: 'a' }), { port: 2 });
  assert.deepEqual(await valuesOf(near(Buffer.from(text, 'utf16le')), { cwd: 'a' }), { port: 2 });
  assert.deepEqual(await errorsOf(near(text.replace('2', '"x"')), { cwd: 'a' }), [
    '~/project/a/package.json:4: port: expected an integer, got "x"',
  ]);
  assert.deepEqual(await errorsOf({ 'package.json': '{"app": {"port": 2}\n"x": 1}' }), [
    '~/project/package.json:2: invalid JSON: expected a comma before this',
  ]);
  assert.match((await errorsOf({ 'package.json': '{"app": 3}' }))[0], /the key "app" takes an object/);
  assert.match(
    (await errorsOf({ 'package.json': '{}' }, { argv: ['--config', 'package.json'] }))[0],
    /has no key "app"/,
  );
});

test('--configfile, --config and a variable replace the search, and --no-config skips it', async () => {
  const files = { '~/.apprc': 'name: user', '.apprc': 'port: 1', 'other.txt': 'port = 2', '~/third': 'port: 3' };
  assert.deepEqual(await valuesOf(files, { argv: ['--configfile', 'other.txt'] }), { port: 2 });
  assert.deepEqual(await valuesOf(files, { argv: ['--config=~/third'], env: { APP_CONFIGFILE: 'other.txt' } }), {
    port: 3,
  });
  assert.deepEqual(await valuesOf(files, { env: { APP_CONFIGFILE: 'other.txt' } }), { port: 2 });
  assert.deepEqual(await valuesOf(files, { argv: ['--no-config'], env: { APP_CONFIGFILE: 'other.txt' } }), {});
  assert.deepEqual(await valuesOf(files, { argv: ['--no-config', '--config', 'other.txt'] }), { port: 2 });
  assert.deepEqual(await valuesOf(files, { argv: ['--config', '/dev/null'] }), {});
});

test('a named file that is missing is an error of the flag or the variable', async () => {
  const missing = '~/project/nope cannot be read: there is no such file';
  assert.deepEqual(await errorsOf({}, { argv: ['--configfile', 'nope'] }), [`--configfile: ${missing}`]);
  assert.deepEqual(await errorsOf({}, { env: { APP_CONFIGFILE: 'nope' } }), [`APP_CONFIGFILE: ${missing}`]);
  assert.match((await errorsOf({}, { argv: ['--config', '.'] }))[0], /cannot be read: it is a folder/);
  assert.match((await errorsOf({}, { argv: ['--config='] }))[0], /"" cannot be read/);
});

test('configfile has a default path; no flag: that file is read', async () => {
  const port = { isa: Int };
  class Built extends program({}, { port, '+configfile': { builder: true } }) {
    buildConfigfile() {
      return 'site.yaml';
    }
  }
  const classes = [
    program({ configfile: 'site.yaml' }, { port }),
    program({ configfile: 'other.yaml' }, { port, '+configfile': { default: 'site.yaml' } }),
    program({}, { port, configfile: { isa: Path, default: 'site.yaml' } }),
    program({}, { port, stage: { default: 'site' }, '+configfile': { default: (self) => `${self.stage}.yaml` } }),
    program({}, { port }).with(config('app', { configfile: 'site.yaml' })),
    Built,
  ];
  const files = { 'site.yaml': 'port: 1', 'other.yaml': 'port: 2', '.apprc': 'port: 3' };
  for (const Class of classes) {
    assert.equal((await valuesOf(files, { Class })).port, 1);
    assert.equal((await valuesOf(files, { Class, argv: ['--configfile', 'other.yaml'] })).port, 2);
    assert.equal((await valuesOf(files, { Class, argv: ['--no-config'] })).port, undefined);
    assert.equal((await valuesOf({ '.apprc': 'port: 3' }, { Class })).port, 3);
  }
  assert.equal((await valuesOf(files, { Class: classes[3], argv: ['--stage', 'other'] })).port, 2);
  assert.equal((await valuesOf(files, { defaults: { configfile: 'other.yaml' } })).port, 2);
});

test('a configfile that is a list names several files, and the later wins', async () => {
  const Class = program({}, { port: { isa: Int }, name: { isa: Str }, configfile: { isa: ArrayOf(Path) } });
  const { port, name } = await valuesOf(
    { a: 'port: 1\nname: a', b: 'port: 2' },
    { Class, argv: ['--configfile=a', '--configfile=b'] },
  );
  assert.deepEqual([port, name], [2, 'a']);
});

test("the flags give way to the author's attributes", async () => {
  const Class = program(
    {},
    { config: { isa: Str }, noConfig: { default: true }, showConfig: { default: true }, port: { isa: Int } },
  );
  const values = await valuesOf({ '.apprc': 'port: 1' }, { Class, argv: ['--config', 'x'] });
  assert.deepEqual(values, { config: 'x', noConfig: true, showConfig: true, port: 1 });
});

test('a pipe, a device or a broken link at a place is an error, and a folder is passed over', async () => {
  const [pipe, device, broken, loop] = Array.from({ length: 4 }, () => homeWith());
  run('mkfifo', [join(pipe, 'project/.apprc'), join(pipe, 'project/package.json')]);
  symlinkSync('/dev/zero', join(device, 'project/.apprc'));
  symlinkSync('nowhere', join(broken, 'project/.apprc'));
  symlinkSync('.apprc', join(loop, 'project/.apprc'));
  const reasonIn = async (home, argv) => (await errorsOf({}, { home, argv }))[0].split('cannot be read: ')[1];
  assert.equal(await reasonIn(pipe, []), 'it is not a regular file');
  assert.equal(await reasonIn(pipe, ['--config', '.apprc']), 'nothing was written to this pipe');
  assert.equal(await reasonIn(device, []), 'it is not a regular file');
  assert.equal(await reasonIn(broken, []), 'there is no such file');
  assert.equal(await reasonIn(loop, []), 'its links go round in a circle');
  assert.deepEqual(await valuesOf({ '.apprc/file': '', '.apprc.json': '{"port": 1}', '.config': '' }), { port: 1 });
});

test('a found file that may not be read is an error', async () => {
  const home = homeWith({ '.apprc': 'port: 1', '~/.apprc': '' });
  chmodSync(home, 0o755);
  // Loads the chunk first, since the package itself may be out of an unprivileged user's reach.
  await valuesOf({}, { home });
  chmodSync(join(home, 'project/.apprc'), 0);
  const root = process.geteuid() === 0;
  if (root) process.seteuid(65534);
  try {
    assert.deepEqual(await errorsOf({}, { home }), ['~/project/.apprc: cannot be read: permission denied']);
  } finally {
    if (root) process.seteuid(0);
  }
});

test('the hint for an ignored script names the flag that the program has', async () => {
  const hintUnder = async (...plugins) => {
    const { warnings } = await load({ '.apprc.cjs': '' }, { Class: Base.with(...plugins, config('app')) });
    return /\((.*)\)$/.exec(warnings[0])?.[1];
  };
  assert.equal(await hintUnder(getopt({ builtIns: { configfile: ['rc', 'c'] } })), 'name it with --rc if you trust it');
  assert.equal(await hintUnder(getopt({ builtIns: { configfile: false } })), undefined);
  assert.equal(await hintUnder(), undefined);
});

test("someone else's folder runs none of their code", async () => {
  const code = "require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = { port: 9 };";
  const ignored = (name) =>
    `warning: ~/project/${name} was ignored, since reading it would run its code (name it with --configfile if you trust it)`;
  const cases = [
    [{ 'app.config.cjs': code }, {}, [ignored('app.config.cjs')]],
    [{ '.config/config.cjs': code.replace('/ran', '/../ran') }, {}, []],
    [{ '.apprc': '{"$import": "x.CJS"}', 'x.CJS': code }, {}, [ignored('x.CJS')]],
    [{ 'a.json': '{"$import": "x.cjs"}', 'x.cjs': code }, { argv: ['--config', 'a.json'] }, [ignored('x.cjs')]],
    [{ 'x.cjs': code }, { env: { APP_CONFIGFILE: 'x.cjs' } }, [ignored('x.cjs')]],
    [{ 'x.cjs': code }, { Class: program({ configfile: 'x.cjs' }) }, [ignored('x.cjs')]],
    [{ '.apprc.ts': code }, {}, [ignored('.apprc.ts')]],
  ];
  for (const [files, options, expected] of cases) {
    const { values, warnings, home } = await load(files, options);
    assert.deepEqual([values, warnings], [{}, expected]);
    assert.equal(existsSync(join(home, 'project/ran')), false);
  }
  const { values, home } = await load({ 'x.cjs': code }, { argv: ['--config', 'x.cjs'] });
  assert.deepEqual(values, { port: 9 });
  assert.equal(existsSync(join(home, 'project/ran')), true);
});

test('config works without getopt and env', async () => {
  const Class = Base.with(config('app')).has({ port: { isa: Int, required: true } });
  assert.deepEqual(await valuesOf({ '.apprc': 'port: 1' }, { Class }), { port: 1 });
  assert.deepEqual(new Class({ port: 2 }).getAttributes(), { port: 2 });
});

test('the notes name the places', () => {
  const terms = (settings) =>
    program(settings, {})
      .meta.describe()
      .notes.flatMap(({ topic, term }) => (topic === 'files' ? term : []));
  assert.deepEqual(terms(), ['~/.apprc', '$XDG_CONFIG_HOME/app/config', '.apprc', 'package.json']);
  assert.deepEqual(terms({ configfile: '/etc/app', places: ['app.ini'], userPlaces: [] }), ['/etc/app', 'app.ini']);
});

test('a bad setting is a definition error', () => {
  const cases = [
    [[], /expected the program's name/],
    [['@me/app'], /expected the program's name/],
    [['app', null], /expected an object/],
    [['app', { script: true }], /unknown key "script" \(did you mean "scripts"\?\)/],
    [['app', { constructor: 1 }], /unknown key "constructor"/],
    [['app', { places: '.apprc' }], /places must be a list of relative paths/],
    [['app', { places: ['/etc/apprc'] }], /places must be a list of relative paths/],
    [['app', { userPlaces: ['.apprc'] }], /userPlaces must be/],
    [['app', { unknownKeys: 'ignore' }], /unknownKeys must be "error" or "warn"/],
    [['app', { scripts: 'no' }], /scripts must be true or false/],
  ];
  for (const [args, message] of cases) {
    const error = thrownBy(() => config(...args));
    assert.ok(error instanceof DefinitionError);
    assert.equal(error.code, 'bad-setting');
    assert.match(error.message, message);
  }
  assert.equal(Base.with(config('app'), config('app')).meta.plugins.length, 2);
  assert.match(thrownBy(() => new (program())({ configfile: 1 })).message, /expected a path, got 1/);
});

test.run();
