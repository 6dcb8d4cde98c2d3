import { argumentsOf } from 'alces-internal/arguments';
import { copyPlain, isPlainObject, partAt } from 'alces-internal/plain';
import { softOption } from 'alces-internal/plugins';
import { isSecretAt } from 'alces-internal/schema';
import type { Field } from '../core/field.js';
import type { Issue, Origin, Problem } from '../errors/issue.js';
import { concealed } from '../errors/secrets.js';
import type { Attribute } from '../reflection/attribute.js';
import { coerceText, markAsText, splitByType } from '../text/coerce.js';
import type { JsonSchema } from '../typing/schema.js';
import type { ReadOffer } from './offers.js';

type Path = readonly PropertyKey[];

export interface Merged {
  readonly value: unknown;
  readonly issues: readonly Issue[];
  /** Its type's coercion threw. */
  readonly uncoerced?: boolean;
  originAt(path: Path): Origin | undefined;
}

export const DEFAULT_ORIGIN: Origin = Object.freeze({ kind: 'default', name: 'default' });

/**
 * The strongest offer wins, except that records merge, with weaker ones and with the default, and that lists may be
 * joined. `readings` are strongest first, and `buildDefault` is asked only when every offer is for a part.
 */
export function mergeOffers(field: Field, readings: ReadOffer[], buildDefault: () => unknown): Merged | undefined {
  const { attribute, options } = field;
  const appends = softOption(field.link.meta, attribute, 'merge') === 'append';
  const goesOn = ({ value, offer }: ReadOffer) => {
    if (offer.replace || !isPlainObject(value)) return !offer.replace && appends && Array.isArray(value);
    // Keys from two members of a union would make a value that is neither.
    return offer.path !== undefined || attribute.outline.item?.kind !== 'any' || !isUnion(attribute.jsonSchema);
  };
  const last = readings.findIndex((reading) => !goesOn(reading));
  const used = (last < 0 ? readings : readings.slice(0, last + 1)).filter(({ value }) => value !== undefined);
  const [winner] = used;
  if (!winner) return undefined;

  const joined = used.filter(({ value }) => appends && Array.isArray(value)).reverse();
  const open = last < 0 || readings[last]?.value === undefined;
  const floor = !open ? undefined : used.every(({ offer }) => offer.path) ? buildDefault() : copyPlain(options.default);
  const value = joined.includes(winner)
    ? joined.flatMap((reading) => reading.value)
    : used.reduceRight((lower, { value, offer }) => overlay(lower, value, offer.path?.length ?? 0), floor);

  /** The offer that decides a part, and the path of the part inside that offer. */
  function giverOf(path: Path): [ReadOffer | undefined, Path] {
    let index = path[0] as number;
    for (const reading of typeof index === 'number' ? joined : []) {
      if (index < (reading.value as unknown[]).length) return [reading, [index, ...path.slice(1)]];
      index -= (reading.value as unknown[]).length;
    }
    // A part that nothing has given is missing from the strongest whole value.
    const lacking = partAt(value, path) === undefined ? used.find(({ offer }) => !offer.path) : undefined;
    return [used.find((reading) => reaches(reading.value, path)) ?? lacking, path];
  }
  function originAt(path: Path): Origin | undefined {
    const [giver, within] = giverOf(path);
    if (giver) return giver.offer.originAt?.(within) ?? giver.origin;
    return partAt(value, path) === undefined ? undefined : DEFAULT_ORIGIN;
  }

  const unread = used.flatMap((reading) => {
    if (!joined.includes(reading)) return reading.problems.filter(({ path }) => giverOf(path)[0] === reading);
    const start = joined.slice(0, joined.indexOf(reading)).flatMap((earlier) => earlier.value).length;
    return reading.problems.map(({ path: [at, ...path], ...rest }) => ({
      ...rest,
      path: [start + Number(at), ...path],
    }));
  });
  if (used.every(({ offer }) => offer.text === undefined)) return { value, originAt, issues: [] };
  const split = typeof options.coerce === 'function' ? undefined : splitByType(field.constraint, value);
  // With a coercion of its own, the attribute gets what its type could not read as text.
  if (options.coerce) return { value: markAsText(split ?? value), originAt, issues: [] };

  const { value: coerced, thrown } = coerceText(field.constraint, split ?? value);
  const byPath = new Map(unread.map((problem) => [problem.path.join(), problem]));
  // A coercion's own words beat those of the reading, and those beat a bare mismatch.
  const problems =
    thrown?.map((problem) => (problem.expected && byPath.get(problem.path.join())) || problem) ??
    unread.filter(({ path }) => !split && partAt(coerced, path) === partAt(value, path));
  const issues = problems.map((problem) => field.issue(discreet(attribute, problem)));
  return { value: coerced, originAt, issues, uncoerced: thrown !== undefined };
}

/** The problem, without what it tells of a secret inside the value. */
function discreet({ jsonSchema }: Attribute, problem: Problem): Problem {
  if (!isSecretAt(jsonSchema, problem.path)) return problem;
  const depth = problem.path.findIndex((_, at) => isSecretAt(jsonSchema, problem.path.slice(0, at + 1)));
  return { ...concealed(problem), path: problem.path.slice(0, depth + 1) };
}

function isUnion({ anyOf, oneOf }: JsonSchema): boolean {
  return ((anyOf ?? oneOf)?.filter(({ type }) => type !== 'null').length ?? 0) > 1;
}

/** Down to `opens` levels, an instance gives way to its arguments, so that one part of it can be changed. */
function overlay(given: unknown, higher: unknown, opens: number): unknown {
  const lower = (opens > 0 && argumentsOf(given)) || given;
  if (!isPlainObject(lower) || !isPlainObject(higher)) return higher;
  const merged = new Map(Object.entries(lower));
  for (const [key, value] of Object.entries(higher)) merged.set(key, overlay(merged.get(key), value, opens - 1));
  return Object.fromEntries(merged);
}

/** Whether a value decides what stands at `path`: it has that part, or replaces something around it. */
function reaches(value: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined || !isPlainObject(value)) return true;
  return Object.hasOwn(value, key) && reaches(value[key as string], rest);
}
