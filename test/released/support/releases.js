import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { folderWith, root } from '../../support/index.js';

const folder = join(root, 'test/released');

export const releases = readdirSync(folder)
  .filter((name) => existsSync(join(folder, name, 'programs')))
  .map((name) => ({ name, folder: join(folder, name) }));

/** The built checkout on trial. `AGAINST` names another, to prove new programs on the release that they are for. */
export const checkout = resolve(process.env.AGAINST ?? root);

/** A project that has installed the checkout, with a release's programs as its source. */
export function projectOf(release) {
  const project = folderWith({ 'package.json': '{ "type": "module" }' });
  const modules = join(project, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(join(checkout, 'node_modules'))) {
    if (name !== 'alces') symlinkSync(join(checkout, 'node_modules', name), join(modules, name));
  }
  symlinkSync(checkout, join(modules, 'alces'));
  cpSync(join(release.folder, 'programs'), join(project, 'src'), { recursive: true });
  cpSync(join(release.folder, 'rc'), join(project, 'rc'), { recursive: true });
  return project;
}
