import { checkSettings, DefinitionError, type Meta, type SettingRules, showValue } from '@alces/kernel';

export interface ConfigSettings {
  /** The default of `--configfile`. Where that file exists, it replaces the search. */
  readonly configfile?: string | undefined;
  /** What to look for in each folder, best first. */
  readonly places?: readonly string[] | undefined;
  /** Where the user's own file may be, best first. Each is absolute, or starts with `~/` or `$XDG_CONFIG_HOME/`. */
  readonly userPlaces?: readonly string[] | undefined;
  /** Runs JavaScript and TypeScript files that the user did not name with `--configfile`. */
  readonly scripts?: boolean | undefined;
  /** What a key that no attribute takes leads to. The default is `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | undefined;
}

export interface NamedSettings extends ConfigSettings {
  readonly name: string;
}

const ROOTED = /^(?:(?:~|\$XDG_CONFIG_HOME|[A-Za-z]:)?[/\\])/;
const isPath = (value: unknown): value is string => typeof value === 'string' && value !== '';
const arePaths = (value: unknown, rooted: boolean) =>
  Array.isArray(value) && value.every((path) => isPath(path) && ROOTED.test(path) === rooted);

const RULES: SettingRules = {
  configfile: ['a path', isPath],
  places: ['a list of relative paths', (value) => arePaths(value, false)],
  userPlaces: ['a list of paths that start with /, ~/ or $XDG_CONFIG_HOME/', (value) => arePaths(value, true)],
  scripts: 'boolean',
  unknownKeys: ['"error" or "warn"', (value) => value === 'error' || value === 'warn'],
};

export function namedSettings(name: string, settings: ConfigSettings): NamedSettings {
  if (typeof name !== 'string' || !/^[^\s./\\\0][^/\\\0]*$/.test(name)) {
    const message = `config(): expected the program's name, as in config("myapp"), got ${showValue(name)}`;
    throw new DefinitionError('bad-setting', message);
  }
  return { ...checkSettings(settings, RULES, 'config()'), name };
}

/** The settings of a class's `config()`, if it has one. */
export function settingsOf(meta: Meta): NamedSettings | undefined {
  return meta.plugins.find(({ name }) => name === 'config')?.settings as NamedSettings | undefined;
}
