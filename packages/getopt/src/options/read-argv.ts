import { type Invocation, type Origin, showValue } from '@alces/kernel';
import type { Entry } from '../parser/name-table.js';
import { type ScanError, Scanner } from '../parser/scanner.js';
import { dashed } from '../parser/spec.js';
import { settingsOf } from '../settings.js';
import { type Flag, flagsOf, labelOf } from './flags.js';
import type { Input } from './input.js';
import { concealArguments, toIssue } from './issues.js';
import { offerPositionals } from './positionals.js';
import { firstArgumentOf } from './scan-argv.js';
import { added, offer } from './values.js';

/** Parses the deepest class's words, and offers each value to every class in the run that takes it. */
export function readArgv(invocation: Invocation): void {
  const { chain } = invocation;
  const lineage = chain.map(({ meta }) => meta);
  const all = flagsOf(lineage, invocation.io.env);
  const given = new Map<Input, { flag: Flag; value: unknown; origin: Origin }>();
  const words: { word: string; passed: boolean }[] = [];
  let lost = false;

  const option = ({ option: flag, name, negated }: Entry<Flag>, text?: string | number, key?: string) => {
    const origin = { kind: 'flag', name: negated ? dashed(name) : labelOf(flag.input, flag.names) };
    given.set(flag.input, { flag, origin, value: added(flag.input, given.get(flag.input)?.value, text, key, negated) });
  };
  const error = (found: ScanError<Flag>) => {
    lost ||= !found.entry;
    (chain[found.entry?.option.takers[0] ?? -1] ?? invocation).report(toIssue(found, all));
  };
  const argument = (word: string, _index: number, passed: boolean) => void words.push({ word, passed });
  let start = 0;
  // Where a command has taken the name of a plugin's option, that option is still there before the command's name.
  for (const [depth, above] of all.shadows ? chain.slice(0, -1).entries() : []) {
    const end = commandIndexIn(above);
    const { table, dialect } = flagsOf(lineage, invocation.io.env, depth);
    new Scanner(table, dialect, true, invocation.argv.slice(start, end), { option, error, argument }).scan();
    start = Math.max(start, end);
  }
  new Scanner(all.table, all.dialect, true, invocation.argv.slice(start), { option, error, argument }).scan();

  for (const [input, { flag, value, origin }] of given) {
    for (const depth of flag.takers) offer(chain[depth] as Invocation, input, value, origin);
  }
  const free = words.filter(({ passed }) => !passed).map(({ word }) => word);
  let taken = offerPositionals(invocation, free);
  // The positionals took the first of the free words. The rest keep their order.
  const extra = words.filter(({ passed }) => passed || taken-- <= 0);
  invocation.extraArgv = Object.freeze(extra.map(({ word }) => word));
  // After an unknown option, a stray word is most likely its value, which may be a secret.
  if (lost && all.flags.some(({ input }) => input.attribute.options.secret)) concealArguments(invocation);
  if (lost || !settingsOf(invocation.meta).strict) return;
  for (const { word, passed } of extra) {
    if (!passed)
      invocation.report({
        code: 'unexpected-argument',
        received: word,
        message: `unexpected argument ${showValue(word)}`,
      });
  }
}

/** Where the name that a class delegated by stood among its words, or 0 if it is not known. */
function commandIndexIn(above: Invocation): number {
  const at = above.child?.argv.length === above.argv.length - 1 ? firstArgumentOf(above) : 0;
  return at < 0 || above.argv[at - 1] === '--' ? 0 : at;
}
