import { type Invocation, type Origin, showValue } from '@alces/kernel';
import type { Entry } from '../parser/name-table.js';
import { type ScanError, Scanner } from '../parser/scanner.js';
import { dashed } from '../parser/spec.js';
import { settingsOf } from '../settings.js';
import { type Flag, flagsOf, labelOf } from './flags.js';
import { toIssue } from './issues.js';
import { offerPositionals } from './positionals.js';
import { added, offer } from './values.js';

/** Parses the deepest class's words, and offers each value to every class in the run that takes it. */
export function readArgv(invocation: Invocation): void {
  const { chain } = invocation;
  const all = flagsOf(
    chain.map(({ meta }) => meta),
    invocation.io.env,
  );
  const given = new Map<Flag, { value: unknown; origin: Origin }>();
  const words: { word: string; passed: boolean }[] = [];
  let lost = false;

  const option = ({ option: flag, name, negated }: Entry<Flag>, text?: string | number, key?: string) => {
    const origin = { kind: 'flag', name: negated ? dashed(name) : labelOf(flag.input, flag.names) };
    given.set(flag, { origin, value: added(flag.input, given.get(flag)?.value, text, key, negated) });
  };
  const error = (found: ScanError<Flag>) => {
    lost ||= !found.entry;
    (chain[found.entry?.option.takers[0] ?? -1] ?? invocation).report(toIssue(found, all));
  };
  const argument = (word: string, _index: number, passed: boolean) => void words.push({ word, passed });
  new Scanner(all.table, all.dialect, true, invocation.argv, { option, error, argument }).scan();

  for (const [{ input, takers }, { value, origin }] of given) {
    for (const depth of takers) offer(chain[depth] as Invocation, input, value, origin);
  }
  const free = words.filter(({ passed }) => !passed);
  const taken = new Set(
    free.slice(
      0,
      offerPositionals(
        invocation,
        free.map(({ word }) => word),
      ),
    ),
  );
  const extra = words.filter((entry) => !taken.has(entry));
  invocation.extraArgv = Object.freeze(extra.map(({ word }) => word));
  // After an unknown option, a stray word is most likely its value, which may be a secret.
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
