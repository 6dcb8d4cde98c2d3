import type { OptionValues } from '@alces/getopt';
import type { Io, Isa, Output, OutputOf } from '@alces/kernel';
import type { Look } from '../settings.js';

export interface OptionConstraints {
  readonly required?: boolean;
  readonly default?: unknown;
  /** Options that this one turns on, or values that it gives them. */
  readonly implies?: string | readonly string[] | Readonly<Record<string, unknown>>;
  readonly hidden?: boolean;
  /** Options of which at most one may be given. This option's value is the key of the one that was. */
  readonly oneOf?: readonly OptionRow[];
  /** When it is given, it is the only value, and no constraint is checked. */
  readonly shortcircuit?: boolean;
  readonly isa?: Isa;
}

/** An empty line, a line of text, text to print as it is, or an option. Rows in place of a description are `oneOf`. */
export type OptionRow =
  | readonly []
  | readonly [text: string | { readonly verbatim: string }]
  | readonly [spec: string, description: string | readonly OptionRow[], constraints?: OptionConstraints];

export type Munge = 'camel' | 'snake' | false;

export interface DescribeSettings<M extends Munge = Munge> extends Look {
  readonly argv?: readonly string[] | undefined;
  /** Getopt::Long's configuration words. */
  readonly config?: readonly string[] | undefined;
  /** How `dry-run` becomes a key: `dryRun` (the default), `dry_run`, or not at all. */
  readonly munge?: M | undefined;
  /** For `%c`. The default is the script's name. */
  readonly name?: string | undefined;
  /** The default is true. */
  readonly showDefaults?: boolean | undefined;
  readonly env?: Io['env'] | undefined;
  /** The stream that `text` is laid out for. */
  readonly stdout?: Output | undefined;
  readonly stderr?: Output | undefined;
}

export interface OptionsUsage {
  /** The usage line and the options. */
  readonly text: string;
  readonly leaderText: string;
  readonly optionText: string;
  /** Prints the text to standard error. */
  warn(): void;
  /** Throws a `UsageError` whose message is the text, with any of these lines around it. */
  die(around?: { readonly before?: string; readonly after?: string }): never;
}

export interface DescribedOptions<Values = Record<string, unknown>> {
  readonly values: Values;
  readonly rest: string[];
  readonly usage: OptionsUsage;
}

/** The values that some rows give: either those of a full run, or that of one `shortcircuit` option alone. */
export type RowValues<Rows extends readonly OptionRow[], M extends Munge> = OptionRow[] extends Rows
  ? Record<string, unknown>
  : Checked<Options<Rows[number]>, M> | Alone<Options<Rows[number]>, Options<Rows[number]>, M>;

type Having<Constraints> = readonly [string, unknown, Constraints];
type Short = Having<{ shortcircuit: true }>;
type Certain = Having<{ required: true } | { default: NonNullable<unknown> }>;

/** The rows of a group's members. */
type Members<Row> = Row extends readonly [string, readonly (infer Member)[], ...unknown[]]
  ? Member
  : Row extends Having<{ oneOf: readonly (infer Member)[] }>
    ? Member
    : never;

/** The rows that are options, with their groups' members. */
type Options<Row> = Row extends readonly [string, unknown, ...unknown[]] ? Row | Options<Members<Row>> : never;

/** What a row's spec alone would give. */
type Parsed<Row> = Row extends readonly [infer Spec extends string, ...unknown[]]
  ? Required<OptionValues<[Spec]>>
  : never;

type Camel<S extends string> = S extends `${infer Head}-${infer Tail}`
  ? Camel<`${Head}${Capitalize<Tail>}`>
  : S extends `${infer First}${infer Head}_${infer Tail}`
    ? Camel<`${First}${Head}${Capitalize<Tail>}`>
    : S;

type Snake<S extends string> = S extends `${infer Head}-${infer Tail}` ? Snake<`${Head}_${Tail}`> : Lowercase<S>;

type Munged<Name, M> = Name extends string
  ? M extends 'camel'
    ? Camel<Name>
    : M extends 'snake'
      ? Snake<Name>
      : Name
  : never;

/** The key of a row's value. */
type Key<Row, M> = Row extends unknown ? Munged<keyof Parsed<Row>, M> : never;

/** What is stored when the option is given. A flag that cannot be negated is then `true`. */
type Given<Row> = Row extends readonly [`${string}${'!' | '+' | '=' | ':'}${string}`, ...unknown[]]
  ? Parsed<Row>[keyof Parsed<Row>]
  : true;

/** A row's value, whoever gave it. */
type Value<Row, M> =
  Row extends Having<{ isa: infer Type }>
    ? OutputOf<Type>
    : [Members<Row>] extends [never]
      ? Parsed<Row>[keyof Parsed<Row>]
      : Key<Options<Members<Row>>, M> | Given<Row>;

/** An intersection as one object type. */
type Flat<T> = { [K in keyof T]: T[K] } & unknown;

type Checked<All, M> = Flat<
  { [Row in Exclude<Extract<All, Certain>, Short> as Key<Row, M>]: Value<Row, M> } & {
    [Row in Exclude<All, Certain | Short> as Key<Row, M>]?: Value<Row, M>;
  } & {
    [Row in Extract<All, Short> as Key<Row, M>]?: Row extends Having<{ default: infer Default }> ? Default : undefined;
  }
>;

type Alone<Row, All, M> = Row extends Short
  ? Flat<{ [K in Key<Row, M>]: Given<Row> } & { [K in Exclude<Key<All, M>, Key<Row, M>>]?: undefined }>
  : never;
