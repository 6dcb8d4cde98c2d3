import type { Meta } from '@alces/kernel';
import { formerNamesOfChild, formerNamesOfCommand, type KnownChild } from 'alces-internal/commands';
import { childrenOf } from './describe.js';
import { settingsOf } from './settings.js';

/** A class and all the commands under it that read config files. */
export interface Command {
  readonly meta: Meta;
  readonly children: ReadonlyMap<string, Subcommand>;
}

interface Subcommand extends Command {
  readonly formerNames: readonly string[];
  readonly deprecated: boolean;
}

/**
 * Loads every command under a class. One that leads back to a class above it is not followed again. `lenient` leaves
 * out those that fail to load, which should not stop the run of another.
 */
export async function loadCommands(meta: Meta, lenient = false, above: readonly Meta[] = []): Promise<Command> {
  const children = new Map<string, Subcommand>();
  for (const child of above.includes(meta) ? [] : childrenOf(meta)) {
    try {
      const { meta: loaded } = await child.load();
      if (!settingsOf(loaded)) continue;
      const own = loaded.plugins.find(({ name }) => name === 'command')?.settings as Partial<KnownChild> | undefined;
      children.set(child.name, {
        ...(await loadCommands(loaded.seal(), lenient, [...above, meta])),
        formerNames: [...new Set([...formerNamesOfChild(child), ...formerNamesOfCommand(loaded)])],
        deprecated: Boolean(own?.deprecated ?? child.deprecated),
      });
    } catch (error) {
      if (!lenient) throw error;
    }
  }
  return { meta, children };
}

/** The classes of all the commands under one. */
export function descendants({ children }: Command): Meta[] {
  return [...children.values()].flatMap((child) => [child.meta, ...descendants(child)]);
}
