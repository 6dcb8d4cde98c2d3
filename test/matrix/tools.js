// The matrix's tools are too heavy for the root's devDependencies, which every install from git pays for. Each folder
// of `tools/` pins a set of them, which is installed on first use into the user's cache, and shared by checkouts.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm } from '../../scripts/install-packed.js';

const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'alces-matrix');

/** The cache's folder of this name, which `fill` makes once. It appears whole, even when two processes race for it. */
export function cached(name, fill) {
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}.draft-`);
  try {
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The `node_modules` of a set of tools. */
export function installed(set, flags = []) {
  const source = fileURLToPath(new URL(`tools/${set}`, import.meta.url));
  const lock = readFileSync(join(source, 'package-lock.json'));
  const folder = cached(`${set}-${createHash('sha256').update(lock).digest('hex').slice(0, 12)}`, (draft) => {
    cpSync(source, draft, { recursive: true });
    npm(['ci', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', ...flags], draft);
    // npm passes over an optional package that it failed to fetch, and the gap would stay in the cache.
    const { optionalDependencies = {} } = JSON.parse(readFileSync(join(draft, 'package.json'), 'utf8'));
    const missing = Object.keys(optionalDependencies).find((name) => !existsSync(join(draft, 'node_modules', name)));
    if (missing) throw new Error(`npm did not install ${missing}`);
  });
  return join(folder, 'node_modules');
}

/** The path of a bundler's or a test runner's file, such as `jest/bin/jest.js`. */
export const tool = (path) => join(installed('npm'), path);

const RUNTIMES = {
  bun: '@oven/bun-linux-x64/bin/bun',
  deno: '@deno/linux-x64-glibc/deno',
  node20: 'node-20/bin/node',
  node24: 'node-24/bin/node',
};

export const runtime = (name) => join(installed('runtimes'), RUNTIMES[name]);

/** `test` on a machine that the runtimes are pinned for, and otherwise a skip that says so. */
export function needingRuntimes(test) {
  const fits = process.platform === 'linux' && process.arch === 'x64';
  return fits ? test : (name) => test.skip(`${name} (needs Linux on x64)`);
}
