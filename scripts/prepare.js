// Installs what is missing and builds, so that `npm start` and `npm test` work alone on a fresh clone.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Quiet unless it fails: standard input and output belong to the program that runs next. */
function npm(command) {
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  if (status === 0) return;
  process.stderr.write(Buffer.concat([stdout, stderr]));
  process.exit(status ?? 1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') - 5000) {
  console.error('Installing dependencies');
  npm('ci --include=dev --ignore-scripts');
}
npm('run build');
