import { copyPlain, startsWith } from 'alces-internal/plain';
import type { Field } from '../core/field.js';
import { linkOf } from '../core/link.js';
import type { Issue } from '../errors/issue.js';
import type { Invocation } from './invocation.js';
import { type Merged, mergeOffers } from './merge.js';
import { type Offer, type ReadOffer, readOffer } from './offers.js';

/** On an instance: the run that made it. Registered, so that two copies of the kernel agree. */
export const INVOCATION = Symbol.for('alces.invocation');

const known = new WeakMap<Invocation, Values>();

export function valuesOf(invocation: Invocation): Values {
  if (!known.has(invocation)) known.set(invocation, new Values(invocation));
  return known.get(invocation) as Values;
}

/** What the sources have offered one class of a run, and what comes of it. */
class Values {
  readonly #offers = new Map<string, Offer[]>();
  readonly #merged = new Map<string, Merged | undefined>();
  readonly #defaulted = new Set<string>();

  constructor(readonly invocation: Invocation) {}

  field(name: string): Field {
    return linkOf(this.invocation.meta.class).layout.field(name);
  }

  add(offer: Offer): void {
    const { name } = this.field(offer.attribute);
    if (offer.text === undefined && offer.value === undefined && !offer.replace) return;
    this.#offers.set(name, [...(this.#offers.get(name) ?? []), offer]);
    this.#merged.delete(name);
    // A default that an offer for a part was merged into may depend on this value.
    for (const other of this.#defaulted) this.#merged.delete(other);
  }

  /** Strongest first. */
  readings(name: string, more: Offer[] = []): ReadOffer[] {
    const { attribute } = this.field(name);
    const offers = [...(this.#offers.get(name) ?? []), ...more].reverse().sort((a, b) => b.rank - a.rank);
    return offers.map((offer) => readOffer(attribute, offer));
  }

  merged(name: string): Merged | undefined {
    if (!this.#merged.has(name)) {
      const field = this.field(name);
      // In place first: two defaults may each ask for the other's value.
      this.#merged.set(name, undefined);
      if (this.#offers.has(name)) this.#merged.set(name, this.#merge(field));
    }
    return this.#merged.get(name);
  }

  issues(name: string, more: Offer[]): Issue[] {
    const field = this.field(name);
    const merged = more.length > 0 ? this.#merge(field, more) : this.merged(name);
    const refused: Issue[] = [];
    if (merged && !merged.uncoerced) field.admit(merged.value, refused);
    const unread = (merged?.issues ?? []).map((issue) => ({ ...issue }));
    return [...unread, ...refused.filter(({ path }) => !unread.some((issue) => startsWith(path, issue.path)))];
  }

  #merge(field: Field, more?: Offer[]): Merged | undefined {
    return mergeOffers(field, this.readings(field.name, more), () => this.#defaultOf(field));
  }

  /** A default that is needed before there is an instance. It sees a stand-in that has the other values. */
  #defaultOf(wanted: Field): unknown {
    const { default: given, builder } = wanted.options;
    if (typeof given !== 'function' && !builder) return copyPlain(given);
    this.#defaulted.add(wanted.name);
    const standIn = Object.create(wanted.link.Class.prototype, { [INVOCATION]: { value: this.invocation } });
    const issues: Issue[] = [];
    for (const field of wanted.link.layout.fields) {
      const value = field === wanted ? undefined : this.merged(field.name)?.value;
      standIn[field.slot] = value === undefined ? field.fresh() : field.admit(value, issues);
      if (value === undefined && field.required) issues.push(field.missing());
    }
    try {
      return wanted.makeDefault(standIn);
    } catch (error) {
      // It has tripped over a bad value, which the run goes on to report.
      if (issues.length === 0) throw error;
    }
  }
}
