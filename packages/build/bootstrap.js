// alces-build is built by itself, so that its tarball needs no other Alces package. A plain bundle makes the first one.
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { buildSync } from 'esbuild';

const entry = 'src/alces-build.ts';
const first = `dist/first-${process.pid}.js`;

buildSync({
  entryPoints: [entry],
  outfile: first,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // The files in src/ name their folder `runtime` by this.
  define: { 'import.meta.url': JSON.stringify(import.meta.resolve(`./${entry}`)) },
});
const args = [first, entry, '--external', 'esbuild', '--no-cache', '--no-packaging'];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
rmSync(first);
copyFileSync('../../LICENSE', 'dist/LICENSE');
