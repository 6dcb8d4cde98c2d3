import type { GetoptMembers } from '@alces/getopt';
import type { AnyClass, Base, Io, RunOptions } from '@alces/kernel';

/** What an app and its commands both have. */
interface SharedMembers extends GetoptMembers {
  /** The names of the commands that the user's words led to, outermost first. */
  readonly commandPath: readonly string[];
  /** Ends the run with this message, the command's usage and exit code 2. */
  usageError(message: string): never;
}

export interface CommandMembers extends SharedMembers {
  /** The instance of the outermost class. Declare it again to give it that class's type. */
  readonly app: Base & AppMembers;
}

interface CommandLookup {
  /** The names of the commands, built-in and hidden ones too. Loads nothing. */
  commandNames(): string[];
  /** The class that a name or an alias runs. */
  commandFor(name: string): Promise<AnyClass | undefined>;
}

export interface AppMembers extends SharedMembers, CommandLookup {
  /** What help calls the program. */
  readonly programName: string;
  /** The path that the program was started by. */
  readonly programPath: string | undefined;
}

export interface RunnableCommand extends Base, CommandMembers {
  /** Takes the execute step, and resolves to what the command's own `run` returns. */
  run(io?: Io): Promise<unknown>;
}

export interface AppStatics extends CommandLookup {
  /** Parses and constructs, and gives the instance that `main` would run. */
  newWithCommand(options?: RunOptions): Promise<RunnableCommand>;
}
