import { samePlain } from 'alces-internal/plain';
import { idOf } from 'alces-internal/plugins';
import { DefinitionError, type Site } from '../errors/errors.js';
import { showValue } from '../errors/show.js';
import type { Plugin } from '../typing/plugin.js';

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

function checkPlugin(plugin: Plugin, site: Site): void {
  const fail = (message: string) => new DefinitionError('bad-plugin', message, { site });
  if (typeof plugin !== 'object' || typeof plugin?.name !== 'string') {
    // The function's own name may be minified.
    const hint = typeof plugin === 'function' ? ': call it to make the plugin, as in usage()' : '';
    throw fail(`a plugin is an object with a name, not ${showValue(plugin)}${hint}`);
  }
  const wrong = (['claims', 'hooks', 'needs', 'with'] as const).find((key) => !Array.isArray(plugin[key] ?? []));
  if (wrong) throw fail(`plugin "${plugin.name}": ${wrong} must be a list`);
}

/** The names in the plugins' lists. Refuses one that two of them use, or that the kernel has taken. */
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
