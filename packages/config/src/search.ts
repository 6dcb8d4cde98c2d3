import type { Io } from '@alces/kernel';
import { homeOf, isManifest, projectPlaces, userPlaces } from './places.js';
import type { NamedSettings } from './settings.js';

// This runs at every start, and mostly finds nothing: it makes few calls, and loads no code.

/** The user's files that exist, best first. */
export function userFiles(settings: NamedSettings, { env }: Io): string[] {
  const { isAbsolute } = process.getBuiltinModule('node:path');
  const home = homeOf(env);
  const { XDG_CONFIG_HOME: given = '' } = env;
  // The XDG specification has a relative path ignored.
  const xdg = isAbsolute(given) ? given : home && `${home}/.config`;
  const paths = userPlaces(settings).flatMap((place) => {
    const start = ['~', '$XDG_CONFIG_HOME'].find((root) => place.startsWith(root)) ?? '';
    const root = start && (start === '~' ? home : xdg);
    return root === undefined ? [] : root + place.slice(start.length);
  });
  return existing(paths, settings.name);
}

/** The files of each folder, from the working one upward. The home folder ends the search: it is the user's. */
export function* projectFiles(settings: NamedSettings, io: Io): Generator<string[]> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  const { realpathSync } = process.getBuiltinModule('node:fs');
  const home = homeOf(io.env);
  const homes = home ? [resolve(home), attempt(() => realpathSync.native(home))] : [];
  const places = projectPlaces(settings);
  let folder = attempt(() => resolve(io.cwd));
  while (folder !== undefined) {
    const atHome = homes.includes(folder);
    // Unless the author has moved the user's places, those of the home folder have been tried.
    if (atHome && !settings.userPlaces) return;
    const paths = places.map((place) => `${folder}/${place}`);
    yield existing(paths, settings.name);
    folder = atHome || dirname(folder) === folder ? undefined : dirname(folder);
  }
}

function existing(paths: readonly string[], name: string): string[] {
  const { existsSync, lstatSync, statSync } = process.getBuiltinModule('node:fs');
  const { resolve } = process.getBuiltinModule('node:path');
  let folder: string | undefined;
  let present = false;
  const found = paths.filter((path) => {
    const parent = path.slice(0, path.lastIndexOf('/') + 1);
    if (parent !== folder) [folder, present] = [parent, existsSync(parent || path)];
    // A broken link counts as found, so that its owner hears of it.
    if (!present || !attempt(() => lstatSync(path, { throwIfNoEntry: false }))) return false;
    const stats = attempt(() => statSync(path));
    return isManifest(path) ? stats?.isFile() && holdsKey(path, name) : !stats?.isDirectory();
  });
  return [...new Set(found.map((path) => resolve(path)))];
}

/** Whether a package.json is meant for this program. One that is not may be as broken as it likes. */
function holdsKey(path: string, name: string): boolean {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  // Without its zero bytes, UTF-16 shows its keys too.
  const text = attempt(() => readFileSync(path, 'utf8').replaceAll('\0', '')) ?? '';
  const [, ...afterKey] = text.split(JSON.stringify(name));
  if (afterKey.length === 0) return false;
  const parsed = attempt(() => Object.hasOwn(JSON.parse(text.slice(text.indexOf('{'))), name));
  return parsed ?? afterKey.some((rest) => /^\s*:\s*\{/.test(rest));
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
