import type { Io } from '@alces/kernel';
import type { NamedSettings } from './settings.js';

const SCRIPTS = ['.js', '.ts', '.cjs', '.mjs'];
// cosmiconfig's own, in its order, and then the formats that it lacks.
const ENDINGS = ['', '.json', '.yaml', '.yml', ...SCRIPTS, '.jsonc', '.toml', '.ini'];

export const endingOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1).toLowerCase();

export const isScript = (path: string): boolean => ['js', 'ts', 'cjs', 'mjs', 'cts', 'mts'].includes(endingOf(path));

export const isManifest = (path: string): boolean =>
  process.getBuiltinModule('node:path').basename(path) === 'package.json';

export function projectPlaces({ name, places }: NamedSettings): readonly string[] {
  return (
    places ?? [
      'package.json',
      ...ENDINGS.map((ending) => `.${name}rc${ending}`),
      ...ENDINGS.map((ending) => `.config/${name}rc${ending}`),
      ...SCRIPTS.map((ending) => `${name}.config${ending}`),
    ]
  );
}

export function userPlaces(settings: NamedSettings): readonly string[] {
  return (
    settings.userPlaces ?? [
      ...projectPlaces(settings).map((place) => `~/${place}`),
      ...ENDINGS.map((ending) => `$XDG_CONFIG_HOME/${settings.name}/config${ending}`),
    ]
  );
}

export const homeOf = (env: Io['env']): string | undefined => env.HOME || env.USERPROFILE || undefined;

/** The absolute form of a path that was written in `folder`. Without a home folder, `~` has none. */
export function resolvePath(written: string, folder: string, env: Io['env']): string | undefined {
  const { resolve } = process.getBuiltinModule('node:path');
  if (!/^~(?:$|[/\\])/.test(written)) return resolve(folder, written);
  const home = homeOf(env);
  return home && resolve(folder, home, `./${written.slice(2)}`);
}
