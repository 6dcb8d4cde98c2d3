import assert from 'node:assert/strict';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { needingWine, wineNode } from '../../../test/matrix/wine.js';
import { folderWith, projectWith } from '../../../test/support/index.js';

const PROBE = String.raw`
  import { mkdirSync, writeFileSync } from 'node:fs';
  import { dirname, join, resolve } from 'node:path';
  import { config, env } from '@alces/config';
  import { Base } from '@alces/kernel';
  import { Path } from '@alces/types';

  let count = 0;
  /** The value that a run finds among these files. It starts in me\project. */
  async function found(files, settings, variables = () => ({}), spell = (path) => path) {
    const top = resolve('case' + ++count);
    for (const [name, text] of Object.entries({ 'me/project/other': '', ...files })) {
      mkdirSync(dirname(join(top, name)), { recursive: true });
      writeFileSync(join(top, name), text);
    }
    const App = Base.with(config('app', settings), env('APP', { files: ['.env'] })).has({ at: { default: 'none' }, out: { isa: Path } });
    const given = { USERPROFILE: join(top, 'me'), APPDATA: join(top, 'roaming'), PROGRAMDATA: join(top, 'machine'), ...variables(top) };
    const { at, out } = await App.newWithOptions({ argv: [], cwd: spell(join(top, 'me/project')), env: given });
    return out ? out.slice(top.length) : at;
  }

  const lower = (path) => path.toLowerCase();
  console.log(JSON.stringify({
    appData: await found({ 'roaming/app/Config/config.yaml': 'at: roaming' }),
    noAppData: await found({ 'me/AppData/Roaming/app/Config/config': 'at: guessed' }, {}, () => ({ APPDATA: undefined })),
    backslashes: await found({ 'me/b/rc': 'at: second' }, { userPlaces: ['~\\a\\rc', '~\\b\\rc'] }),
    named: await found({ 'roaming/x/rc': 'at: named' }, { userPlaces: ['$APPDATA/x/rc'] }),
    aboveHome: await found({ '.apprc': 'at: above' }, {}, undefined, lower),
    manifest: await found({ 'me/project/package.json': '{"app": {"at": "manifest"}}' }, {}, undefined, lower),
    machine: await found({ 'machine/app/config.json': '{"at": "machine"}' }, { system: true }),
    dotenv: await found({ 'me/project/.env': 'APP_OUT=~\\x\r\n' }),
  }));`;

needingWine(test)('on Windows, files are found in its places, and none above the home folder', () => {
  const cwd = folderWith();
  const entryPoints = [join(projectWith({ 'probe.js': PROBE }), 'probe.js')];
  buildSync({ entryPoints, outfile: join(cwd, 'probe.mjs'), bundle: true, format: 'esm', platform: 'node' });
  const { stdout, stderr } = wineNode(['probe.mjs'], { cwd });
  assert.equal(stderr, '');
  assert.deepEqual(JSON.parse(stdout), {
    appData: 'roaming',
    noAppData: 'guessed',
    backslashes: 'second',
    named: 'named',
    aboveHome: 'none',
    manifest: 'manifest',
    machine: 'machine',
    dotenv: '\\me\\x',
  });
});

test.run();
