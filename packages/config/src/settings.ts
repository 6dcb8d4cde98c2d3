import { DefinitionError, type Meta, nearest, showValue } from '@alces/kernel';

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

const RULES: Record<keyof ConfigSettings, [expected: string, fits: (value: unknown) => boolean]> = {
  configfile: ['a path', isPath],
  places: ['a list of relative paths', (value) => arePaths(value, false)],
  userPlaces: ['a list of paths that start with /, ~/ or $XDG_CONFIG_HOME/', (value) => arePaths(value, true)],
  scripts: ['true or false', (value) => typeof value === 'boolean'],
  unknownKeys: ['"error" or "warn"', (value) => value === 'error' || value === 'warn'],
};

export function checkSettings(name: string, settings: ConfigSettings): NamedSettings {
  const mistake = (text: string) => new DefinitionError('bad-setting', `config(): ${text}`);
  if (typeof name !== 'string' || !/^[^\s./\\\0][^/\\\0]*$/.test(name)) {
    throw mistake(`expected the program's name, as in config("myapp"), got ${showValue(name)}`);
  }
  if (typeof settings !== 'object' || settings === null || Array.isArray(settings)) {
    throw mistake(`expected an object of settings, got ${showValue(settings)}`);
  }
  for (const [key, value] of Object.entries(settings)) {
    if (!Object.hasOwn(RULES, key)) {
      const match = nearest(key, Object.keys(RULES));
      throw mistake(`unknown setting ${showValue(key)}${match ? ` (did you mean "${match}"?)` : ''}`);
    }
    const [expected, fits] = RULES[key as keyof ConfigSettings];
    if (value !== undefined && !fits(value)) throw mistake(`${key} must be ${expected}`);
  }
  return { ...settings, name };
}

/** The settings of a class's `config()`, if it has one. */
export function settingsOf(meta: Meta): NamedSettings | undefined {
  return meta.plugins.find(({ name }) => name === 'config')?.settings as NamedSettings | undefined;
}
