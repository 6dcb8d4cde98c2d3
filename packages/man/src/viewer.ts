import type { SpawnOptions } from 'node:child_process';
import type { Io } from '@alces/kernel';
import type { ManFile } from './settings.js';

/** Shows a page through the system's `man`. False when there is none, or it fails. */
export async function showInMan({ file, text }: ManFile, { env, stdout }: Io): Promise<boolean> {
  if (!env.PATH) return false;
  const fs = process.getBuiltinModule('node:fs');
  const { join, resolve } = process.getBuiltinModule('node:path');
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(resolve(env.TMPDIR || '/tmp', 'man-'));
    const path = join(folder, file);
    fs.writeFileSync(path, text);
    // A trial, since a stand-in such as that of a minimised system prints an apology and succeeds.
    const formatted = await runMan(path, {
      env: { MANWIDTH: `${stdout.columns || 80}`, ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const bare = process
      .getBuiltinModule('node:util')
      .stripVTControlCharacters(formatted ?? '')
      .replace(/.[\b]/g, '');
    if (!/^NAME$/m.test(bare)) return false;
    const { fd } = stdout;
    if (fd !== undefined) return await page(path, { env, stdio: ['inherit', fd, 'inherit'] });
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
async function page(path: string, options: SpawnOptions): Promise<boolean> {
  const ignore = () => {};
  process.on('SIGINT', ignore);
  try {
    return (await runMan(path, options)) !== undefined;
  } finally {
    process.off('SIGINT', ignore);
  }
}

/** What `man` wrote to a pipe, or `undefined` if it failed. */
function runMan(path: string, options: SpawnOptions): Promise<string | undefined> {
  return new Promise((settle) => {
    const child = process.getBuiltinModule('node:child_process').spawn('man', [path], options);
    let output = '';
    child.stdout?.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
    child.on('error', () => settle(undefined));
    child.on('close', (code, signal) => settle(code === 0 || signal === 'SIGINT' ? output : undefined));
  });
}
