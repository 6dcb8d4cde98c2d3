import { type AnyClass, checkSettings, type Invocation, type Meta, type Plugin } from '@alces/kernel';
import { ROUTER, type Router } from 'alces-internal/commands';
import { isObject } from 'alces-internal/plain';
import { addAppMembers } from './app.js';
import { derive } from './derive.js';
import { ownPlugin, pluginOf } from './family.js';
import { listCommands } from './listing.js';
import { lookUp } from './lookup.js';
import { createRegistry, type Registry, type Setup } from './registry.js';
import { tapRouting } from './route.js';
import { COMMANDS } from './rules.js';
import { steps } from './steps.js';
import type { AppMembers, AppStatics } from './types/members.js';
import type { CommandMap, CommandsSettings, Registration } from './types/settings.js';

const name = 'commands';

/** Gives a program subcommands, by name. */
export function commands(
  map: CommandMap,
  settings: CommandsSettings = {},
): Plugin<{ members: AppMembers; statics: AppStatics }> {
  if (!isObject(map)) checkSettings(map, {}, 'commands()');
  checkSettings(settings, COMMANDS, 'commands()');
  return dispatcher({ map, settings, above: [] }) as never;
}

/** Loads every command at every depth, and rejects with one `DefinitionError` that lists the mistakes found. */
export async function checkCommands(App: AnyClass): Promise<void> {
  await (await import('./check.js')).check(App);
}

function dispatcher(setup: Setup): Plugin & { [ROUTER]: Router } {
  const registries = new WeakMap<Meta, () => Registry>();
  const apply = (meta: Meta) => {
    const adopt = (Class: AnyClass, registration: Registration) => {
      const above = [...setup.above, meta];
      return derive(Class, registration, above, nestedIn(Class, registration, above, setup.settings));
    };
    let known: Registry | undefined;
    const registry = () => (known ??= createRegistry(meta, setup, adopt));
    registries.set(meta, registry);
    meta.hooks.describe.tap({ name, stage: -100 }, ({ children }) => {
      for (const entry of registry().entries) children.push(entry);
    });
    meta.hooks.model.tap({ name, stage: 100 }, (model, invocation?: Invocation) =>
      listCommands(registry(), model, invocation),
    );
    tapRouting(meta, registry);
  };
  const router: Router = {
    defaultCommand: setup.settings.defaultCommand,
    async step(line) {
      const registry = registries.get((line.lineage.at(-1) as Meta).seal()) as () => Registry;
      const { name, taker, argv, at } = await lookUp(registry(), line);
      // Options alone settle nothing yet, since a command's name may follow.
      if (name !== undefined && (at >= 0 || argv.includes('--'))) return { name, argv };
      return taker === undefined ? undefined : { name: taker, argv: line.argv };
    },
  };
  return { name, settings: setup, local: true, needs: [steps()], extend: addAppMembers, apply, [ROUTER]: router };
}

/** The `commands()` of a command: its own, or its registration's. One that it only inherits is switched off. */
function nestedIn(Class: AnyClass, { commands: map }: Registration, above: Meta[], outer: CommandsSettings): Plugin[] {
  const own = (ownPlugin(Class.meta, name, above)?.settings as Setup | undefined) ?? (map && { map, settings: {} });
  if (!own) return pluginOf(Class.meta, name) ? [{ name, local: true }] : [];
  const { prefixes, builtIns } = outer;
  const inherited = { prefixes, builtIns: builtIns?.help === false ? { help: false } : {} };
  return [dispatcher({ map: own.map, settings: { ...inherited, ...own.settings }, above })];
}
