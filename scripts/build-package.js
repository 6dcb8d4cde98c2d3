// Builds the package in the working directory: a bundle for each export, chunks for what is loaded late, and types.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from './build/bundle.js';
import { removeStale, writeNotices } from './build/outputs.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const extras = existsSync('build.config.js') ? (await import(pathToFileURL(resolve('build.config.js')))).default : {};
const entries = Object.values(manifest.exports).flatMap((target) =>
  target.default ? basename(target.default, '.js') : [],
);
const started = Date.now();

const inputs = await bundle(entries, manifest, extras);
writeNotices(inputs);

const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
try {
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });
} catch {
  process.exit(1);
}
removeStale(started);
