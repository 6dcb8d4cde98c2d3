import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { folderWith, run } from '../../../test/support/index.js';
import { built, filesIn, printed } from './support.js';

const sourceOf = (word) => `const [how] = process.argv.slice(2);
  const words = { greet() { return this.onlyInGreet ?? '${word}'; } };
  console.log(how === 'lazy' ? (await import('./lazy.js')).default : words.greet());
  if (how === 'handled') process.on('uncaughtException', () => {});
  if (how === 'throw' || how === 'handled') setTimeout(() => { throw new Error('planned'); });
  if (how === 'reject') throw new Error('planned');
  if (how === 'kill') process.kill(process.pid, 'SIGTERM');
  if (how === 'fail') process.exit(3);
  if (how === 'exit') process.exit();`;

const build = (word, ...flags) =>
  built(folderWith({ 'app.mjs': sourceOf(word), 'lazy.js': 'export default "lazy";' }), ['app.mjs', ...flags]);

const program = build('hello');
const HELLO = printed('hello\n');

// Tells for each script whether V8 took it from a cache.
const spy = join(
  folderWith({
    'spy.cjs': `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(...args) { super(...args); console.log(this.cachedDataRejected === false ? 'cached' : 'compiled'); }
      };`,
  }),
  'spy.cjs',
);

function user(which = program) {
  const home = folderWith();
  const start = (args, { env, ...options } = {}) => which.run(args, { env: { HOME: home, ...env }, ...options });
  const caches = () => filesIn(home).map((path) => join(home, path));
  const spied = (args, flags = []) =>
    start(args, { flags: ['--require', spy, ...flags] })
      .stdout.split('\n')
      .join(' ');
  return { home, start, caches, spied };
}

const identity = (path) => fs.statSync(path).ino;

test('the first run leaves a private cache, which the next ones use and leave alone', () => {
  const { home, caches, spied } = user();
  const shipped = filesIn(program.folder);
  assert.equal(spied(), 'compiled hello ');
  const [cache, ...others] = caches();
  assert.deepEqual(others, []);
  assert.match(cache, new RegExp(`^${home}/\\.cache/alces/app/\\w+-${process.version}-${process.arch}/main$`));
  for (let path = cache; path !== home; path = dirname(path)) assert.equal(fs.statSync(path).mode & 0o077, 0, path);
  const before = identity(cache);
  assert.equal(spied(), 'cached hello ');
  assert.equal(identity(cache), before);
  assert.deepEqual(filesIn(program.folder), shipped);
});

test('each kind of run adds the functions that it used, once', () => {
  const { caches, spied } = user();
  assert.equal(spied(['lazy']), 'compiled compiled lazy ');
  const main = caches().find((path) => path.endsWith('main'));
  // Once in the source, and once in each copy of the data when its function has been compiled.
  const mentions = () => fs.readFileSync(main, 'latin1').split('onlyInGreet').length - 1;
  assert.deepEqual([mentions(), spied(), mentions()], [1, 'cached hello ', 3]);
  const before = caches().map(identity);
  assert.deepEqual([spied(['lazy']), spied()], ['cached cached lazy ', 'cached hello ']);
  assert.deepEqual(caches().map(identity), before);
});

test('a cache that is cut, corrupt or not its own is not used, and is mended', () => {
  const [mine, other] = [user(), user(build('howdy'))];
  for (const { start } of [mine, other]) start();
  const [cache] = mine.caches();
  const whole = fs.readFileSync(cache);
  const flipped = (at) => whole.map((byte, index) => (index === Math.floor(at * whole.length) ? byte ^ 1 : byte));
  const damages = {
    empty: '',
    cut: whole.subarray(0, -2),
    halved: whole.subarray(0, whole.length / 2),
    longer: Buffer.concat([whole, Buffer.alloc(2)]),
    early: flipped(0.1),
    middle: flipped(0.5),
    late: flipped(0.95),
    'of another program of the same length': fs.readFileSync(other.caches()[0]),
  };
  for (const [damage, bytes] of Object.entries(damages)) {
    fs.writeFileSync(cache, bytes);
    assert.equal(mine.spied(), 'compiled hello ', damage);
  }
  assert.equal(mine.spied(), 'cached hello ');
  assert.equal(mine.spied([], ['--no-opt']), 'compiled hello ');
  assert.equal(mine.spied([], ['--no-opt']), 'cached hello ');
});

test('a built file that is patched in place runs as patched', () => {
  const patched = build('hello');
  const { start } = user(patched);
  start();
  const main = join(
    patched.folder,
    filesIn(patched.folder).find((path) => /main\.\w+\.cjs$/.test(path)),
  );
  fs.writeFileSync(main, fs.readFileSync(main, 'utf8').replace('hello', 'HELLO'));
  assert.deepEqual(start(), printed('HELLO\n'));
});

test('a cache that others could have written, or that is no file, is not used', () => {
  const { start, caches, spied } = user();
  start();
  const [cache] = caches();
  fs.chmodSync(cache, 0o666);
  assert.equal(spied(), 'compiled hello ');
  fs.rmSync(cache);
  run('mkfifo', ['-m', '600', cache]);
  assert.deepEqual(start(), HELLO);
  fs.rmSync(cache);
  fs.mkdirSync(cache, 0o700);
  assert.deepEqual([start(), caches()], [HELLO, []]);
});

test('nothing is saved after a crash or a failure', () => {
  const { home, start, caches } = user();
  assert.deepEqual(
    ['throw', 'reject', 'handled', 'kill', 'fail'].map((how) => start([how]).code),
    [1, 1, 0, null, 3],
  );
  assert.deepEqual(fs.readdirSync(home), []);
  assert.deepEqual([start(['exit']), caches().length], [HELLO, 1]);
});

test('it runs without a home, and makes none', () => {
  const cwd = folderWith({ file: '' });
  for (const HOME of [undefined, '', 'relative', join(cwd, 'absent'), join(cwd, 'file')]) {
    assert.deepEqual(program.run([], { cwd, env: { HOME, XDG_CACHE_HOME: 'relative' } }), HELLO);
  }
  assert.deepEqual(fs.readdirSync(cwd), ['file']);
});

const isRoot = process.getuid() === 0;
const NOBODY = 65534;

test('it runs with a home that is read-only', () => {
  const { home, start } = user();
  // Permissions do not hold root back.
  if (isRoot) fs.chownSync(home, NOBODY, NOBODY);
  fs.chmodSync(dirname(program.folder), 0o755);
  fs.chmodSync(home, 0o555);
  const nobody = join(folderWith({ 'nobody.cjs': `process.setuid(${NOBODY});` }), 'nobody.cjs');
  assert.deepEqual([start([], { flags: isRoot ? ['--require', nobody] : [] }), fs.readdirSync(home)], [HELLO, []]);
});

test("as under sudo, it neither reads nor writes another user's cache", () => {
  const { home, start, caches, spied } = user();
  const other = join(folderWith({ 'other.cjs': 'process.geteuid = () => 4321;' }), 'other.cjs');
  assert.deepEqual([start([], { flags: ['--require', other] }), fs.readdirSync(home)], [HELLO, []]);
  start();
  const before = caches().map(identity);
  assert.equal(spied([], ['--require', other]), 'compiled hello ');
  assert.deepEqual(caches().map(identity), before);
});

test('it runs where it has no permission to write', () => {
  const { home, start } = user();
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const flags = [flag, '--no-warnings', `--allow-fs-read=${dirname(program.folder)}/*`];
  assert.deepEqual([start([], { flags }), fs.readdirSync(home)], [HELLO, []]);
});

test('XDG_CACHE_HOME moves the cache, macOS has its own place, and two switches turn it off', () => {
  const { home, start } = user();
  assert.deepEqual(start([], { env: { NODE_DISABLE_COMPILE_CACHE: '1' } }), HELLO);
  assert.deepEqual(build('hello', '--no-cache').run(['lazy'], { env: { HOME: home } }), printed('lazy\n'));
  assert.deepEqual(fs.readdirSync(home), []);
  start([], { env: { XDG_CACHE_HOME: join(home, 'x/y') } });
  const mac = join(
    folderWith({ 'mac.cjs': `Object.defineProperty(process, 'platform', { value: 'darwin' });` }),
    'mac.cjs',
  );
  start([], { flags: ['--require', mac] });
  assert.deepEqual(
    filesIn(home).map((path) => path.split('/alces/')[0]),
    ['Library/Caches', 'x/y'],
  );
});

test('old caches are removed when a new one is made', () => {
  const { home, start } = user();
  const ages = { 'app/a': 1, 'app/b': 2, 'app/c': 3, 'app/d': 4, 'used/a': 29, 'used/b': 31, 'gone/a': 31 };
  for (const [path, days] of Object.entries(ages)) {
    const folder = join(home, '.cache/alces', path);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(join(folder, 'old'), '');
    const time = Date.now() / 1000 - days * 24 * 3600;
    fs.utimesSync(folder, time, time);
  }
  start();
  const left = filesIn(join(home, '.cache/alces'));
  assert.deepEqual(
    left.filter((path) => path.endsWith('old')),
    ['app/a/old', 'app/b/old', 'used/a/old'],
  );
  assert.deepEqual([left.length, fs.readdirSync(join(home, '.cache/alces'))], [4, ['app', 'used']]);
});

test('fifty first runs at once all succeed, and leave one sound cache', async () => {
  const { home, caches, spied } = user();
  const outputs = Array.from({ length: 50 }, async () => {
    const child = spawn(process.execPath, [program.script], { env: { HOME: home } });
    const [stdout, stderr] = [child.stdout.toArray(), child.stderr.toArray()];
    const [code] = await once(child, 'close');
    return { code, stdout: (await stdout).join(''), stderr: (await stderr).join('') };
  });
  assert.deepEqual(await Promise.all(outputs), Array(50).fill(HELLO));
  assert.deepEqual([caches().length, spied()], [1, 'cached hello ']);
});

test('it starts through a link, as npm installs it', () => {
  const link = join(folderWith(), 'hello');
  fs.symlinkSync(program.script, link);
  assert.deepEqual(run(link, [], { env: { HOME: folderWith() } }), HELLO);
});

test.run();
