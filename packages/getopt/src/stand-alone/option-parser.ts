import { DefinitionError, printable, showValue } from '@alces/kernel';
import { wordError } from '../mistakes/scan-errors.js';
import { configure } from '../parser/configure.js';
import { defaults } from '../parser/dialect.js';
import { type Entry, NameTable, type Scannable } from '../parser/name-table.js';
import { type ErrorKind, type Listener, type ScanError, Scanner } from '../parser/scanner.js';
import { formatSpec, parseSpec } from '../parser/spec-text.js';
import { accumulate, own, put } from '../parser/store.js';
import type { OptionValues } from './values.js';

export interface ParserOptions {
  /** Getopt::Long's configuration words, applied in order. */
  readonly config?: readonly string[] | undefined;
  /** Read for `POSIXLY_CORRECT`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

export interface OptionError {
  readonly kind: ErrorKind;
  /** The spec's first name; for `unknown` and `ambiguous`, the name as typed. */
  readonly option: string;
  readonly message: string;
}

export interface ParsedOptions<Values = Record<string, unknown>> {
  readonly ok: boolean;
  readonly values: Values;
  readonly rest: string[];
  readonly errors: OptionError[];
}

export function optionParser<const Specs extends readonly string[]>(
  specs: Specs,
  { config = [], env = globalThis.process?.env ?? {} }: ParserOptions = {},
): (argv: readonly string[]) => ParsedOptions<OptionValues<Specs>> {
  if (!Array.isArray(specs)) throw new DefinitionError('bad-spec', `expected a list of specs, got ${showValue(specs)}`);
  const posix = env.POSIXLY_CORRECT !== undefined;
  const dialect = configure(defaults(posix), config, posix);
  const starters = startersIn(specs[0]);
  if (starters) dialect.prefix = starters;
  const table = new NameTable(dialect);
  const options = specs.slice(starters ? 1 : 0).map((text) => ({ spec: parseSpec(text) }));
  for (const option of options) {
    for (const name of option.spec.names) {
      const rival = table.add(name, option).option;
      if (rival === option) continue;
      const both = [rival, option].map(({ spec }) => showValue(formatSpec(spec))).join(' and ');
      throw new DefinitionError('flag-clash', `the specs ${both} both have the name ${showValue(name)}`);
    }
  }
  for (const option of options) {
    if (option.spec.type === 'negatable') for (const name of option.spec.names) table.addNegations(name, option);
  }
  for (const text of [dialect.autoHelp && 'help|?', dialect.autoVersion && 'version']) {
    const option = text && { spec: parseSpec(text) };
    if (option) for (const name of option.spec.names) table.add(name, option);
  }

  return (argv) => {
    if (!Array.isArray(argv) || !argv.every(isText))
      throw new DefinitionError('bad-setting', 'argv must be a list of strings');
    const collector = new Collector();
    new Scanner(table, dialect, false, argv, collector).scan();
    const { values, rest, errors } = collector;
    return { ok: errors.length === 0, values: values as never, rest, errors };
  };
}

/** A first spec of punctuation lists what starts an option. `?` and a lone `-` are names that options do have. */
function startersIn(first: unknown): RegExp | undefined {
  if (typeof first !== 'string' || !/^(?!-+$)[-+/\\<>:~#@%&*^$.,;]+$/.test(first)) return undefined;
  return new RegExp(`^[${first.replace(/./g, '\\$&')}]`);
}

const isText = (word: unknown) => typeof word === 'string';

class Collector implements Listener<Scannable> {
  readonly values: Record<string, unknown> = {};
  readonly rest: string[] = [];
  readonly errors: OptionError[] = [];

  option({ option: { spec }, negated }: Entry<Scannable>, value?: string | number, key?: string): void {
    const name = spec.names[0] as string;
    const builds = spec.container !== undefined || spec.type === 'counter' || spec.fallback === '+';
    put(this.values, name, accumulate(spec, builds ? own(this.values, name) : undefined, negated, value, key));
  }

  argument(word: string): void {
    this.rest.push(word);
  }

  error(error: ScanError<Scannable>): void {
    const option = error.entry?.option.spec.names[0] ?? error.name;
    this.errors.push({ kind: error.kind, option, message: printable(String(wordError(error))) });
  }
}
