import type { Io } from '@alces/kernel';
import { homeOf } from 'alces-internal/home';
import { isManifest, type Place, projectPlaces, rootsOf, systemPlaces, userPlaces } from './places.js';
import type { NamedSettings } from './settings.js';

// This runs at every start, and mostly finds nothing: it makes few calls, and loads no code.

/** The files that exist for the machine, for the user, or in one folder of a project, best first. */
export interface Found {
  readonly role: 'system' | 'user' | 'project';
  readonly paths: readonly string[];
}

/** The machine's files, the user's, and those of each folder from the working one upward, where there are any. */
export function* search(settings: NamedSettings, io: Io): Generator<Found, undefined> {
  const { name } = settings;
  const system = settings.system ? rooted(systemPlaces(settings), name, io) : [];
  if (system.length > 0) yield { role: 'system', paths: system };
  const user = rooted(userPlaces(settings), name, io);
  if (user.length > 0) yield { role: 'user', paths: user };

  const { dirname, resolve, sep } = process.getBuiltinModule('node:path');
  let folder = attempt(() => resolve(io.cwd));
  const home = homeOf(io.env);
  const homes = [home && comparable(attempt(() => resolve(home)))];
  // Outside the home folder as it is written, the way up may still lead to it by a link.
  if (home && !comparable(folder + sep)?.startsWith(homes[0] + sep)) {
    homes.push(comparable(attempt(() => process.getBuiltinModule('node:fs').realpathSync.native(home))));
  }
  const taken = [...system, ...user].map(comparable);
  const places = projectPlaces(settings);
  while (folder !== undefined) {
    // The home folder ends the search. Unless the author has moved the user's places, its files have been tried.
    const atHome = homes.includes(comparable(folder));
    if (atHome && !settings.userPlaces) return;
    const paths: string[] = [];
    for (const [stem, endings] of places) addExisting(paths, folder, stem, endings, name);
    const own = paths.filter((path) => !taken.includes(comparable(path)));
    if (own.length > 0) yield { role: 'project', paths: own };
    const parent = dirname(folder);
    folder = atHome || parent === folder ? undefined : parent;
  }
}

const comparable = (path: string | undefined) => (process.platform === 'win32' ? path?.toLowerCase() : path);

function rooted(places: readonly Place[], name: string, { env }: Io): string[] {
  const paths: string[] = [];
  for (const [stem, endings] of places) {
    const cut = stem.indexOf('/');
    for (const root of rootsOf(stem.slice(0, cut), env)) addExisting(paths, root, stem.slice(cut + 1), endings, name);
  }
  return paths;
}

const QUIETLY = { throwIfNoEntry: false };

function addExisting(paths: string[], folder: string, stem: string, endings: readonly string[], name: string): void {
  const { existsSync, lstatSync, statSync } = process.getBuiltinModule('node:fs');
  const start = `${folder === '/' ? '' : folder}/${stem}`;
  // One question rules out a missing folder. Node's permission model may forbid it, and still allow a file inside.
  if (stem.includes('/') && attempt(() => existsSync(start.slice(0, start.lastIndexOf('/') + 1))) === false) return;
  for (const ending of endings) {
    const path = start + ending;
    try {
      // A broken link counts as found, so that its owner hears of it.
      const entry = lstatSync(path, QUIETLY);
      if (!entry) continue;
      const stats = entry.isFile() ? entry : attempt(() => statSync(path));
      if (isManifest(path) ? !stats?.isFile() || !holdsKey(path, name) : stats?.isDirectory()) continue;
      const whole = process.getBuiltinModule('node:path').resolve(path);
      if (mayRead(whole) && !paths.includes(whole)) paths.push(whole);
    } catch {
      // A folder that may not be read has no file.
    }
  }
}

/** Under Node's permission model. Some versions let `lstat` see what may not be read. */
const mayRead = (path: string) => process.permission?.has('fs.read', path) ?? true;

/** Whether a package.json is meant for this program. One that is not may be as broken as it likes. */
function holdsKey(path: string, name: string): boolean {
  // Without its zero bytes, UTF-16 shows its keys too.
  const text = process.getBuiltinModule('node:fs').readFileSync(path, 'utf8').replaceAll('\0', '');
  const [, ...afterKey] = text.split(JSON.stringify(name));
  if (afterKey.length === 0) return false;
  const parsed = attempt(() => Object.hasOwn(JSON.parse(text.slice(text.indexOf('{'))), name));
  return parsed ?? afterKey.some((rest) => /^\s*:\s*\{/.test(rest));
}

export const exists = (path: string): boolean =>
  attempt(() => process.getBuiltinModule('node:fs').existsSync(path)) === true;

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
