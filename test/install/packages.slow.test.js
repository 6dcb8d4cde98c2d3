import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { test } from 'uvu';
import { installInto, packAll } from '../../scripts/install-packed.js';
import { folderWith, node, root, run } from '../support/index.js';
import { PROGRAMS, RC_FILES, sourceOf } from './programs.js';

const tarballs = packAll(folderWith());

/** A package and all that it declares that it needs. */
function closure(name) {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8'),
  );
  const ours = Object.keys({ ...dependencies, ...peerDependencies }).filter((other) => other in tarballs);
  return [...new Set([name, ...ours.flatMap(closure)])];
}

const projects = new Map();

function installed(...names) {
  if (projects.has(names.join())) return projects.get(names.join());
  const project = folderWith(RC_FILES);
  projects.set(names.join(), project);
  installInto(
    project,
    [...new Set(names.flatMap((name) => closure(`@alces/${name}`)))].map((name) => tarballs[name]),
  );
  return project;
}

function assertRuns(script, cwd, prints) {
  const { code, stdout, stderr } = node([script], { cwd });
  assert.deepEqual([code, stderr], [0, ''], `${script}\n${stderr}`);
  assert.match(stdout, prints);
}

for (const name of readdirSync(join(root, 'packages')).filter((each) => each !== 'build')) {
  test(`${name} installs alone, and each of its exports loads in both builds`, () => {
    const cwd = installed(name);
    const { exports } = JSON.parse(readFileSync(join(cwd, 'node_modules/@alces', name, 'package.json'), 'utf8'));
    for (const [path, target] of Object.entries(exports).filter(([, target]) => target.default)) {
      const script = `console.log(Object.keys(await import('@alces/${name}${path.slice(1)}')))`;
      const [forNode, forBundlers] = ['default', 'module'].map((condition) =>
        node([`--conditions=${condition}`, '--input-type=module', '-e', script], { cwd }),
      );
      assert.deepEqual([forNode.code, forNode.stderr], [0, '']);
      assert.deepEqual(forBundlers, forNode);
      assert.equal(target.production, target.module);
    }
  });

  test(`${name} passes publint and are-the-types-wrong`, () => {
    const tarball = tarballs[`@alces/${name}`];
    for (const [tool, ...args] of [
      ['publint', 'run', tarball, '--strict'],
      ['attw', tarball, '--profile', 'esm-only', '--no-definitely-typed'],
    ]) {
      const { code, stdout, stderr } = node([join(root, 'node_modules/.bin', tool), ...args]);
      assert.equal(code, 0, stdout + stderr);
    }
  });
}

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(`${name} works alone from ESM, from require, and bundled`, async () => {
    const project = installed(name);
    for (const format of ['mjs', 'cjs']) {
      writeFileSync(join(project, `app.${format}`), sourceOf(program, format));
      assertRuns(`app.${format}`, project, program.prints);
    }
    const elsewhere = folderWith(RC_FILES);
    for (const [format, extension] of [
      ['esm', 'mjs'],
      ['cjs', 'cjs'],
    ]) {
      const outfile = join(elsewhere, `bundle.${extension}`);
      await build({
        entryPoints: [join(project, 'app.mjs')],
        outfile,
        format,
        bundle: true,
        minify: true,
        platform: 'node',
        logLevel: 'silent',
      });
      assertRuns(outfile, elsewhere, program.prints);
    }
  });
}

test('build installs alone, passes publint, and builds a program of other packages', () => {
  const bin = join(installed('build'), 'node_modules/.bin/alces-build');
  const [cwd, elsewhere] = [installed('usage'), folderWith()];
  writeFileSync(join(cwd, 'built.mjs'), sourceOf(PROGRAMS.usage, 'mjs'));
  assert.equal(run(bin, ['built.mjs', '--outdir', elsewhere], { cwd }).stderr, '');
  assertRuns('built.cjs', elsewhere, PROGRAMS.usage.prints);
  const { code, stdout } = node([join(root, 'node_modules/.bin/publint'), 'run', tarballs['@alces/build'], '--strict']);
  assert.equal(code, 0, stdout);
});

test('kernel with getopt installs nothing else, and bundles only tapable', () => {
  const modules = join(installed('getopt'), 'node_modules');
  const files = readdirSync(modules, { recursive: true });
  assert.deepEqual(files.filter((file) => file.endsWith('package.json')).sort(), [
    '@alces/getopt/package.json',
    '@alces/kernel/package.json',
  ]);
  const sources = files
    .filter((file) => file.endsWith('.map'))
    .flatMap((file) => JSON.parse(readFileSync(join(modules, file), 'utf8')).sources);
  assert.deepEqual([...new Set(sources.flatMap((path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? []))], ['tapable']);
});

test('two copies of the kernel work together', () => {
  const project = installed('commands', 'config', 'roles', 'types', 'usage');
  cpSync(join(project, 'node_modules/@alces/kernel'), join(project, 'node_modules/other-kernel'), { recursive: true });
  renameSync(join(project, 'rc.yaml'), join(project, '.tworc'));
  writeFileSync(
    join(project, 'app.js'),
    `import assert from 'node:assert';
    import { commands } from '@alces/commands';
    import { config } from '@alces/config';
    import * as one from '@alces/kernel';
    import { role } from '@alces/roles';
    import { Int, Str } from '@alces/types';
    import { usage } from '@alces/usage';
    import * as two from './node_modules/other-kernel/dist/index.js';

    assert.notEqual(one.Base, two.Base);
    class Go extends one.Base.has({ n: { isa: Int } }) {
      run() { console.log(this.n, this.app.a, one.originOf(this.app, 'a').line, two.originOf(this, 'n').name); }
    }
    const Lettered = role({ name: 'Lettered', has: { a: { isa: Str } } });
    const App = two.Base.with(usage({ name: 'two' }), config('two'), commands({ go: Go }), Lettered);
    await App.main({ argv: ['go', '-n', '1'] });
    console.log(await App.main({ argv: ['go', '-n', 'x'], stderr: process.stdout }));
    assert.throws(() => new App({ a: 1 }), one.ValidationError);
    assert.ok(new (two.Base.has({ go: { isa: Go, coerce: true } }))({ go: { n: 1 } }).go instanceof Go);
    process.exitCode = 0;`,
  );
  assertRuns('app.js', project, /^1 yaml 1 -n\nerror: -n: expected an integer.*Usage: two go.*\n2\n$/s);
});

test.run();
