import type { Base } from '../base.js';
import type { Meta } from '../reflection/meta.js';
import type { RunOptions } from '../run/io.js';
import type { ProcessedArgv } from '../run/main.js';
import type { ArgsOf, Declared, Extended, Intersection, WithSpecs } from './infer.js';
import type { Plugin } from './plugin.js';
import type { Constructor, DescribedSchema } from './schema.js';

/** An instance's attributes as a plain object. */
export type AttributesOf<Instance extends { readonly '~names'?: unknown }> = {
  -readonly [K in keyof NonNullable<Instance['~names']> & keyof Instance]: Instance[K];
};

/** Any class that descends from `Base`. */
export type AnyClass = Constructor & {
  readonly prototype: object;
  readonly meta: Meta;
  readonly '~attributes': unknown;
};

/** A class, by the type of its instances and the table of its attributes' specs. */
export interface AlcesClass<Instance = Base, Table = unknown>
  extends DescribedSchema<Instance | ArgsOf<Table>, Instance> {
  new (...args: Parameters<Table>): Instance;
  readonly prototype: Instance;
  readonly meta: Meta;
  /** Exists in types only. */
  readonly '~attributes': Table;

  /** A new subclass with these attributes. */
  has<This extends AnyClass, const S>(
    this: This,
    specs: Declared<S, This['prototype'], This['~attributes']>,
  ): Subclass<This, S, unknown, unknown>;

  /** A new subclass with these plugins. */
  with<This extends AnyClass, const Plugins extends readonly Plugin[]>(
    this: This,
    ...plugins: Plugins
  ): Subclass<This, Added<Plugins, 'has'>, Added<Plugins, 'members'>, Added<Plugins, 'statics'>>;

  /** Parses, constructs, awaits `run(io)`, and resolves to the exit code, which it puts in `process.exitCode`. */
  main(options?: RunOptions): Promise<number>;
  /** Parses and constructs. */
  newWithOptions<This extends AnyClass>(this: This, options?: RunOptions): Promise<This['prototype']>;
  /** Parses, and stops before constructing. */
  processArgv(options?: RunOptions): Promise<ProcessedArgv>;
}

/** The constructor's parameters: the argument is optional when all of its keys are. */
type Parameters<Table> = [keyof Table] extends [never]
  ? [args?: Record<string, never>]
  : NonNullable<unknown> extends ArgsOf<Table>
    ? [args?: ArgsOf<Table>]
    : [args: ArgsOf<Table>];

/** `Parent` with more attributes, members and statics. */
export type Subclass<Parent extends AnyClass, S, Members, Statics> = AlcesClass<
  Extended<Parent['prototype'], Parent['~attributes'], S> & Members,
  WithSpecs<Parent['~attributes'], S>
> &
  StaticsOf<Parent> &
  Statics;

/** The statics that authors and plugins have added to a class. */
type StaticsOf<Class> = [Exclude<keyof Class, keyof AlcesClass>] extends [never]
  ? unknown
  : Omit<Class, keyof AlcesClass>;

/** One kind of addition, from all of the plugins together. */
type Added<Plugins extends readonly Plugin[], Kind> = Intersection<AddedBy<Plugins[number], Kind>>;

type AddedBy<P, Kind> = P extends { readonly '~adds'?: infer Adds }
  ? Kind extends keyof Adds
    ? unknown extends Adds[Kind]
      ? never
      : Adds[Kind]
    : never
  : never;
