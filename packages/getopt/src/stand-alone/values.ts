/** The values that a list of spec strings can give, by each spec's first name. */
export type OptionValues<Specs extends readonly string[]> = string extends Specs[number]
  ? Record<string, unknown>
  : { [S in WithoutStarters<Specs>[number] as KeyOf<S>]?: ValueOf<S> };

/** The specs, less a first one that only lists what starts an option. */
type WithoutStarters<Specs extends readonly string[]> = Specs extends readonly [
  infer First,
  ...infer Rest extends string[],
]
  ? First extends '-' | '--'
    ? Specs
    : AfterStarters<First> extends ''
      ? First extends ''
        ? Specs
        : Rest
      : Specs
  : Specs;

type Starter =
  '-' | '+' | '/' | '\\' | '<' | '>' | ':' | '~' | '#' | '@' | '%' | '&' | '*' | '^' | '$' | '.' | ',' | ';';

type AfterStarters<S> = S extends `${Starter}${infer Rest}` ? AfterStarters<Rest> : S;

/** The text before the first `Mark`. */
type Before<S extends string, Mark extends string> = S extends `${infer Head}${Mark}${string}` ? Head : S;

type Undashed<S extends string> = S extends `-${infer Rest}` ? Undashed<Rest> : S;

/** A spec's first name. */
type KeyOf<S extends string> = Undashed<Before<Before<Before<Before<Before<S, '|'>, '='>, ':'>, '!'>, '+'>>;

/** What a spec stores. */
type ValueOf<S extends string> = S extends `${string}${'=' | ':'}${infer Suffix}`
  ? Contained<Suffix, Suffix extends `s${string}` ? string : number>
  : S extends `${string}+`
    ? number
    : boolean;

/** One value, or the record or list that the suffix puts it in. */
type Contained<Suffix, One> = Suffix extends `${string}%${string}`
  ? Record<string, One>
  : Suffix extends `${string}${'@' | '{'}${string}`
    ? One[]
    : One;
