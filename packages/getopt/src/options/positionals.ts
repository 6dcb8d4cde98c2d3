import { type Invocation, showValue } from '@alces/kernel';
import { readNumber } from '../parser/numbers.js';
import { takesValue } from '../parser/spec.js';
import { labelOf } from './flags.js';
import { isVariadic } from './input.js';
import { inputsOf } from './inputs.js';
import { added, offer } from './values.js';

/** Deals the words out to the positionals, and returns how many they took. */
export function offerPositionals(invocation: Invocation, words: readonly string[]): number {
  const { positionals } = inputsOf(invocation.meta);
  let next = 0;
  for (const [at, input] of positionals.entries()) {
    const spare = words.length - next - (positionals.length - at - 1);
    const share = words.slice(next, next + (isVariadic(input) ? Math.max(spare, 1) : 1));
    next += share.length;
    const origin = { kind: 'argument', name: labelOf(input) };
    const { spec, textual, attribute } = input;
    let value: unknown;
    for (const word of share) {
      const equals = spec.container === '%' ? word.indexOf('=') : undefined;
      const text = word.slice((equals ?? -1) + 1);
      const read = textual || !takesValue(spec) ? text : readNumber(spec.type, text);
      if (equals !== -1 && read !== undefined) {
        value = added(input, value, read, equals === undefined ? undefined : word.slice(0, equals));
        continue;
      }
      const expected = equals === -1 ? 'key=value' : spec.type === 'f' ? 'a number' : 'an integer';
      const got = attribute.options.secret ? '' : `, got ${showValue(word)}`;
      invocation.report({ attribute: attribute.name, origin, expected, message: `expected ${expected}${got}` });
    }
    if (value !== undefined) offer(invocation, input, value, origin);
  }
  return next;
}
