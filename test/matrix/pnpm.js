import assert from 'node:assert/strict';
import { folderWith, node } from '../support/index.js';
import { tool } from './tools.js';

/** Runs pnpm with an empty store and no registry, so that all must come from the tarballs. */
export function pnpmAdd(project, specs) {
  const args = [tool('pnpm/bin/pnpm.cjs'), 'add', '--offline', '--config.update-notifier=false', ...specs];
  const { code, stdout, stderr } = node(args, { cwd: project, env: { HOME: folderWith() } });
  assert.equal(code, 0, stdout + stderr);
}
