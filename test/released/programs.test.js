// Runs each release's programs on today's packages. When one fails, mend the packages.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { projectOf, releases } from './support/releases.js';

/** Types are stripped and not checked, so that a fault in them does not hide what the programs do. */
function stripTypes(project) {
  buildSync({ absWorkingDir: project, entryPoints: ['src/**/*.ts'], outdir: 'dist', target: 'es2023' });
}

for (const release of releases) {
  const project = projectOf(release);
  stripTypes(project);
  const load = (file) => import(pathToFileURL(join(project, 'dist', file)));
  const { checks } = await load('support/checks.js');
  for (const file of readdirSync(join(project, 'dist')).filter((name) => name.endsWith('.js'))) {
    const declare = (name, body) => test(`${release.name}/programs/${file.replace(/js$/, 'ts')}: ${name}`, body);
    await load(file).catch((error) => declare('loads', () => Promise.reject(error)));
    for (const [name, body] of checks.splice(0)) declare(name, body);
  }
}

test.run();
