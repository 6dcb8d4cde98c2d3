import type { AttributeOptions, KernelOptions, SoftOptions } from './options.js';
import type { CoercibleTo, InputOf, Isa, OutputOf } from './schema.js';

/**
 * The parameter of `has`. The two mapped levels let TypeScript infer `S` from everything but the functions, and
 * only then type those, so that `self` in a default knows the attributes declared beside it.
 */
export type Declared<S, Instance = unknown, Table = unknown> = {
  [K in keyof S]: {
    [Option in keyof S[K]]: Option extends keyof AttributeOptions | keyof SoftOptions ? S[K][Option] : never;
  } & NoInfer<OptionsFor<SpecAt<Table, S, K>, Extended<Instance, Table, S>>>;
};

/** The options that fit one attribute. */
type OptionsFor<Spec, Self> = AttributeOptions<Self, HeldBy<Spec>, DefaultFor<Spec>, IsaFor<Spec>> &
  Omit<SoftOptions, keyof AttributeOptions> &
  NoStrays<Spec>;

/** A schema needs no second look, and intersecting one of arktype's with `Isa` is too much for TypeScript 5. */
type IsaFor<Spec> = Spec extends { isa: { readonly '~standard': unknown } } ? unknown : Isa;

/** Refuses a misspelt key inside an option that a plugin adds, such as `cli`. */
type NoStrays<Spec> = [keyof Spec & PluginOption] extends [never]
  ? unknown
  : {
      [Option in keyof Spec & PluginOption]?: Spec[Option] extends Record<string, unknown>
        ? { [Key in Exclude<keyof Spec[Option], KeysOfAny<AttributeOptions[Option]>>]: never }
        : unknown;
    };

type PluginOption = Exclude<keyof AttributeOptions, keyof KernelOptions<never, never, unknown, Isa>>;

/** The keys of every member of a union. */
type KeysOfAny<Union> = Union extends object ? keyof Union : never;

/** The full spec behind a key of `S`, which for `'+name'` includes what is inherited. */
type SpecAt<Table, S, K extends keyof S> = K extends `+${infer Name extends keyof Table & string}`
  ? Refined<Table[Name], S[K]>
  : K extends string
    ? `+${K}` extends keyof Table
      ? Refined<S[K], Table[`+${K}`]>
      : S[K]
    : never;

/** A spec with some options replaced. */
type Refined<Spec, Changes> = Omit<Spec, keyof Changes> & Changes;

/** The attribute that a key of `S` declares or refines. A refinement that has no target yet keeps its `+`. */
type NameAt<Table, K> = K extends `+${infer Name extends keyof Table & string}` ? Name : K;

/** The full specs that `S` declares or refines, by attribute name. */
type Resolved<Table, S> = [keyof Table] extends [never]
  ? S
  : { [K in keyof S as NameAt<Table, K>]: SpecAt<Table, S, K> };

/** A class's table of specs after `has(S)`. */
export type WithSpecs<Table, S> = [keyof S] extends [never]
  ? Table
  : Without<Table, keyof Resolved<Table, S>> & Resolved<Table, S>;

/** An instance after `has(S)`. */
export type Extended<Instance, Table, S> = [keyof S] extends [never]
  ? Instance
  : Without<Instance, Retyped<Table, S>> & MembersOf<Resolved<Table, S>>;

/** Refinements after which the inherited member's type no longer holds. */
type Loosening = { is: 'ro' } | { required: false } | { clearer: true | string };

/** Names whose inherited member cannot simply be narrowed. */
type Retyped<Table, S> = {
  [Name in keyof Table & string]: Name extends keyof S
    ? Name
    : S[`+${Name}` & keyof S] extends Loosening
      ? `+${Name}` extends keyof S
        ? Name
        : never
      : never;
}[keyof Table & string];

/** `Omit`, but only when needed: it turns methods into properties, which a subclass cannot override. */
type Without<T, Keys> = [Keys & keyof T] extends [never] ? T : Omit<T, Keys & keyof T>;

/** The properties and generated methods for a table of specs. */
export type MembersOf<S> = {
  readonly [K in keyof S as K extends `+${string}` ? never : S[K] extends { is: 'rw' } ? never : K]: ValueOf<S[K]>;
} & {
  -readonly [K in keyof S as S[K] extends { is: 'rw' } ? K : never]: ValueOf<S[K]>;
} & { readonly '~names'?: { [K in keyof S]: true } } & Intersection<
    { [K in keyof S]: [keyof S[K] & MethodOption] extends [never] ? never : MethodsOf<K & string, S[K]> }[keyof S]
  >;

type MethodOption = 'predicate' | 'clearer' | 'reader' | 'writer' | 'accessor' | 'handles';

/** The methods that one attribute generates. */
type MethodsOf<Name extends string, Spec> = Record<MethodName<Spec, 'predicate', 'has', Name>, () => boolean> &
  Record<MethodName<Spec, 'clearer', 'clear', Name>, () => void> &
  Record<Exclude<MethodName<Spec, 'reader', '', Name>, Name>, () => ValueOf<Spec>> &
  Record<Exclude<MethodName<Spec, 'writer', '', Name>, Name>, (value: GivenTo<Spec>) => void> &
  Record<Exclude<MethodName<Spec, 'accessor', '', Name>, Name>, (...value: [] | [GivenTo<Spec>]) => ValueOf<Spec>> &
  (Spec extends { handles: infer H } ? Delegated<H, NonNullable<HeldBy<Spec>>> : unknown);

/** The name that an option gives a method: its own text, or for `true` the prefixed name of the attribute. */
type MethodName<Spec, Option, Prefix extends string, Name extends string> = Option extends keyof Spec
  ? Spec[Option] extends true
    ? Name extends `_${infer Bare}`
      ? `_${Prefix}${Capitalize<Bare>}`
      : `${Prefix}${Capitalize<Name>}`
    : Spec[Option] & string
  : never;

/** The methods that `handles` forwards. A pattern's matches are not known statically. */
type Delegated<H, Target> = H extends RegExp
  ? unknown
  : H extends readonly (infer Name extends string)[] | { readonly '~handles': readonly (infer Name extends string)[] }
    ? { [K in Name]: MethodOf<Target, K> }
    : {
        [K in keyof H]: H[K] extends readonly [infer Name, ...infer Bound]
          ? Curried<MethodOf<Target, Name>, Bound>
          : MethodOf<Target, H[K]>;
      };

type MethodOf<Target, Name> = Name extends keyof Target ? Target[Name] : (...args: unknown[]) => unknown;

/** A function without as many leading parameters as `Bound` has. */
type Curried<F, Bound> = Bound extends readonly [unknown, ...infer More]
  ? F extends (first: never, ...rest: infer Rest) => infer Result
    ? Curried<(...rest: Rest) => Result, More>
    : F
  : F;

/** The type of a value that is present. */
type HeldBy<Spec> = Spec extends { isa: infer I }
  ? OutputOf<I>
  : Spec extends { default: infer Default }
    ? Widened<Default>
    : unknown;

/** Without `isa`, a primitive default stands for its type. */
type Widened<T> = T extends string ? string : T extends number ? number : T extends boolean ? boolean : unknown;

/** The type of the property. */
type ValueOf<Spec> = Spec extends { lazy: true }
  ? HeldBy<Spec>
  : Spec extends { clearer: true | string }
    ? HeldBy<Spec> | undefined
    : Spec extends { required: true } | Defaulted
      ? HeldBy<Spec>
      : HeldBy<Spec> | undefined;

type Defaulted = { default: unknown } | { builder: true | string };

/** What the constructor and a writer take. */
type GivenTo<Spec> = Spec extends { coerce: infer Coerce }
  ? Coerce extends boolean
    ? Uncoerced<Spec> | (Spec extends { coerce: true; isa: infer I } ? CoercibleTo<I> : never)
    : Coerce extends (value: infer Taken) => unknown
      ? Taken
      : unknown
  : Uncoerced<Spec>;

type Uncoerced<Spec> = Spec extends { isa: infer I } ? InputOf<I> : HeldBy<Spec>;

/** What a default may be. Literals in a spec are inferred read-only, and the default is copied before use. */
type DefaultFor<Spec> = Spec extends { isa: unknown } ? Frozen<GivenTo<Spec>> : unknown;

type Frozen<T> = unknown extends T
  ? T
  : T extends (...args: never) => unknown
    ? T
    : { readonly [K in keyof T]: Frozen<T[K]> };

/** The constructor's one argument. */
export type ArgsOf<Table> = {
  -readonly [K in keyof Table as Mandatory<Table[K]> extends true ? KeyOf<K, Table[K]> : never]: GivenTo<Table[K]>;
} & {
  -readonly [K in keyof Table as Mandatory<Table[K]> extends true ? never : KeyOf<K, Table[K]>]?:
    | GivenTo<Table[K]>
    | undefined;
};

type Mandatory<Spec> = Spec extends { required: true } ? (Spec extends Defaulted ? false : true) : false;

/** The constructor key of an attribute, if it has one. */
type KeyOf<Name, Spec> = Spec extends { initArg: infer Key } ? Key & string : Name extends `+${string}` ? never : Name;

/** The intersection of a union's members. */
export type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  member: infer All,
) => void
  ? All
  : never;
