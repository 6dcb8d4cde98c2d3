import type { SpawnSyncOptions } from 'node:child_process';
import type { Io } from '@alces/kernel';
import { columnsFor } from 'alces-internal/columns';
import type { ManFile } from './settings.js';

export type Screen = Pick<Io, 'stdout' | 'env'>;

/** Shows a page through the system's `man`. False when there is none, or it fails. */
export function showInMan({ file, text }: ManFile, section: string, { env, stdout }: Screen): boolean {
  if (!env.PATH) return false;
  const fs = process.getBuiltinModule('node:fs');
  const { join, resolve } = process.getBuiltinModule('node:path');
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(resolve(env.TMPDIR || '/tmp', 'man-'));
    const path = join(folder, file);
    fs.writeFileSync(path, text);
    // A trial, since a stand-in such as that of a minimised system prints an apology and succeeds.
    const formatted = runMan(path, {
      env: { MANWIDTH: `${columnsFor(stdout, env) ?? 80}`, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const bare = process
      .getBuiltinModule('node:util')
      .stripVTControlCharacters(formatted ?? '')
      .replace(/.[\b]/g, '');
    if (!bare.toLowerCase().includes(`(${section})`) || !/^ +\S/m.test(bare)) return false;
    const { fd } = stdout;
    if (fd !== undefined) return page(path, { env, stdio: ['inherit', fd, 'inherit'] });
    stdout.write(formatted ?? '');
    return true;
  } catch {
    // Nowhere to write the file.
    return false;
  } finally {
    if (folder) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Ctrl-C belongs to the pager, which this process must outlive or leave the terminal to two readers. */
function page(path: string, options: SpawnSyncOptions): boolean {
  const ignore = () => {};
  process.on('SIGINT', ignore);
  try {
    return runMan(path, options) !== undefined;
  } finally {
    process.off('SIGINT', ignore);
  }
}

/** What `man` wrote to a pipe, or `undefined` if it failed. */
function runMan(path: string, options: SpawnSyncOptions): string | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, signal, stdout } = spawnSync('man', [path], { ...options, maxBuffer: Number.POSITIVE_INFINITY });
  return status === 0 || signal === 'SIGINT' ? String(stdout ?? '') : undefined;
}
