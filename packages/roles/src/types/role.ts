import type { Base, Constraint, DescribedSchema, MembersOf, Plugin } from '@alces/kernel';

/** What the types know of a role. */
export interface Outline {
  /** The table of its attributes' specs. */
  has: unknown;
  /** Its methods, and the requirements that have types. */
  members: unknown;
  statics: unknown;
  /** The names that it requires. */
  requires: string;
}

/** Any role. */
export interface AnyRole extends Plugin, DescribedSchema {
  readonly '~handles': readonly string[];
  /** Exists in types only. */
  readonly '~outline'?: Outline;
}

export interface Role<O extends Outline>
  extends Plugin<{ has: O['has']; members: O['members']; statics: O['statics'] }>,
    DescribedSchema<InstanceOf<O>> {
  readonly '~alces': Constraint;
  readonly '~handles': readonly (MethodNames<O['members']> | Exclude<O['requires'], `static ${string}`>)[];
  /** Exists in types only. */
  readonly '~outline'?: O;
  /** The role without these members. */
  excluding<const Key extends KeyOf<O>>(...keys: Key[]): Role<Renamed<O, Record<Key, never>>>;
  /** The role with these members under new names. */
  aliasing<const Names extends { [Key in KeyOf<O>]?: string }>(
    names: Names & Record<Exclude<keyof Names, KeyOf<O>>, never>,
  ): Role<Renamed<O, Names>>;
}

/** An instance of any class that does the role: `Does<typeof Comparable>`. */
export type Does<R extends AnyRole> = InstanceOf<NonNullable<R['~outline']>>;

/** Gives requirements their types: `requires: ['area'] as Requires<{ area(): number }>`. */
export type Requires<Members> = readonly (keyof Members & string)[] & { readonly '~required'?: Members };

type InstanceOf<O extends Outline> = Base & MembersOf<O['has']> & O['members'] & Untyped<O>;

/** A requirement with no type is taken for a method. */
type Untyped<O extends Outline> = {
  [Name in Exclude<O['requires'], keyof O['members'] | keyof O['has'] | `static ${string}`>]: UnknownMethod;
};

/** Written as a method so that one with narrower parameters fits. */
type UnknownMethod = { method(...args: unknown[]): unknown }['method'];

type MethodNames<T> = { [K in keyof T]-?: T[K] extends (...args: never) => unknown ? K : never }[keyof T] & string;

/** The names by which a role's members are excluded and aliased. */
type KeyOf<O extends Outline> =
  Exclude<(keyof O['has'] | keyof O['members']) & string, '~names'> | `static ${keyof O['statics'] & string}`;

type Renamed<O extends Outline, Names> = {
  has: Moved<O['has'], Names>;
  members: Moved<O['members'], Names>;
  statics: Moved<O['statics'], { [K in keyof Names as K extends `static ${infer Bare}` ? Bare : never]: Names[K] }>;
  requires: O['requires'];
};

/**
 * `T` with keys renamed, or dropped where the new name is `never`. Mapping makes properties of methods, so only when
 * needed. The other keys are mapped apart, which keeps their comments.
 */
type Moved<T, Names> = [keyof T & keyof Names] extends [never]
  ? T
  : Omit<T, keyof Names> & { [K in keyof T as K extends keyof Names ? Names[K] & string : never]: T[K] };
