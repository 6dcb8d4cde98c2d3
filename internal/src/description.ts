// A command's prose may be in a file that a bundler has left behind. That is no reason to deny the user help.
import { DefinitionError, type Invocation, phrase, printable, worded } from '@alces/kernel';

/** On a command's model: the file that should have given its description, and why it did not. */
const UNREAD = Symbol.for('alces.unread');

interface Described {
  description?: string | undefined;
  readonly commands: readonly Described[];
  [UNREAD]?: Unread | undefined;
}

interface Unread {
  readonly file: string;
  readonly cause: NodeJS.ErrnoException;
}

/** Gives a command's model its description, from Markdown or the URL of a file. Notes a file that cannot be read. */
export function setDescription(command: Described, source: string | URL): void {
  delete command[UNREAD];
  try {
    // As text, since `fs` may not know a URL of another realm.
    const path = typeof source === 'object' && process.getBuiltinModule('node:url').fileURLToPath(source.href);
    command.description = path ? process.getBuiltinModule('node:fs').readFileSync(path, 'utf8') : (source as string);
  } catch (cause) {
    command[UNREAD] = { file: String(source), cause: cause as Error };
  }
}

/** The files that could not be read, for a command and those loaded below it. */
function unreadIn(command: Described): Unread[] {
  return [command[UNREAD] ?? [], ...command.commands.map(unreadIn)].flat();
}

/** For what an author runs, where a page without its prose must not pass for a whole one. */
export function demandDescriptions(command: Described): void {
  const [unread] = unreadIn(command);
  if (!unread) return;
  const { file, cause } = unread;
  const message = printable(`cannot read the description ${file}: ${cause.code}`);
  throw new DefinitionError('unreadable-file', message, { cause });
}

/** Warns the user of a run. Outside one, the reader is the author. */
export function warnOfDescriptions(command: Described, invocation: Invocation | undefined): void {
  if (!invocation) demandDescriptions(command);
  for (const { file, cause } of unreadIn(command)) {
    const params = { file, reason: String(cause.code) };
    const message = phrase('help.unread-description', 'cannot read the description {file}: {reason}', params);
    invocation?.warn({ code: 'unreadable-file', ...worded(message) });
  }
}
