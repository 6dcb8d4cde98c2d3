import type { Issue, Origin, Problem } from '../errors/issue.js';
import { problemsIn } from '../errors/problems.js';
import type { Attribute } from '../meta/attribute.js';
import type { JsonSchema } from '../types/schema.js';
import { type Adapt, fromText } from '../values/from-text.js';
import { copyPlain, isPlainObject, type Plain } from '../values/plain.js';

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
}

export interface ReadOffer extends Reading {
  readonly offer: Offer;
  readonly problems: readonly Problem[];
}

export interface Merged {
  readonly value: unknown;
  readonly issues: readonly Issue[];
  originAt(path: readonly PropertyKey[]): Origin;
}

export const DEFAULT_ORIGIN: Origin = Object.freeze({ kind: 'default', name: 'default' });

/** Reads the offers for an attribute, strongest first. */
export function readOffers(attribute: Attribute, offers: readonly Offer[]): ReadOffer[] {
  return offers
    .toReversed()
    .sort((a, b) => b.rank - a.rank)
    .map((offer) => {
      const { text, rank, origin, jsonSchema, adapt } = offer;
      if (text === undefined) return { offer, rank, origin, value: offer.value, problems: [] };
      return { offer, rank, origin, ...fromText(jsonSchema ?? attribute.jsonSchema, text, adapt) };
    });
}

/** The strongest offer wins, except that records merge: with weaker ones, and with the attribute's default. */
export function mergeOffers(attribute: Attribute, [winner, ...weaker]: readonly ReadOffer[]): Merged | undefined {
  if (!winner) return undefined;
  const { jsonSchema, options } = attribute;
  // Keys from two members of a union would make a value that is neither.
  const merges = isPlainObject(winner.value) && (attribute.outline.item?.kind !== 'any' || !isUnion(jsonSchema));
  const stop = weaker.findIndex(({ value }) => !isPlainObject(value));
  const used = merges ? [winner, ...(stop < 0 ? weaker : weaker.slice(0, stop))] : [winner];
  const floor = merges && stop < 0 ? copyPlain(options.default) : undefined;
  let value = used.reduceRight((lower, higher) => overlay(lower, higher.value), floor);

  const giverOf = (path: readonly PropertyKey[]) => used.find((reading) => reaches(reading.value, path)) ?? winner;
  const originAt = (path: readonly PropertyKey[]) => giverOf(path).offer.originAt?.(path) ?? giverOf(path).origin;

  // With a coercion of its own, the attribute gets what its type could not read as text.
  let problems = options.coerce
    ? []
    : used.flatMap((reading) => reading.problems.filter(({ path }) => giverOf(path) === reading));
  // Text cannot be a date or an instance, so it gets its type's coercions without the attribute asking.
  if (!options.coerce && problems.length === 0 && used.some(({ offer }) => offer.text !== undefined)) {
    try {
      value = attribute.constraint?.coerce?.(value) ?? value;
    } catch (error) {
      problems = problemsIn(error, value);
    }
  }
  return { value, originAt, issues: problems.map((problem) => attribute.issue(problem)) };
}

function isUnion({ anyOf, oneOf }: JsonSchema): boolean {
  return ((anyOf ?? oneOf)?.filter(({ type }) => type !== 'null').length ?? 0) > 1;
}

function overlay(lower: unknown, higher: unknown): unknown {
  if (!isPlainObject(lower) || !isPlainObject(higher)) return higher;
  const merged = new Map(Object.entries(lower));
  for (const [key, value] of Object.entries(higher)) merged.set(key, overlay(merged.get(key), value));
  return Object.fromEntries(merged);
}

/** Whether a value decides what stands at `path`: it has that part, or replaces something around it. */
function reaches(value: unknown, path: readonly PropertyKey[]): boolean {
  let part = value;
  for (const key of path) {
    if (!isPlainObject(part)) return true;
    if (!Object.hasOwn(part, key)) return false;
    part = (part as Plain)[key as string];
  }
  return true;
}
