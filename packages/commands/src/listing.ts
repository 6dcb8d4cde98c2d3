import type { Command } from '@alces/getopt';
import { describeInList } from './command.js';
import type { Registry } from './registry.js';
import { noSuchCommand } from './rules.js';

/** Tells the model what is known of the commands without loading them, and puts them in their groups. */
export function listCommands({ meta, byWord, settings }: Registry, model: Command): void {
  model.version ??= settings.version;
  model.license ??= settings.license;
  const byName = new Map(model.commands.map((child) => [child.name, child]));
  for (const [name, child] of byName) describeInList(byWord.get(name)?.settings ?? {}, child);

  const named = (source: string, name: string) => {
    const child = byName.get(name);
    if (!child) throw noSuchCommand(meta, source, name, [...byName.keys()]);
    return child;
  };
  if (settings.defaultCommand !== undefined) named('defaultCommand', settings.defaultCommand);
  const grouped = Object.entries(settings.groups ?? {}).flatMap(([group, names]) =>
    names.map((name) => Object.assign(named('groups', name), { group })),
  );
  model.commands = [...new Set([...grouped, ...model.commands])];
}
