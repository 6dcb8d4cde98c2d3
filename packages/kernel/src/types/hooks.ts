import type { DefinitionError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import type { Meta } from '../meta/meta.js';
import type { Invocation } from '../run/invocation.js';
import type { AnyClass } from './class.js';
import type { AttributeOptions } from './options.js';

/** The plugin's name, alone or with a stage. Lower stages run first; the default is 0. */
type TapName = string | { readonly name: string; readonly stage?: number };

/** A tapable hook whose taps run in turn and must not be asynchronous. */
export interface SyncHook<Args extends unknown[]> {
  tap(name: TapName, tap: (...args: Args) => void): void;
  call(...args: Args): void;
}

/** A tapable hook whose taps are awaited in turn, until the first argument is `finished`. */
export interface AsyncHook<Args extends unknown[]> {
  tap(name: TapName, tap: (...args: Args) => unknown): void;
  tapPromise(name: TapName, tap: (...args: Args) => Promise<unknown>): void;
  promise(...args: Args): Promise<void>;
}

/** A class's hooks. A plugin that lists more in `hooks` types them by augmenting this interface. */
export interface Hooks {
  /** Once for each attribute, inherited ones too. May change `options`. */
  readonly attribute: SyncHook<[draft: AttributeDraft]>;
  /** Before the first instance or run. Throws to refuse the class. */
  readonly seal: SyncHook<[meta: Meta]>;
  /** For each instance, before anything is checked. May replace `args`. */
  readonly construct: SyncHook<[construction: Construction]>;
  /** When a plugin asks what the others can tell about the program. Adds to the lists. */
  readonly describe: SyncHook<[description: Description]>;
  /** First in a run. May `delegate` it to another class. */
  readonly route: AsyncHook<[invocation: Invocation]>;
  /** Each source makes its offers. */
  readonly parse: AsyncHook<[invocation: Invocation]>;
  /** After every source of every class in the run has made its offers. */
  readonly review: AsyncHook<[invocation: Invocation]>;
  /** For each issue of a failed run. May put it in the user's terms. */
  readonly explain: SyncHook<[issue: Issue, invocation: Invocation]>;
  /** When a run fails. A tap that shows the error sets `finished`. */
  readonly fail: AsyncHook<[failure: Failure]>;
}

export interface AttributeDraft {
  readonly name: string;
  /** The class that declared the attribute. */
  readonly owner: Meta;
  readonly internal: boolean;
  options: AttributeOptions;
  /** The class or layer whose declaration last set an option. */
  declarerOf(option: string): Meta;
  /** An error that names the class and the attribute, and points at the declaration. */
  mistake(code: string, text: string): DefinitionError;
}

export interface Construction {
  /** Has no values yet. */
  readonly instance: object;
  args: unknown;
}

export interface Failure {
  readonly error: unknown;
  /** The deepest class that the run reached. */
  readonly invocation: Invocation;
  exitCode: number;
  finished: boolean;
}

/** What plugins that do not know each other tell each other. */
export interface Description {
  readonly notes: Note[];
  /** The classes that a run may be delegated to. */
  readonly children: Child[];
}

/** An entry for a manual, such as a variable or a file that the program reads. */
export interface Note {
  /** `environment`, `files`, or a heading of the plugin's own. */
  readonly topic: string;
  readonly term: string;
  readonly text?: string | undefined;
  /** The attribute that it sets. */
  readonly attribute?: string | undefined;
}

export interface Child {
  readonly name: string;
  readonly aliases: readonly string[];
  /** The class as a run would use it. */
  load(): Promise<AnyClass>;
}
