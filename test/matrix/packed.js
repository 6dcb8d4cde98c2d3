import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installInto, packAll } from '../../scripts/install-packed.js';
import { folderWith } from '../support/index.js';

let tarballs;

/** Each package's tarball, by name. */
export function packed() {
  tarballs ??= packAll(folderWith());
  return tarballs;
}

/** Copies one of the folders beside this file into a project. */
export function addFixture(project, name) {
  cpSync(fileURLToPath(new URL(name, import.meta.url)), project, { recursive: true });
}

/** A project that has installed every package from its tarball, and holds the files of `program/` and these. */
export function packedProject(files) {
  const project = folderWith(files);
  installInto(project, Object.values(packed()));
  addFixture(project, 'program');
  return project;
}

/** Lets a project import these packages of another `node_modules`. */
export function lend(project, from, names) {
  for (const name of names) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(from, name), link);
  }
}
