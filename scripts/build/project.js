import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The options for esbuild that a package adds. */
export async function extrasOf(folder) {
  const path = resolve(folder, 'build.config.js');
  return existsSync(path) ? (await import(pathToFileURL(path))).default : {};
}
