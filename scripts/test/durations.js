// How long each file took last time. A long file that starts last keeps one core busy while the others idle.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';

const RECORD = '.turbo/test-seconds.json';

function recorded() {
  try {
    return JSON.parse(readFileSync(RECORD, 'utf8'));
  } catch {
    return {};
  }
}

/** Until a file has run, the tests of the whole product count as long, and those of one package as short. */
const guess = (file) => (file.startsWith(`test${sep}`) ? 60 : 1);

export function longestFirst(files) {
  const known = recorded();
  const secondsOf = (file) => known[file] ?? guess(file);
  return files.toSorted((a, b) => secondsOf(b) - secondsOf(a));
}

export function recordDurations(secondsByFile) {
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, JSON.stringify({ ...recorded(), ...secondsByFile }));
}
