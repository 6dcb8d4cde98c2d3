// Other systems are simulated here, by the name of the platform. places.slow.test.js runs Node for Windows.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getDefaultSearchPlaces, globalConfigSearchPlaces } from 'cosmiconfig';
import { test } from 'uvu';
import { folderWith, node, projectWith } from '../../../test/support/index.js';
import { homeWith, load, program, valuesOf } from './program.js';

async function on(platform, action) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value: platform });
  try {
    return await action();
  } finally {
    Object.defineProperty(process, 'platform', real);
  }
}

/** Runs cosmiconfig's search on each platform, and notes the paths that it tries below the home folder. */
const SPY = `
  const fs = require('node:fs/promises');
  const { cosmiconfig } = require('cosmiconfig');
  (async () => {
    const tried = {};
    for (const platform of ['linux', 'darwin', 'win32']) {
      Object.defineProperty(process, 'platform', { value: platform });
      const explorer = cosmiconfig('app', { searchStrategy: 'global' });
      tried[platform] = [];
      fs.readFile = async (path) => {
        tried[platform].push(path.slice(process.env.HOME.length + 1));
        throw Object.assign(new Error(), { code: 'ENOENT' });
      };
      await explorer.search();
    }
    console.log(JSON.stringify(tried));
  })();`;

test("on each system, the user's file is found wherever cosmiconfig looks, in its order", async () => {
  const folders = ['.config/app', 'Library/Preferences/app', 'AppData/Roaming/app/Config'];
  const empty = folderWith(Object.fromEntries(folders.map((folder) => [`${folder}/other`, ''])));
  const spied = node([join(projectWith({ 'spy.cjs': SPY }), 'spy.cjs')], { cwd: empty, env: { HOME: empty } });
  const platforms = Object.entries(JSON.parse(spied.stdout));
  assert.equal(platforms.length, 3);
  // Scripts are not run, so that any Node can try every ending.
  const loaders = Object.fromEntries(
    ['.js', '.ts', '.cjs', '.mjs'].map((ending) => [ending, (_path, text) => JSON.parse(text)]),
  );
  const Class = program({ scripts: true, loaders });
  for (const [platform, places] of platforms) {
    assert.equal(places.length, getDefaultSearchPlaces('app').length + globalConfigSearchPlaces.length);
    const home = homeWith();
    for (const place of places) {
      mkdirSync(dirname(join(home, place)), { recursive: true });
      writeFileSync(
        join(home, place),
        JSON.stringify(place === 'package.json' ? { app: { name: place } } : { name: place }),
      );
    }
    for (const place of places) {
      assert.equal((await on(platform, () => load({}, { home, Class }))).values.name, place, platform);
      rmSync(join(home, place));
    }
  }
});

test("another system's places are not read, and ~/.config comes before a system's own", async () => {
  const files = { '~/Library/Preferences/app/config': 'port: 1', '~/AppData/Roaming/app/Config/config': 'port: 2' };
  assert.deepEqual(await on('linux', () => valuesOf(files)), {});
  for (const platform of ['darwin', 'win32']) {
    assert.deepEqual((await on(platform, () => load({ ...files, '~/.config/app/config': 'port: 3' }))).values, {
      port: 3,
    });
  }
});

test('userPlaces may have backslashes and $APPDATA', async () => {
  const home = homeWith({ '~/roaming/app/rc': 'port: 1', '~/b/rc': 'port: 2' });
  const Class = program({ userPlaces: ['~\\a\\rc', '$APPDATA\\app\\rc', '~\\b\\rc'] });
  assert.deepEqual((await load({}, { home, Class, env: { APPDATA: join(home, 'roaming') } })).values, { port: 1 });
  assert.deepEqual(await valuesOf({}, { home, Class }), { port: 2 });
});

test("the machine's places are those of its system", async () => {
  const terms = () =>
    program({ system: true })
      .meta.describe()
      .notes.filter(({ text }) => /machine/.test(text))
      .map(({ term }) => term);
  assert.deepEqual(await on('linux', terms), ['$XDG_CONFIG_DIRS/app/config', '/etc/app/config', '/etc/apprc']);
  assert.deepEqual(await on('win32', terms), ['$PROGRAMDATA/app/config']);
});

test.run();
