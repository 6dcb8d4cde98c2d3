import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export function findTestFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(?:\.|node_modules$|dist$)/.test(entry.name) ? [] : findTestFiles(path);
    return entry.name.endsWith('.test.js') ? [path] : [];
  });
}
