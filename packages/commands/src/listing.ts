import type { Command } from '@alces/getopt';
import { type Invocation, say } from '@alces/kernel';
import { describeInList } from './command.js';
import { hasOwnRun } from './family.js';
import type { Registry } from './registry.js';
import { noSuchCommand } from './rules.js';

/** Tells the model what is known of the commands without loading them, and puts them in their groups. */
export function listCommands(registry: Registry, model: Command, invocation: Invocation | undefined): void {
  const { meta, byWord, settings, above } = registry;
  model.runs = hasOwnRun(meta, above);
  model.defaultCommand = settings.defaultCommand;
  model.version ??= settings.version;
  model.license ??= settings.license;
  const byName = new Map(model.commands.map((child) => [child.name, child]));
  for (const [name, child] of byName) {
    const entry = byWord.get(name);
    describeInList(entry?.settings ?? {}, child);
    if (entry?.phrase) child.abstract = say(invocation ?? meta, entry.phrase);
  }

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
