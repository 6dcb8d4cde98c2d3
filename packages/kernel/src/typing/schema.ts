import type { Problem } from '../errors/issue.js';
import type { Phrase } from '../errors/phrase.js';

/** The part of https://standardschema.dev that Alces reads and offers. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema?: JsonSchemaConverter | undefined;
  };
}

/** A Standard Schema that is synchronous and describes itself, as all of Alces's own are. */
export interface DescribedSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Checked<Output>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema: JsonSchemaConverter;
  };
}

type StandardResult<Output> = Passed<Output> | { readonly issues: readonly StandardIssue[] };
type Passed<Value> = { readonly value: Value; readonly issues?: undefined };

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type JsonSchemaConverter = { readonly [Side in 'input' | 'output']: (options: Dialect) => Record<string, unknown> };
type Dialect = { readonly target: string; readonly libraryOptions?: Record<string, unknown> | undefined };

/** JSON Schema 2020-12, with the keywords that Alces reads spelled out. */
export interface JsonSchema {
  type?: string | readonly string[];
  format?: string;
  enum?: readonly unknown[];
  const?: unknown;
  items?: JsonSchema | boolean;
  prefixItems?: readonly JsonSchema[];
  properties?: Readonly<Record<string, JsonSchema>>;
  additionalProperties?: JsonSchema | boolean;
  anyOf?: readonly JsonSchema[];
  oneOf?: readonly JsonSchema[];
  allOf?: readonly JsonSchema[];
  $ref?: string;
  [keyword: string]: unknown;
}

/** What plugins need to know of a type in order to ask for it: its JSON Schema, boiled down. */
export interface Outline {
  readonly kind: 'string' | 'integer' | 'number' | 'boolean' | 'list' | 'record' | 'any';
  /** The only values allowed. */
  readonly choices?: readonly unknown[] | undefined;
  /** JSON Schema's `format`. Alces's own types also use `path` and `bigint`. */
  readonly format?: string | undefined;
  /** The elements of a list, or the values of a record. */
  readonly item?: Outline | undefined;
}

export type Checked<Value = unknown> = Passed<Value> | { readonly issues: readonly Problem[] };

/** Any `isa` in one form. A schema that carries one under `~alces` is used through it. */
export interface Constraint {
  /** Completes "expected …", as "an integer" does. */
  readonly expected: string;
  /** The same, for a run to translate. */
  readonly phrase?: string | Phrase | undefined;
  /** Checks without coercing. The value may come back transformed. */
  check(value: unknown): Checked;
  /** The type's own coercions. Returns the value itself when none applies. */
  readonly coerce?: ((value: unknown) => unknown) | undefined;
  /** A shortcut that runs no user code: `true` means that `check` would pass the value unchanged. */
  readonly quick?: ((value: unknown) => boolean) | undefined;
  /** For a list or a record: it is valid whenever each member is, so that one added can be checked alone. */
  readonly memberwise?: boolean | undefined;
  /** The constraint that this one narrows. */
  readonly parent?: Constraint | undefined;
  jsonSchema(): JsonSchema | undefined;
}

export type Constructor<Instance = object> = abstract new (...args: never) => Instance;

/** A Standard Schema, a class, a function that throws or returns `false`, or a name that a plugin resolves. */
export type Isa = StandardSchema | Constructor | Check | string;

/** A method's parameter is bivariant, so a check may declare a narrower one than `unknown`. */
type Check = { check(value: unknown): unknown }['check'];

/** A plugin that resolves type names adds a property here that computes the type for `Name`. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by augmentation
// biome-ignore lint/correctness/noUnusedVariables: read by the augmentations
export interface TypeNames<Name extends string> {}

/** The type of a value that has passed `isa`. */
export type OutputOf<I> =
  I extends Constructor<infer Instance>
    ? Instance
    : I extends { readonly '~standard': { readonly types?: { readonly output: infer Output } | undefined } }
      ? Output
      : I extends string
        ? OrUnknown<TypeNames<I>[keyof TypeNames<I>]>
        : Narrowed<I>;

/** The type of a value that may be given to `isa`. */
export type InputOf<I> =
  I extends Constructor<infer Instance>
    ? Instance
    : I extends { readonly '~standard': { readonly types?: { readonly input: infer Input } | undefined } }
      ? Input
      : OutputOf<I>;

/** What `isa` also takes once its own coercions are on: a type's `~coerces`, or a class's arguments. */
export type CoercibleTo<I> = I extends string
  ? unknown
  : I extends { readonly '~attributes': unknown; readonly '~standard': { readonly types?: infer Types } }
    ? NonNullable<Types>['input' & keyof NonNullable<Types>]
    : '~coerces' extends keyof I
      ? Required<I>['~coerces']
      : never;

type OrUnknown<T> = [T] extends [never] ? unknown : T;

/** The type that a guard proves, or else the type that a check function says it takes. */
type Narrowed<F> = F extends (value: unknown) => value is infer Guarded
  ? Guarded
  : F extends (value: infer Taken) => unknown
    ? OrUnknown<Taken>
    : unknown;
