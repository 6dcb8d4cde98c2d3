// Installs the packed packages beside their peers, and runs each suite there. Arguments choose suites by name.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { installInto, packAll, pinned } from '../scripts/install-packed.js';

const SUITES = ['startup', 'objects', 'parsing', 'scaling', 'typecheck', 'sizes'];
const peers = ['cac', 'commander', 'cosmiconfig', 'mri', 'zod'].map(pinned);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;

const project = mkdtempSync(join(tmpdir(), 'alces-bench-'));
try {
  installInto(project, [...Object.values(packAll(join(project, 'tarballs'))), ...peers]);
  for (const part of ['programs', 'measure.js'])
    cpSync(new URL(part, import.meta.url), join(project, part), { recursive: true });
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n${peers.join(', ')}`);
  for (const name of chosen) await (await import(`./suites/${name}.js`)).default(project);
} finally {
  rmSync(project, { recursive: true });
}
