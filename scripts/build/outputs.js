import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** In one step, so that a test that runs during a build never loads half a file. */
export function replaceFile(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}

/** Ships our licence, and that of each library that was bundled. */
export function writeNotices(inputs) {
  writeFileSync('dist/LICENSE', readFileSync(new URL('../../LICENSE', import.meta.url)));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  if (notices.length > 0) writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n----\n\n'));
}

/** Removes what an earlier build left and this one did not write. */
export function removeStale(started) {
  // File times come from a coarser clock than Date's.
  const cutoff = started - 50;
  for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && statSync(path).mtimeMs < cutoff) rmSync(path);
  }
}
