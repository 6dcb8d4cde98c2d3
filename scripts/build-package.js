// Builds the package in the working directory: each export for Node and for bundlers, each bin, and types.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildForBundlers } from './build/for-bundlers.js';
import { buildForNode } from './build/for-node.js';
import { removeStale, writeNotices } from './build/outputs.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const extras = existsSync('build.config.js') ? (await import(pathToFileURL(resolve('build.config.js')))).default : {};
const namesOf = (paths) => paths.flatMap((path) => (path ? basename(path, '.js') : []));
const exported = (condition) => namesOf(Object.values(manifest.exports).map((target) => target[condition]));
const bins = namesOf(typeof manifest.bin === 'string' ? [manifest.bin] : Object.values(manifest.bin ?? {}));
const started = Date.now();

const [inputs] = await Promise.all([
  buildForNode([...exported('default'), ...bins], { manifest, extras }),
  buildForBundlers(exported('module'), { manifest, extras }),
]);
writeNotices(inputs);

const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
try {
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });
} catch {
  process.exit(1);
}
removeStale(started);
