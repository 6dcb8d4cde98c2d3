import type { Origin } from '@alces/kernel';
import type { Entry } from '../parser/name-table.js';
import type { Listener, ScanError, Standing } from '../parser/scanner.js';
import { dashed } from '../parser/spec.js';
import type { Flag } from './flag.js';
import { labelOf } from './names.js';
import { added, type Given } from './values.js';

/** A word that no option took. */
export interface Word {
  readonly text: string;
  readonly standing: Standing;
  /** The option just before it, if that went without a value that it could have had after `=`. */
  readonly follows: Flag | undefined;
}

/** What one or more uses of an option add up to. */
export interface Use extends Given {
  flag: Flag;
}

/** Gathers what the scanner finds in a class's command line. */
export class Line implements Listener<Flag> {
  /** By attribute, in the order that they are to be offered. */
  readonly uses = new Map<object, Use[]>();
  readonly flags = new Set<Flag>();
  readonly words: Word[] = [];
  readonly errors: ScanError<Flag>[] = [];
  #valueless: Flag | undefined;

  option({ option: flag, name, negated }: Entry<Flag>, text?: string | number, key?: string, alone = false): void {
    const { input, spec } = flag;
    const origin: Origin = { kind: 'flag', name: negated ? dashed(name) : labelOf(input, flag.names) };
    const use = Object.assign(this.#useOf(flag), {
      flag,
      origin: input.path ? { ...origin, path: input.path } : origin,
    });
    const valueless = text === undefined && key === undefined;
    const fixed = negated
      ? clearing(flag)
      : (flag.fixed ?? (valueless && input.bare !== undefined && { value: input.bare }));
    this.flags.add(flag);
    this.#valueless = valueless && !negated && !flag.fixed ? flag : undefined;
    if (fixed) {
      Object.assign(use, { value: fixed.value, fixed: true, replace: true });
      return;
    }
    // A count goes on from a fixed value. Anything else starts again.
    use.value = added(input, use.fixed && spec.type !== 'counter' ? undefined : use.value, text, key, negated);
    use.fixed = false;
    if (!spec.container) use.quoted = undefined;
    if (alone && key === undefined && typeof text === 'string' && text[0] === '~')
      use.quoted = [...(use.quoted ?? []), text];
  }

  argument(text: string, _index: number, standing: Standing): void {
    this.words.push({ text, standing, follows: standing === 'free' ? this.#valueless : undefined });
    this.#valueless = undefined;
  }

  error(error: ScanError<Flag>): void {
    this.errors.push(error);
    this.#valueless = undefined;
  }

  /** The use to add to. A leaf and its whole attribute overlap, so their order is kept. */
  #useOf(flag: Flag): Use {
    const { input } = flag;
    const uses = this.uses.get(input.attribute) ?? [];
    const last = uses.findLast((use) => use.input === input || !use.input.path || !input.path);
    // Whoever reads a config file wants to know of one that a later flag has replaced.
    const piles = input.attribute.name !== 'configfile' || flag.spec.container;
    if (last?.input === input && piles) return last;
    const use = { input, flag } as Use;
    uses.push(use);
    this.uses.set(input.attribute, uses);
    return use;
  }
}

/** What `--no-` gives an option that takes a value. */
function clearing({ input, spec }: Flag): { value: unknown } | undefined {
  if (spec.type === 'negatable') return undefined;
  return { value: input.turnsOff ? false : spec.container === '%' ? {} : [] };
}
