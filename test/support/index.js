// What tests in every package share.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder with these files in it, by relative path. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'alces-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

/** The same, as an ES module project that can import the built packages. */
export function projectWith(files = {}) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/** Runs a real process, with no variables but `env` and those that it takes to run one. */
export function run(command, args = [], { env, ...options } = {}) {
  const { PATH, NODE_V8_COVERAGE } = process.env;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: 1 << 26,
    env: { PATH, NODE_V8_COVERAGE, LANG: 'C.UTF-8', ...env },
    ...options,
  });
  if (error) throw error;
  return { code: status, stdout, stderr };
}

export const node = (args, options) => run(process.execPath, args, options);

/** `test` where the tools are installed, and otherwise a skip that says which is not. */
export function needing(test, ...tools) {
  const missing = tools.find((tool) => spawnSync('sh', ['-c', 'command -v "$1"', 'sh', tool]).status !== 0);
  return missing ? (name) => test.skip(`${name} (${missing} is not installed)`) : test;
}

/** The error that `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return assert.fail('nothing was thrown');
}
