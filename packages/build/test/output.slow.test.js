import assert from 'node:assert/strict';
import { existsSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { folderWith, projectWith } from '../../../test/support/index.js';
import { FILES } from './hail.js';
import { alcesBuild, built, filesIn } from './support.js';

const project = projectWith(FILES);
const env = { SOURCE_DATE_EPOCH: '86400' };
const program = built(project, ['src/cli.ts'], env);

test('the output is the same from another folder, into another, in another language', () => {
  const [elsewhere, outdir] = [projectWith(FILES), join(folderWith(), 'a/b')];
  const result = alcesBuild(join(elsewhere, 'src'), ['cli.ts', '-o', '../dist'], {
    ...env,
    LANG: 'de_DE.UTF-8',
    TZ: 'Pacific/Apia',
  });
  assert.equal(result.code, 0, result.stderr);
  alcesBuild(elsewhere, ['src/cli.ts', '-o', outdir, '--no-packaging']);
  const contents = (folder, keeps = () => true) =>
    filesIn(folder)
      .filter(keeps)
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
  assert.deepEqual(contents(join(elsewhere, 'dist')), contents(program.folder));
  const isCode = (path) => !/^share|alces-build\.json$/.test(path);
  assert.deepEqual(contents(outdir, isCode), contents(program.folder, isCode));
  assert.ok(contents(program.folder).every(([, text]) => !text.includes(project)));
});

test('a later build removes what the earlier one wrote, and nothing else', () => {
  const changing = projectWith({ ...FILES, 'dist/mine.txt': '', 'dist/share/man/man1/other.1': '' });
  alcesBuild(changing, ['src/cli.ts']);
  assert.ok(existsSync(join(changing, 'dist/share/man/man1/hail.1')));
  writeFileSync(join(changing, 'src/cli.ts'), 'console.log(1);');
  alcesBuild(changing, ['src/cli.ts']);
  const left = filesIn(join(changing, 'dist')).filter(
    (path) => !/^cli\.files\/(?:main\.|save-cache|alces-build)/.test(path),
  );
  assert.deepEqual(left, ['cli.cjs', 'mine.txt', 'share/man/man1/other.1']);
  assert.equal(filesIn(join(changing, 'dist')).length, left.length + 4);
});

const withMan = (
  code,
) => `import { getopt } from '@alces/getopt'; import { Base } from '@alces/kernel'; import { man } from '@alces/man';
  const App = Base.with(getopt({ name: 'named' }), man({ section: 8 })); ${code}`;

test('only the plugins that a program has give files, dated by its source', () => {
  const folder = projectWith({ 'app.js': withMan(`await App.newWithOptions(); throw new Error('it ran');`) });
  utimesSync(join(folder, 'app.js'), 1e9, 1e9);
  const { folder: out } = built(folder, ['app.js']);
  assert.deepEqual(filesIn(join(out, 'share')), ['man/man8/named.8']);
  assert.match(readFileSync(join(out, 'share/man/man8/named.8'), 'utf8'), /2001-09-09/);
});

test('a program that is not an Alces one is never started', () => {
  const folder = folderWith({ 'app.cjs': `require('fs').writeFileSync('ran', '');` });
  built(folder, ['app.cjs']);
  assert.equal(existsSync(join(folder, 'ran')), false);
});

test('a program that fails as it loads, or never reaches main(), is told of', () => {
  const folder = projectWith({ 'a.js': withMan(`App.has({ a: { is: 'xx' } }).main();`), 'b.js': withMan('') });
  const failed = alcesBuild(folder, ['a.js']);
  assert.deepEqual([failed.code, existsSync(join(folder, 'dist'))], [1, false]);
  assert.match(failed.stderr, /--no-packaging.*xx/s);
  assert.match(built(folder, ['b.js']).stderr, /^warning: no man pages.*without calling main\(\)/);
});

test.run();
