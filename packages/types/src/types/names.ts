type AnyFunction = (...args: unknown[]) => unknown;

/** The values of the names that need no library. */
export type BuiltinValues = Record<'Any' | 'Item' | 'Maybe', unknown> &
  Record<'Str' | 'NonEmptyStr' | 'Path' | 'string' | 'String', string> &
  Record<`${'' | 'Positive' | 'NonNegative'}${'Int' | 'Num'}` | 'number' | 'Number', number> &
  Record<'Bool' | 'boolean' | 'Boolean', boolean> &
  Record<'Func' | 'CodeRef' | 'function' | 'Function', AnyFunction> &
  Record<'ArrayRef' | 'array' | 'Array', unknown[]> &
  Record<'Ref' | 'object' | 'Object', object> & {
    BigInteger: bigint;
    DateTime: Date;
    Defined: NonNullable<unknown>;
    HashRef: Record<string, unknown>;
    RegexpRef: RegExp;
    Undef: null | undefined;
    Url: URL;
    Value: string | number | bigint | boolean;
  };

/** The static type behind each type name. Augment it with the names of a library, or of a class. */
export interface NamedTypes extends BuiltinValues {}

declare module '@alces/kernel' {
  interface TypeNames<Name extends string> {
    alces: Name extends keyof NamedTypes | 'Date' | `${string}${'[' | '|'}${string}`
      ? Alternatives<Unspaced<Name>>
      : never;
  }
}

/** The text without its spaces. */
type Unspaced<Text> = Text extends `${infer Before} ${infer After}` ? Unspaced<`${Before}${After}`> : Text;

/** The union of the terms between the bars. `Open` is the start of a term whose brackets hold a bar. */
type Alternatives<Text, Open extends string = ''> = Text extends `${infer First}|${infer Rest}`
  ? Tally<`${Open}${First}`, '['> extends Tally<`${Open}${First}`, ']'>
    ? Term<`${Open}${First}`> | Alternatives<Rest>
    : Alternatives<Rest, `${Open}${First}|`>
  : Term<`${Open}${Text & string}`>;

/** A dot for each time that `Mark` is in the text. */
type Tally<Text, Mark extends string> = Text extends `${string}${Mark}${infer Rest}` ? `.${Tally<Rest, Mark>}` : '';

/** One name, with or without a parameter. */
type Term<Text> = Text extends `${infer Name}[${infer Parameter}]`
  ? Applied<Name, Alternatives<Parameter>>
  : Text extends keyof NamedTypes
    ? NamedTypes[Text]
    : Text extends 'Date'
      ? Date
      : unknown;

/** The container of that name, holding `Item`. */
type Applied<Name, Item> = Name extends 'ArrayRef' | 'ArrayOf'
  ? Item[]
  : Name extends 'HashRef' | 'RecordOf'
    ? Record<string, Item>
    : Name extends 'Maybe'
      ? Item | null | undefined
      : Name extends 'Optional'
        ? Item | undefined
        : unknown;
