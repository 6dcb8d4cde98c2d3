import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

export function npm(args, cwd) {
  // Under `npm run`, these would aim the inner npm at this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_prefix|workspace))/i.test(name),
    ),
  );
  return execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

/** Packs the built packages into `folder`, and gives each one's tarball by package name. */
export function packAll(folder) {
  mkdirSync(folder, { recursive: true });
  const packed = JSON.parse(npm(['pack', '--json', '--workspace=packages', '--pack-destination', folder], root));
  return Object.fromEntries(Object.values(packed).map(({ name, filename }) => [name, join(folder, filename)]));
}

/** The same for the root package, as it is built now. */
export function packRoot(folder) {
  const packed = JSON.parse(npm(['pack', '--json', '--ignore-scripts', '--pack-destination', folder], root));
  return join(folder, Object.values(packed)[0].filename);
}

/** Makes `folder` a project that has installed these tarballs or registry packages. */
export function installInto(folder, specs) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], folder);
}

/** A registry package at the version that this checkout has. */
export function pinned(name) {
  return `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`;
}
