import { type Issue, type IssueInput, type Origin, toIssue } from '../errors/issue.js';
import type { Meta } from '../meta/meta.js';
import { INVOCATION } from '../meta/slots.js';
import type { AnyClass } from '../types/class.js';
import type { Io } from './io.js';
import { DEFAULT_ORIGIN, type Merged, mergeOffers, type Offer, type Reading, readOffers } from './offers.js';

/** What all the classes in a run share. */
export interface Run {
  readonly io: Io;
  readonly entry: Invocation['entry'];
  readonly issues: [Issue, Invocation][];
  exitCode: number | undefined;
  /** Some source could not be read. */
  incomplete?: boolean;
}

/** One class's part in a run. A run has several when it is delegated, as to a subcommand. */
export class Invocation {
  readonly meta: Meta;
  readonly io: Io;
  /** The method that began the run. */
  readonly entry: 'main' | 'newWithOptions' | 'processArgv';
  readonly parent: Invocation | undefined;
  /** The name under which the parent delegated to it. */
  readonly name: string | undefined;
  child: Invocation | undefined;
  /** The words that are this class's to parse. `io.argv` keeps them all. */
  argv: readonly string[];
  /** The words that no attribute took. */
  extraArgv: readonly string[] = [];
  /** Set once it has been constructed. */
  instance: object | undefined;

  readonly #run: Run;
  readonly #offers = new Map<string, Offer[]>();
  readonly #merged = new Map<string, Merged | undefined>();

  /** @internal */
  constructor(meta: Meta, run: Run, parent?: Invocation, name?: string) {
    this.#run = run;
    this.meta = meta;
    this.io = run.io;
    this.entry = run.entry;
    this.parent = parent;
    this.name = name;
    this.argv = run.io.argv;
  }

  /** Every invocation of the run, from the program's own to the deepest. */
  get chain(): Invocation[] {
    if (this.parent) return this.parent.chain;
    const chain: Invocation[] = [];
    for (let link: Invocation | undefined = this; link; link = link.child) chain.push(link);
    return chain;
  }

  /** What has been reported so far, by any class of the run. */
  get issues(): Issue[] {
    return this.#run.issues.map(([issue]) => issue);
  }

  get finished(): boolean {
    return this.#run.exitCode !== undefined;
  }

  offer(offer: Offer): void {
    const { name } = this.meta.layout.attribute(offer.attribute);
    if (offer.text === undefined && offer.value === undefined) return;
    this.#offers.set(name, [...(this.#offers.get(name) ?? []), offer]);
    this.#merged.delete(name);
  }

  /**
   * Notes a mistake of the user's and goes on, so that all of them are shown at once. `incomplete` says that a source
   * could not be read, so that no value it might hold is called missing.
   */
  report({ incomplete, ...issue }: IssueInput & { incomplete?: boolean }): void {
    this.#run.incomplete ||= incomplete;
    this.#run.issues.push([toIssue(issue), this]);
  }

  /** Ends the run before anything is constructed, as `--help` does. No further tap runs. */
  finish(exitCode = 0): void {
    this.#run.exitCode = exitCode;
  }

  /** From the route hook: hands the run, with the words that are left, to another class. */
  delegate(Class: AnyClass, { name, argv }: { name: string; argv: readonly string[] }): Invocation {
    this.child = new Invocation(Class.meta.seal(), this.#run, this, name);
    this.child.argv = argv;
    return this.child;
  }

  /** What the sources have offered for an attribute so far, strongest first. */
  offersFor(name: string): Reading[] {
    return this.#read(name).map(({ value, rank, origin }) => ({ value, rank, origin }));
  }

  /** The offers so far, merged but not yet checked. `undefined` when there is none. */
  valueFor(name: string): unknown {
    return this.merged(name)?.value;
  }

  /** Where an attribute's value, or a part of it, comes from. `undefined` when it has none. */
  originOf(name: string, path: readonly PropertyKey[] = []): Origin | undefined {
    const { hasDefault } = this.meta.layout.attribute(name);
    return this.merged(name)?.originAt(path) ?? (hasDefault ? DEFAULT_ORIGIN : undefined);
  }

  /** @internal */
  merged(name: string): Merged | undefined {
    if (!this.#merged.has(name))
      this.#merged.set(name, mergeOffers(this.meta.layout.attribute(name), this.#read(name)));
    return this.#merged.get(name);
  }

  #read(name: string) {
    return readOffers(this.meta.layout.attribute(name), this.#offers.get(name) ?? []);
  }
}

/** The run that constructed an instance. `undefined` for one made with `new`. */
export function invocationOf(instance: object): Invocation | undefined {
  return Reflect.get(instance, INVOCATION);
}

/** Where the value that a run gave an attribute came from: the flag, the variable, the file and line, the default. */
export function originOf<T extends object>(app: T, name: keyof T & string): Origin | undefined {
  return invocationOf(app)?.originOf(name);
}
