import { copyPlain, startsWith } from 'alces-internal/plain';
import type { Field } from '../core/field.js';
import { linkOf } from '../core/link.js';
import { formatIssue, type Issue, type IssueInput, MOST_SHOWN, type Origin, toIssue } from '../errors/issue.js';
import { phrase } from '../errors/phrase.js';
import type { Meta } from '../reflection/meta.js';
import type { AnyClass } from '../typing/class.js';
import type { Io, RunIo } from './io.js';
import { DEFAULT_ORIGIN, type Merged, mergeOffers } from './merge.js';
import { type Offer, type Reading, readOffer } from './offers.js';
import { say, translate } from './wording.js';

/** On an instance: the run that made it. Registered, so that two copies of the kernel agree. */
export const INVOCATION = Symbol.for('alces.invocation');

/** What all the classes in a run share. */
export interface Run {
  readonly io: RunIo;
  readonly entry: Invocation['entry'];
  readonly issues: [Issue, Invocation][];
  readonly warnings: Set<string>;
  exitCode: number | undefined;
  answering?: boolean;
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
  /** Set it to have the class constructed although required attributes have no value. */
  waivesRequired = false;

  readonly #run: Run;
  readonly #offers = new Map<string, Offer[]>();
  readonly #merged = new Map<string, Merged | undefined>();
  readonly #defaulted = new Set<string>();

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
    return this.#run.answering === true;
  }

  set answering(value: boolean) {
    this.#run.answering = value;
  }

  offer(offer: Offer): void {
    const { name } = this.#layout.field(offer.attribute);
    if (offer.text === undefined && offer.value === undefined && !offer.replace) return;
    this.#offers.set(name, [...(this.#offers.get(name) ?? []), offer]);
    this.#merged.delete(name);
    // A default that an offer for a part was merged into may depend on this value.
    for (const other of this.#defaulted) this.#merged.delete(other);
  }

  /**
   * Notes a mistake of the user's and goes on, so that all of them are shown at once. `incomplete` says that a source
   * could not be read, so that no value it might hold is called missing.
   */
  report({ incomplete, ...issue }: IssueInput & { incomplete?: boolean }): void {
    this.#run.incomplete ||= incomplete;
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
    return this.#read(name).map(({ value, rank, origin, offer }) => {
      return Object.defineProperty({ value, rank, origin }, 'offer', { value: offer });
    });
  }

  /** The offers so far, merged but not yet checked. `undefined` when there is none. */
  valueFor(name: string): unknown {
    return this.merged(name)?.value;
  }

  /** What is wrong with the value that the offers so far give, together with `more`, which are not kept. */
  issuesFor(name: string, ...more: Offer[]): Issue[] {
    const merged = more.length > 0 ? this.#merge(name, more) : this.merged(name);
    const refused: Issue[] = [];
    if (merged && !merged.uncoerced) this.#layout.field(name).admit(merged.value, refused);
    const unread = (merged?.issues ?? []).map((issue) => ({ ...issue }));
    return [...unread, ...refused.filter(({ path }) => !unread.some((issue) => startsWith(path, issue.path)))];
  }

  /** Where an attribute's value, or a part of it, comes from. `undefined` when it has none. */
  originOf(name: string, path: readonly PropertyKey[] = []): Origin | undefined {
    const { hasDefault } = this.#layout.field(name);
    return this.merged(name)?.originAt(path) ?? (hasDefault ? DEFAULT_ORIGIN : undefined);
  }

  /** @internal */
  merged(name: string): Merged | undefined {
    if (!this.#merged.has(name)) {
      // In place first: two defaults may each ask for the other's value.
      this.#merged.set(name, undefined);
      this.#merged.set(name, this.#merge(name));
    }
    return this.#merged.get(name);
  }

  get #layout() {
    return linkOf(this.meta.class).layout;
  }

  #merge(name: string, more?: Offer[]): Merged | undefined {
    const field = this.#layout.field(name);
    return mergeOffers(field, this.#read(name, more), () => this.#defaultOf(field));
  }

  #read(name: string, more: Offer[] = []) {
    const { attribute } = this.#layout.field(name);
    const strongestFirst = [...(this.#offers.get(name) ?? []), ...more].reverse().sort((a, b) => b.rank - a.rank);
    return strongestFirst.map((offer) => readOffer(attribute, offer));
  }

  /** A default that is needed before there is an instance. It sees a stand-in that has the other values. */
  #defaultOf(wanted: Field): unknown {
    const { default: given, builder } = wanted.options;
    if (typeof given !== 'function' && !builder) return copyPlain(given);
    this.#defaulted.add(wanted.name);
    const standIn = Object.defineProperty(Object.create(this.meta.class.prototype), INVOCATION, { value: this });
    const issues: Issue[] = [];
    for (const field of this.#layout.fields) {
      const value = field === wanted ? undefined : this.valueFor(field.name);
      standIn[field.slot] = value === undefined ? field.fresh() : field.admit(value, issues);
      if (value === undefined && field.required) issues.push(field.missing());
    }
    try {
      return wanted.makeDefault(standIn);
    } catch (error) {
      // It has tripped over a bad value, which the run goes on to report.
      if (issues.length === 0) throw error;
    }
  }
}

/** The run that constructed an instance. `undefined` for one made with `new`. */
export function invocationOf(instance: object): Invocation | undefined {
  // Read so that a proxy around the instance cannot wrap it.
  return Object.getOwnPropertyDescriptor(instance, INVOCATION)?.value;
}

/** Where the value that a run gave an attribute came from: the flag, the variable, the file and line, the default. */
export function originOf<T extends object>(app: T, name: keyof T & string): Origin | undefined {
  return invocationOf(app)?.originOf(name);
}
