import type { Origin, Problem } from '../errors/issue.js';
import type { Attribute } from '../reflection/attribute.js';
import { type Adapt, fromText } from '../text/from-text.js';
import type { JsonSchema } from '../typing/schema.js';

/** A value that one source has for one attribute. */
export interface Offer {
  readonly attribute: string;
  /** The highest wins, and among equals the latest: `defaults` 0, files 100, variables 200, flags 300. */
  readonly rank: number;
  readonly origin: Origin;
  /** To be read by the attribute's type: a string, a `scalar`, or lists and records of them. */
  readonly text?: unknown;
  /** In place of `text`: a value to take as it is. */
  readonly value?: unknown;
  /** The keys of the one part that it sets. The rest comes from weaker offers and the default, even a computed one. */
  readonly path?: readonly string[] | undefined;
  /** Nothing weaker is merged into it. Without a text or a value, it sets the weaker offers aside. */
  readonly replace?: boolean | undefined;
  /** The schema to read `text` by, in place of the attribute's. */
  readonly jsonSchema?: JsonSchema | undefined;
  /** Rewrites each string that is read, as a file does to make a path absolute. */
  readonly adapt?: Adapt | undefined;
  /** A closer origin for a part of the value. */
  readonly originAt?: ((path: readonly PropertyKey[]) => Origin | undefined) | undefined;
}

/** An offer, read by its attribute's type. What could not be read is left as text. */
export interface Reading {
  readonly value: unknown;
  readonly rank: number;
  readonly origin: Origin;
  /** The offer as it was made. */
  readonly offer?: Offer;
}

export type ReadOffer = Required<Reading> & { readonly problems: readonly Problem[] };

export function readOffer({ jsonSchema, constraint }: Attribute, offer: Offer): ReadOffer {
  const { text, rank, origin, path = [] } = offer;
  const whole = path.reduceRight((part, key) => ({ [key]: part }), text === undefined ? offer.value : text);
  if (text === undefined) return { offer, rank, origin, value: whole, problems: [] };
  return { offer, rank, origin, ...fromText(offer.jsonSchema ?? jsonSchema, whole, offer.adapt, constraint) };
}
