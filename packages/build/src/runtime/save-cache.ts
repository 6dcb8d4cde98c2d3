import type { Compiled } from './types.js';

const fs = require('node:fs') as typeof import('node:fs');
const { dirname, join } = require('node:path') as typeof import('node:path');

const BUILDS_KEPT = 3;
const DAYS_KEPT = 30;
const STICKY = 0o1000;

/** `folder` is `alces/PROGRAM/BUILD` in the user's caches. `home` is never made: without it, nothing is saved. */
export function save(units: readonly Compiled[], run: string, folder: string, home: string | undefined): void {
  if ((home && !fs.existsSync(home)) || !mayWriteBelow(folder)) return;
  const isNew = fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined;
  if (![folder, dirname(folder), dirname(dirname(folder))].every((each) => isMine(fs.lstatSync(each)))) return;
  for (const unit of units) write(join(folder, unit.name), unit, run);
  if (isNew) removeOld(folder);
}

const isMine = ({ uid }: { uid: number }) => !process.geteuid || uid === process.geteuid();

/** Under sudo the home may still be the user's, who could not remove what root leaves there. */
function mayWriteBelow(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return dirname(path) !== path && mayWriteBelow(dirname(path));
  return isMine(stats) || (stats.mode & STICKY) !== 0;
}

function write(path: string, { source, script, runs }: Compiled, run: string): void {
  const draft = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    try {
      const data = script.createCachedData();
      fs.writeFileSync(descriptor, Buffer.concat([Buffer.from(`${[...runs, run].join(' ')}\n`), source, data, data]));
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.unlinkSync(draft);
    throw error;
  }
}

/** Keeps the newest few of this program's builds, and of any program those that were written lately. */
function removeOld(current: string): void {
  const oldest = Date.now() - DAYS_KEPT * 24 * 3600 * 1000;
  for (const program of foldersIn(dirname(dirname(current)))) {
    const builds = foldersIn(program)
      .filter((path) => path !== join(current))
      .map((path) => ({ path, time: fs.statSync(path).mtimeMs }))
      .sort((a, b) => b.time - a.time);
    const isCurrent = program === join(dirname(current));
    const old = builds.filter(({ time }, at) => time < oldest || (isCurrent && at >= BUILDS_KEPT - 1));
    const paths =
      !isCurrent && old.length > 0 && old.length === builds.length ? [program] : old.map(({ path }) => path);
    for (const path of paths) fs.rmSync(path, { recursive: true, force: true });
  }
}

const foldersIn = (path: string) =>
  fs.readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? join(path, entry.name) : []));
