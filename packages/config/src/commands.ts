import type { Meta } from '@alces/kernel';
import { settingsOf } from './settings.js';

/** A class and all the commands under it that read config files. */
export interface Command {
  readonly meta: Meta;
  readonly children: ReadonlyMap<string, Command>;
}

/**
 * Loads every command under a class. One that leads back to a class above it is not followed again. `lenient` leaves
 * out those that fail to load, which should not stop the run of another.
 */
export async function loadCommands(meta: Meta, lenient = false, above: readonly Meta[] = []): Promise<Command> {
  const children = new Map<string, Command>();
  for (const child of above.includes(meta) ? [] : meta.describe().children) {
    try {
      const { meta: loaded } = await child.load();
      if (settingsOf(loaded)) children.set(child.name, await loadCommands(loaded.seal(), lenient, [...above, meta]));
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
