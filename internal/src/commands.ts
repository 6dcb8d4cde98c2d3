// What other plugins can learn of a program's commands, without depending on `@alces/commands`.
import type { Child, Io, Meta } from '@alces/kernel';

/** A child, with what is known of it before it is loaded. */
export interface KnownChild extends Child {
  readonly renamedFrom?: readonly string[];
  readonly deprecated?: string | boolean | undefined;
  /** A plugin's own, such as `help`. Loading it adds nothing to a list of commands. */
  readonly builtIn?: boolean;
}

/** The earlier names that a command's registration gives, or its class if that is not lazy. */
export const formerNamesOfChild = ({ renamedFrom = [] }: KnownChild): readonly string[] => renamedFrom;

/** All the earlier names of a command that has been loaded. */
export function formerNamesOfCommand({ plugins }: Meta): readonly string[] {
  const settings = plugins.find(({ name }) => name === 'command')?.settings as { renamedFrom?: string[] } | undefined;
  return [settings?.renamedFrom ?? []].flat();
}

/** Words, as the last class of `lineage` gets them. */
export interface Line {
  readonly lineage: readonly Meta[];
  readonly argv: readonly string[];
  readonly env: Io['env'];
}

/** On the `commands()` plugin. */
export const ROUTER = Symbol.for('alces.router');

export interface Router {
  readonly defaultCommand: string | undefined;
  /** The command that a run would pick for the line's first argument, and the words that it would get. Fires no hook. */
  step(line: Line): Promise<{ name: string; argv: readonly string[] } | undefined>;
}

export function routerOf({ plugins }: Meta): Router | undefined {
  return plugins.map((plugin) => (plugin as { [ROUTER]?: Router })[ROUTER]).find(Boolean);
}
