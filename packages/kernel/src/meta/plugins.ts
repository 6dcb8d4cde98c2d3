import { DefinitionError, type Site } from '../errors/errors.js';
import { showValue } from '../errors/show.js';
import { samePlain } from '../values/plain.js';
import type { Meta } from './meta.js';

/** What a plugin adds to the static type of a class. */
export interface Additions {
  has?: unknown;
  members?: unknown;
  statics?: unknown;
}

export interface Plugin<Adds extends Additions = Additions> {
  readonly name: string;
  /** A class has one plugin for each id, and one given again replaces it. The default is the name. */
  readonly id?: unknown;
  /** What the plugin was made with. Two with one id and equal settings do not clash. */
  readonly settings?: unknown;
  /** The attribute options that it adds. */
  readonly claims?: readonly string[];
  /** The hooks that it adds to `meta.hooks`. */
  readonly hooks?: readonly string[];
  /** Plugins to add when the class has none with the same id. */
  readonly needs?: readonly Plugin[];
  /** Plugins to add as if they were given beside this one. */
  readonly with?: readonly Plugin[];
  /** Stays with its class and the subclasses: a class that a run is delegated to does not get it. */
  readonly local?: boolean;
  /** Runs once, inside the `with` that first brings the plugin, to add attributes and methods. */
  extend?(meta: Meta): void;
  /** Runs at the first use of each class that has the plugin, subclasses too, to tap its hooks. */
  apply?(meta: Meta): void;
  /** Exists in types only. */
  readonly '~adds'?: Adds;
}

export const idOf = (plugin: Plugin): unknown => plugin.id ?? plugin.name;

/** The plugins that one `with` adds or replaces: those given, those they bring, and those they need. */
export function resolvePlugins(
  given: readonly Plugin[],
  inherited: ReadonlyMap<unknown, Plugin>,
  site: Site,
): Plugin[] {
  const chosen = new Map<unknown, { plugin: Plugin; by: Plugin | undefined }>();

  // Breadth first, so what the author gives settles a clash between what two plugins bring.
  let level = given.map((plugin) => ({ plugin, by: undefined as Plugin | undefined }));
  const needed: typeof level = [];
  while (level.length > 0) {
    const added = level.filter((entry) => {
      const { plugin, by } = entry;
      checkPlugin(plugin, site);
      const rival = chosen.get(idOf(plugin));
      if (!rival) return chosen.set(idOf(plugin), entry);
      if (agree(rival.plugin, plugin) || (by && !rival.by)) return false;
      const sides = by ? `by "${rival.by?.name}" and by "${by.name}"` : 'in one with()';
      const cure = by ? 'give it in the same with() to settle which' : 'keep one';
      const message = `plugin "${plugin.name}" is given twice with different settings, ${sides}: ${cure}`;
      throw new DefinitionError('plugin-clash', message, { site });
    });
    for (const { plugin: by } of added) needed.push(...(by.needs ?? []).map((plugin) => ({ plugin, by })));
    level = added.flatMap(({ plugin: by }) => (by.with ?? []).map((plugin) => ({ plugin, by })));
    if (level.length === 0) {
      level = needed.splice(0).filter(({ plugin }) => !chosen.has(idOf(plugin)) && !inherited.has(idOf(plugin)));
    }
  }
  return Array.from(chosen.values(), ({ plugin }) => plugin);
}

function agree(a: Plugin, b: Plugin): boolean {
  return a === b || (a.settings !== undefined && samePlain(a.settings, b.settings));
}

function checkPlugin(plugin: unknown, site: Site): void {
  if (typeof plugin === 'object' && typeof (plugin as Plugin | null)?.name === 'string') {
    const given = plugin as Plugin;
    const wrong = (['claims', 'hooks', 'needs', 'with'] as const).find((key) => !Array.isArray(given[key] ?? []));
    if (!wrong) return;
    throw new DefinitionError('bad-plugin', `plugin "${given.name}": ${wrong} must be a list`, { site });
  }
  const hint = typeof plugin === 'function' && plugin.name ? `: did you mean ${plugin.name}()?` : '';
  throw new DefinitionError('bad-plugin', `a plugin is an object with a name, not ${showValue(plugin)}${hint}`, {
    site,
  });
}

/** Finds a name that two plugins both use in one of their lists, or that the kernel has taken. */
export function claimed(plugins: readonly Plugin[], list: 'claims' | 'hooks', taken: readonly string[]): string[] {
  const owners = new Map(taken.map((name) => [name, 'the kernel']));
  for (const plugin of plugins) {
    for (const name of plugin[list] ?? []) {
      if (owners.has(name)) {
        const what = list === 'claims' ? 'attribute option' : 'hook';
        const message = `the ${what} "${name}" belongs to both ${owners.get(name)} and plugin "${plugin.name}"`;
        throw new DefinitionError('plugin-clash', message);
      }
      owners.set(name, `plugin "${plugin.name}"`);
    }
  }
  return [...owners.keys()].slice(taken.length);
}
