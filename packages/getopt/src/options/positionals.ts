import type { Invocation } from '@alces/kernel';
import { wording } from '../chunks.js';
import { readValue } from '../parser/numbers.js';
import { takesValue } from '../parser/spec.js';
import { type Input, isVariadic } from './input.js';
import type { Inputs } from './inputs.js';
import type { Word } from './line.js';
import { labelOf } from './names.js';
import { added, offer } from './values.js';

type Report = Invocation['report'];

/** Deals the words out to the positionals and the rest list, and returns those that nothing took. */
export function offerWords(invocation: Invocation, inputs: Inputs, words: readonly Word[], report: Report): Word[] {
  const { positionals, rest } = inputs;
  const unknown = rest?.cli.rest === 'unknown';
  // What follows an unknown option may be its value, so no positional takes it.
  const end = unknown ? words.findIndex(({ text, standing }) => standing === 'passed' && text !== '--') : -1;
  const isRest = ({ standing }: Word) => unknown || (rest !== undefined && standing === 'after-dashes');
  const free = words
    .slice(0, end < 0 ? undefined : end)
    .filter((it) => it.standing !== 'passed' && (unknown || !isRest(it)));

  let next = 0;
  for (const [at, input] of positionals.entries()) {
    const spare = free.length - next - (positionals.length - at - 1);
    const share = free.slice(next, next + (isVariadic(input) ? Math.max(spare, 1) : 1));
    next += share.length;
    offerShare(invocation, input, share, report);
  }
  const taken = new Set(free.slice(0, next));
  const left = words.filter((word) => !taken.has(word));
  if (!rest) return left;
  // A `--` ahead of the other program's words is meant for this one.
  const skipped = Number(left[0]?.text === '--' && left[0].standing === 'passed');
  offerShare(invocation, rest, left.slice(skipped).filter(isRest), report);
  return left.filter((word) => !isRest(word));
}

function offerShare(invocation: Invocation, input: Input, share: readonly Word[], report: Report): void {
  const { scannable } = input;
  const origin = { kind: 'argument', name: labelOf(input) };
  let value: unknown;
  for (const { text: word } of share) {
    const equals = scannable.spec.container === '%' ? word.indexOf('=') : undefined;
    const text = word.slice((equals ?? -1) + 1);
    const read = takesValue(scannable.spec) ? readValue(scannable, text) : text;
    if (equals === -1 || read === undefined) report({ ...wording().badArgument(input, word), origin });
    else value = added(input, value, read, equals === undefined ? undefined : word.slice(0, equals));
  }
  if (value !== undefined) offer(invocation, { input, value, origin });
}
