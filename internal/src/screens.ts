// Screens that one plugin draws at the request of another, which does not depend on it.
import type { Invocation, Io, Meta } from '@alces/kernel';

/** On the plugin that draws. */
export const SCREENS = Symbol.for('alces.screens');

export interface Screens {
  /** From `usage()`: the visible commands at every depth of a loaded model, as help lists commands. */
  commands(invocation: Invocation, model: object): string;
  /** From `man()`: writes the manual of an instance's command from this model, as `--man` would. */
  manual(instance: object, model: object, io: Pick<Io, 'stdout' | 'env'>): void;
}

export function screenOf<Name extends keyof Screens>({ plugins }: Meta, name: Name): Screens[Name] | undefined {
  return plugins.map((plugin) => (plugin as { [SCREENS]?: Partial<Screens> })[SCREENS]?.[name]).find(Boolean);
}
