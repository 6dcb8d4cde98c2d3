import { formatIssue, type Issue, type IssueInput, MOST_SHOWN, type Origin, toIssue } from '../errors/issue.js';
import { phrase } from '../errors/phrase.js';
import type { Meta } from '../reflection/meta.js';
import type { AnyClass } from '../typing/class.js';
import type { Io } from './io.js';
import { DEFAULT_ORIGIN } from './merge.js';
import type { Offer, Reading } from './offers.js';
import type { Run } from './run.js';
import { INVOCATION, valuesOf } from './values.js';
import { say, translate } from './wording.js';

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
  /** Set it to have the class constructed although required attributes have no value. */
  waivesRequired = false;

  readonly #run: Run;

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

  /** The run will only answer, as for `--show-config`, so nobody should be asked. Set it no later than in `parse`. */
  get answering(): boolean {
    return this.#run.answering;
  }

  set answering(value: boolean) {
    this.#run.answering = value;
  }

  offer(offer: Offer): void {
    valuesOf(this).add(offer);
  }

  /**
   * Notes a mistake of the user's and goes on, so that all of them are shown at once. `incomplete` says that a source
   * could not be read, so that no value it might hold is called missing.
   */
  report({ incomplete, ...issue }: IssueInput & { incomplete?: boolean }): void {
    if (incomplete) this.#run.incomplete = true;
    this.#run.issues.push([toIssue(issue), this]);
  }

  /** Tells the user of something that does not stop the run. The same warning is given once. */
  warn(issue: IssueInput): void {
    const { warnings } = this.#run;
    const line = formatIssue(translate(toIssue(issue), this));
    if (warnings.has(line) || warnings.add(line).size > MOST_SHOWN + 1) return;
    const text = warnings.size > MOST_SHOWN ? say(this, phrase('warnings.more', 'there are more warnings')) : line;
    this.io.stderr.write(`${say(this, phrase('label.warning', 'warning'))}: ${text}\n`);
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
    const readings = valuesOf(this).readings(name);
    return readings.map(({ value, rank, origin, offer }) => {
      return Object.defineProperty({ value, rank, origin }, 'offer', { value: offer });
    });
  }

  /** The offers so far, merged but not yet checked. `undefined` when there is none. */
  valueFor(name: string): unknown {
    return valuesOf(this).merged(name)?.value;
  }

  /** What is wrong with the value that the offers so far give, together with `more`, which are not kept. */
  issuesFor(name: string, ...more: Offer[]): Issue[] {
    return valuesOf(this).issues(name, more);
  }

  /** Where an attribute's value, or a part of it, comes from. `undefined` when it has none. */
  originOf(name: string, path: readonly PropertyKey[] = []): Origin | undefined {
    const { hasDefault } = valuesOf(this).field(name);
    return valuesOf(this).merged(name)?.originAt(path) ?? (hasDefault ? DEFAULT_ORIGIN : undefined);
  }
}

/** The run that constructed an instance. `undefined` for one made with `new`. */
export function invocationOf(instance: object): Invocation | undefined {
  // Read so that a proxy around the instance cannot wrap it.
  return Object.getOwnPropertyDescriptor(instance, INVOCATION)?.value ?? Reflect.get(instance, INVOCATION);
}

/** Where the value that a run gave an attribute came from: the flag, the variable, the file and line, the default. */
export function originOf<T extends object>(app: T, name: keyof T & string): Origin | undefined {
  return invocationOf(app)?.originOf(name);
}
