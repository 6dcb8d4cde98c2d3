import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'uvu';
import { folderWith, root, run } from '../support/index.js';
import { assertWorks, SHIMMED } from './checks.js';
import { addFixture, packed } from './packed.js';
import { pnpmAdd } from './pnpm.js';
import { recipe } from './recipes.js';

const { version } = JSON.parse(readFileSync(join(root, 'packages/kernel/package.json'), 'utf8'));

const LIBRARIES = readdirSync(join(root, 'packages')).filter((name) => name !== 'build');

/** A project beside a folder of the tarballs, as the recipe has it, that has added these packages and more. */
function pnpmProject(names, ...more) {
  const parent = folderWith({
    'project/package.json': '{ "private": true, "type": "module" }',
    'project/pnpm-workspace.yaml': recipe('pnpm-workspace.yaml').replaceAll('VERSION', version),
  });
  for (const tarball of Object.values(packed())) cpSync(tarball, join(parent, 'alces', basename(tarball)));
  const project = join(parent, 'project');
  pnpmAdd(project, [...names.map((name) => `../alces/alces-${name}-${version}.tgz`), ...more]);
  return project;
}

test('the packages install by the recipe, and work in the layout of pnpm', () => {
  const project = pnpmProject(LIBRARIES);
  addFixture(project, 'program');
  assertWorks([process.execPath, join(project, 'awaited.js')]);
});

test("behind pnpm's shim, a program is called by the name of its bin", () => {
  const tool = folderWith(SHIMMED);
  const project = pnpmProject(['completion', 'getopt', 'kernel', 'usage'], `file:${tool}`);
  const mytool = (...args) => run(join(project, 'node_modules/.bin/mytool'), args).stdout;
  assert.match(mytool('--help'), /^Usage: mytool /);
  assert.match(mytool('--completion', 'bash'), /^complete .* mytool$/m);
});

test.run();
