import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, root } from '../../../test/support/index.js';

const bin = join(root, 'packages/build/bin/alces-build.cjs');

export const alcesBuild = (cwd, args, env) => node([bin, ...args], { cwd, env });

/** Builds into `dist`, and moves a copy of that away from the project and its node_modules. */
export function built(project, [entry, ...flags], env) {
  const { code, stdout, stderr } = alcesBuild(project, [entry, ...flags], env);
  assert.equal(code, 0, stderr);
  const folder = join(folderWith(), 'moved here #1');
  cpSync(join(project, 'dist'), folder, { recursive: true });
  const script = join(folder, stdout.match(/dist\/(.*\.cjs)$/m)[1]);
  const run = (args = [], { flags = [], ...options } = {}) =>
    node([...flags, script, ...args], { cwd: folder, ...options });
  return { folder, script, stdout, stderr, run };
}

/** The paths of the files in and below a folder, in order. */
export function filesIn(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

export const printed = (stdout, code = 0) => ({ code, stdout, stderr: '' });
