import type { Invocation, Io, Meta } from '@alces/kernel';
import type { Entry } from '../parser/name-table.js';
import { Scanner } from '../parser/scanner.js';
import { type Flag, flagsOf, labelOf } from './flags.js';

/** An argument, or one use of an option. A wrong use of a known option is one too, with the text at fault. */
export type ArgvToken =
  | { readonly kind: 'argument'; readonly text: string; readonly index: number }
  | { readonly kind: 'option'; readonly label: string; readonly text: string | undefined };

/** How the last class of `lineage` reads `argv`. Converts and reports nothing, and leaves unknown options out. */
export function scanArgv(lineage: readonly Meta[], argv: readonly string[], env: Io['env'] = {}): ArgvToken[] {
  const { table, dialect } = flagsOf(lineage, env);
  const tokens: ArgvToken[] = [];
  const use = ({ option }: Entry<Flag>, text?: string) =>
    tokens.push({ kind: 'option', label: labelOf(option.input, option.names), text });
  new Scanner(table, dialect, true, argv, {
    option: (entry, value, key) =>
      use(entry, value === undefined ? key : key === undefined ? `${value}` : `${key}=${value}`),
    error: ({ entry, text }) => entry && use(entry, text),
    argument: (text, index, passed) => passed || tokens.push({ kind: 'argument', text, index }),
  }).scan();
  return tokens;
}

/** The index in `invocation.argv` of the first word that is neither an option nor an option's value, or -1. */
export function firstArgumentOf(invocation: Invocation): number {
  const { chain, argv, io } = invocation;
  const lineage = chain.slice(0, chain.indexOf(invocation) + 1).map(({ meta }) => meta);
  return scanArgv(lineage, argv, io.env).find((token) => token.kind === 'argument')?.index ?? -1;
}
