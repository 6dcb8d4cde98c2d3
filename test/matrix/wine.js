// Runs Node for Windows under Wine. Guard a test with `needingWine(test)`.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, needing, run } from '../support/index.js';
import { cached, runtime } from './tools.js';

export const needingWine = (test) => needing(test, 'wine', 'micromamba');

// Without the overrides, Wine would offer to download Mono and Gecko.
const settings = (prefix) => ({ WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' });

/** Wine's own disk, whose `drive_c` is `C:`. It is made once. */
export function winePrefix() {
  return cached('wine-prefix', (draft) => {
    const options = { env: { ...settings(draft), HOME: draft }, stdio: 'ignore', timeout: 500_000 };
    if (run('wine', ['winecfg', '-v', 'win10'], options).code !== 0) throw new Error('Wine could not make its prefix');
    run('wineserver', ['--wait'], options);
  });
}

/** A path of this machine as Windows sees it. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/**
 * Runs `node.exe` with these arguments, as `node` of test/support does. `cwd` is a path of this machine. Paths in `args`
 * and `env` are relative, or from `windowsPath`. Wine sets `USERPROFILE`, `APPDATA` and the like over those of `env`.
 */
export function wineNode(args, { cwd, env, input = '', timeout = 300_000 } = {}) {
  const exe = runtime('nodeForWindows');
  const prefix = winePrefix();
  // Debian's server stops after each program, and drops the next one if it comes just then. A second start does nothing.
  run('wineserver', ['--persistent=60'], { env: settings(prefix), stdio: 'ignore' });
  // Node's standard streams must be files, since it cannot open a pipe inside Wine.
  const streams = folderWith({ stdin: input });
  const stdio = ['stdin', 'stdout', 'stderr'].map((name, index) => openSync(join(streams, name), index ? 'a' : 'r'));
  const { status, error } = spawnSync('wine', [exe, ...args], {
    cwd,
    stdio,
    timeout,
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', ...settings(prefix), ...env },
  });
  for (const descriptor of stdio) closeSync(descriptor);
  if (error) throw error;
  const read = (name) => readFileSync(join(streams, name), 'utf8');
  return { code: status, stdout: read('stdout'), stderr: read('stderr') };
}
