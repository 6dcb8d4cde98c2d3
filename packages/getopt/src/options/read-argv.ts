import type { Invocation, Meta } from '@alces/kernel';
import { spellsBoolean } from 'alces-internal/slips';
import { wording } from '../chunks.js';
import { Scanner } from '../parser/scanner.js';
import { type Flags, flagsOf } from './flags.js';
import type { Inputs } from './inputs.js';
import { Line, type Word } from './line.js';
import { hasPastedDash } from './names.js';
import { offerWords } from './positionals.js';
import { firstArgumentOf } from './scan-argv.js';
import { offer } from './values.js';

/** Parses the deepest class's words, and offers each value to every class in the run that takes it. */
export function readArgv(invocation: Invocation): void {
  const { chain, argv, io } = invocation;
  const lineage = chain.map(({ meta }) => meta);
  const all = flagsOf(lineage, io.env);
  const line = new Line();
  let start = 0;
  // Where a command has taken the name of a plugin's option, that option is still there before the command's name.
  for (const [depth, above] of all.shadows ? chain.slice(0, -1).entries() : []) {
    const end = commandIndexIn(above, argv);
    scan(flagsOf(lineage, io.env, depth), argv.slice(start, end), line);
    start = Math.max(start, end);
  }
  scan(all, argv.slice(start), line);

  const doubtful =
    line.errors.length > 0 ||
    line.words.some(hasPastedDash) ||
    [...line.flags].some((it) => it.renamedTo || it.advice !== undefined);
  const { words, lost } = doubtful ? wording().reportOptions(invocation, all, line) : { ...line, lost: false };
  const extra = offerAll(chain, all, line, words, (issue) => invocation.report(issue));
  invocation.extraArgv = Object.freeze(extra.map(({ text }) => text));
  const { strict } = (all.lineage.at(-1) as Inputs).settings;
  // After an unknown option, a stray word is most likely its value, which may be a secret.
  if (!lost && extra.some((word) => (strict ? word.standing !== 'passed' : maybeMeant(word, all))))
    wording().reportExtra(invocation, all, extra);
}

/**
 * What `argv` gives the classes of `lineage`, by attribute, read by type but not checked. Mistakes are passed over.
 * `invocation` is any of the run, and is left as it was.
 */
export function valuesInArgv(
  invocation: Invocation,
  lineage: readonly Meta[],
  argv: readonly string[],
): Record<string, unknown> {
  const { child } = invocation;
  const trials = lineage.map((meta) => invocation.delegate(meta.class, { name: '', argv }));
  invocation.child = child;
  const all = flagsOf(lineage, invocation.io.env);
  const line = scan(all, argv, new Line());
  offerAll(trials, all, line, line.words, () => {});
  const entries = trials.flatMap((trial) =>
    trial.meta.attributes.flatMap(({ name, internal }) => (internal ? [] : [[name, trial.valueFor(name)]])),
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function scan({ table, dialect }: Flags, argv: readonly string[], line: Line): Line {
  new Scanner(table, dialect, true, argv, line).scan();
  return line;
}

function offerAll(chain: Invocation[], all: Flags, { uses }: Line, words: Word[], report: Invocation['report']) {
  for (const use of [...uses.values()].flat()) for (const at of use.flag.takers) offer(chain[at] as Invocation, use);
  return offerWords(chain.at(-1) as Invocation, all.lineage.at(-1) as Inputs, words, report);
}

/** Whether a word that nothing took may have been meant as an option, or as the value of one. */
function maybeMeant({ text, standing, follows }: Word, { dialect }: Flags): boolean {
  if (standing === 'after-dashes') return text[0] === '-' && !dialect.passThrough;
  return follows !== undefined && (follows.input.bare !== undefined || spellsBoolean(text));
}

/** Where in `words`, the deepest class's, the name that a class delegated by stood, or 0 if it is not known. */
function commandIndexIn(above: Invocation, words: readonly string[]): number {
  const at = firstArgumentOf(above);
  const { argv, child } = above;
  // A tap may add words. The place is still known if they all come after it.
  const startsAlike = argv.slice(0, at).every((word, index) => word === words[index]);
  const removed = child?.argv.length === argv.length - 1 || (startsAlike && child?.argv[at] !== argv[at]);
  return at < 0 || !removed || argv[at - 1] === '--' ? 0 : at;
}
