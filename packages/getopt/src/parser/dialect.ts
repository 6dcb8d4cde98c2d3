/** What a list of Getopt::Long's configuration words adds up to. */
export interface Dialect {
  abbreviate: boolean;
  /** `getopt_compat`: `+` starts an option, and `-name=value` is split. */
  compat: boolean;
  /** `gnu_compat`: `--name=` gives an empty value. */
  emptyValues: boolean;
  permute: boolean;
  bundling: 'off' | 'letters' | 'override' | 'values';
  ignoreCase: 'never' | 'long' | 'always';
  passThrough: boolean;
  /** What a class's rest list takes. With `unknown`, only a whole name selects an option. */
  rest: boolean | 'unknown';
  autoHelp: boolean;
  autoVersion: boolean;
  /** Custom patterns for what starts an option, and for which of those starts is the long one. */
  prefix: RegExp | undefined;
  longPrefix: RegExp | undefined;
  /** What `no_gnu_getopt` goes back to. */
  beforeGnu: Partial<Dialect> | undefined;
}

export function defaults(posix: boolean): Dialect {
  return {
    abbreviate: !posix,
    compat: !posix,
    emptyValues: false,
    permute: !posix,
    bundling: 'off',
    ignoreCase: 'long',
    passThrough: false,
    rest: false,
    autoHelp: false,
    autoVersion: false,
    prefix: undefined,
    longPrefix: undefined,
    beforeGnu: undefined,
  };
}
