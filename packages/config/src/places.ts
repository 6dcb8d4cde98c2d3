import type { Io } from '@alces/kernel';
import { homeOf, startsAtHome } from 'alces-internal/home';
import type { NamedSettings } from './settings.js';

/** Paths that start alike: the start, and each way to end it, best first. */
export type Place = readonly [stem: string, endings: readonly string[]];

const SCRIPTS = ['.js', '.ts', '.cjs', '.mjs'];
// cosmiconfig's own, in its order, and then the formats that it lacks.
const ENDINGS = ['', '.json', '.yaml', '.yml', ...SCRIPTS, '.jsonc', '.toml', '.ini'];

export const endingOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1).toLowerCase();

export const isScript = (path: string): boolean => ['js', 'ts', 'cjs', 'mjs', 'cts', 'mts'].includes(endingOf(path));

export const isManifest = (path: string): boolean => path.replaceAll('\\', '/').endsWith('/package.json');

const exactly = (path: string): Place => [path.replaceAll('\\', '/'), ['']];

function endingsFor({ loaders }: NamedSettings): readonly string[] {
  return loaders ? [...new Set([...ENDINGS, ...Object.keys(loaders).filter((key) => key[0] === '.')])] : ENDINGS;
}

export function projectPlaces(settings: NamedSettings): Place[] {
  const { name, places } = settings;
  const endings = endingsFor(settings);
  return (
    places?.map(exactly) ?? [
      exactly('package.json'),
      [`.${name}rc`, endings],
      [`.config/${name}rc`, endings],
      [`${name}.config`, SCRIPTS],
    ]
  );
}

/** Where the user's file may be, apart from the home folder itself. */
export function userFolderPlaces(settings: NamedSettings): Place[] {
  const { name } = settings;
  const folders = [`$XDG_CONFIG_HOME/${name}`];
  if (process.platform === 'win32') folders.push(`$APPDATA/${name}/Config`);
  if (process.platform === 'darwin') folders.push(`~/Library/Preferences/${name}`);
  return folders.map((folder) => [`${folder}/config`, endingsFor(settings)]);
}

export function userPlaces(settings: NamedSettings): Place[] {
  const inHome = ([stem, endings]: Place): Place => [`~/${stem}`, endings];
  return settings.userPlaces?.map(exactly) ?? [...projectPlaces(settings).map(inHome), ...userFolderPlaces(settings)];
}

export function systemPlaces(settings: NamedSettings): Place[] {
  const { name } = settings;
  const inside = (root: string): Place => [`${root}/${name}/config`, endingsFor(settings)];
  if (process.platform === 'win32') return [inside('$PROGRAMDATA')];
  return [inside('$XDG_CONFIG_DIRS'), inside('/etc'), exactly(`/etc/${name}rc`)];
}

/** The folders that the start of a place stands for. The XDG specification has a relative path ignored. */
export function rootsOf(start: string, env: Io['env']): string[] {
  if (start !== '~' && start[0] !== '$') return [start];
  const home = homeOf(env);
  const atHome = (rest: string) => (home ? [home + rest] : []);
  if (start === '~') return atHome('');
  const { isAbsolute } = process.getBuiltinModule('node:path');
  const value = env[start.slice(1)];
  const given = value ? (start === '$XDG_CONFIG_DIRS' ? value.split(':') : [value]).filter(isAbsolute) : [];
  if (given.length > 0 || start === '$PROGRAMDATA') return given;
  if (start === '$APPDATA') return process.platform === 'win32' ? atHome('/AppData/Roaming') : [];
  return start === '$XDG_CONFIG_DIRS' ? ['/etc/xdg'] : atHome('/.config');
}

/** The absolute form of a path that was written in `folder`. Without a home folder, `~` has none. */
export function resolvePath(written: string, folder: string, env: Io['env']): string | undefined {
  const { resolve } = process.getBuiltinModule('node:path');
  if (!startsAtHome(written)) return resolve(folder, written);
  const home = homeOf(env);
  return home && resolve(folder, home, `./${written.slice(2)}`);
}
