import type { AnyClass, AsyncHook, Invocation, Io } from '@alces/kernel';

export interface CommandSearch {
  /** That of the class whose commands are searched. */
  readonly invocation: Invocation;
  /** What the user typed, if anything. */
  readonly word: string | undefined;
  /** The command that was found, if any. */
  name: string | undefined;
  /** The command line without the word. */
  argv: readonly string[];
}

export interface CommandPreparation {
  /** That of the class above the command. */
  readonly invocation: Invocation;
  readonly name: string;
  class: AnyClass;
  argv: readonly string[];
}

export interface CommandExecution {
  readonly invocation: Invocation;
  readonly instance: object;
  /** Calls `validateArgs`, then `run`. */
  run: (io: Io) => Promise<unknown>;
}

declare module '@alces/kernel' {
  interface Hooks {
    /** When a word has been looked up among the class's commands. May change `name` and `argv`. */
    readonly findCommand: AsyncHook<[search: CommandSearch]>;
    /** When one of the class's commands has been loaded, before its words are parsed. May change `class` and `argv`. */
    readonly prepareCommand: AsyncHook<[preparation: CommandPreparation]>;
    /** When the class's instance is about to run. May wrap or replace `run`. */
    readonly executeCommand: AsyncHook<[execution: CommandExecution]>;
  }
}
