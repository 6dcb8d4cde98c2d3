// What a value lacks, by its JSON Schema.
import type { JsonSchema } from '@alces/kernel';
import { isPlainObject, type Plain } from 'alces-internal/plain';
import { branchesOf, memberOf } from 'alces-internal/schema';

export type Path = readonly (string | number)[];

/** One place in an attribute's value. */
export interface Place {
  readonly root: JsonSchema;
  readonly schema: JsonSchema;
  readonly path: Path;
}

export const ownValue = (record: Plain, key: string): unknown => (Object.hasOwn(record, key) ? record[key] : undefined);

/** The members of a union that a value may still turn out to be. A tag that it has rules the others out. */
function candidates({ root, schema }: Place, value: Plain | readonly unknown[]): JsonSchema[] {
  const branches = branchesOf(schema, root).filter(({ type }) => type === (Array.isArray(value) ? 'array' : 'object'));
  const allows = (branch: JsonSchema, [key, part]: [string, unknown]) => {
    const member = memberOf(branch, key);
    return member !== false && branchesOf(member, root).some((it) => !it.enum || it.enum.includes(part));
  };
  const fitting = branches.filter((branch) => Object.entries(value).every((entry) => allows(branch, entry)));
  return fitting.length > 0 ? fitting : branches;
}

export function placeIn(place: Place, value: Plain | readonly unknown[], key: string | number): Place {
  const members = candidates(place, value).map((branch) => memberOf(branch, key) ?? {});
  const schemas = members.filter((member) => typeof member === 'object');
  const schema = schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {});
  return { root: place.root, schema, path: [...place.path, key] };
}

/** The required keys that a record lacks. For a union, those that all its members want come first. */
export function missingKeys(place: Place, value: Plain): string[] {
  const lacks = candidates(place, value).map(({ required }) =>
    ((required ?? []) as string[]).filter((key) => ownValue(value, key) === undefined),
  );
  const [first = []] = lacks;
  if (lacks.some((keys) => keys.length === 0)) return [];
  const common = first.filter((key) => lacks.every((keys) => keys.includes(key)));
  if (lacks.length === 1 || common.length === 0) return first;
  // A tag decides what the other keys mean.
  const isTag = (key: string) => branchesOf(placeIn(place, value, key).schema, place.root).every((it) => it.enum);
  return common.toSorted((a, b) => Number(isTag(b)) - Number(isTag(a)));
}

/** The paths of all that is required inside a value and absent from it. */
export function gapsIn(place: Place, value: unknown, above: readonly unknown[] = []): Path[] {
  if (!isPlainObject(value) || above.includes(value)) return [];
  return [
    ...missingKeys(place, value).map((key) => [...place.path, key]),
    ...Object.keys(value).flatMap((key) => gapsIn(placeIn(place, value, key), value[key], [...above, value])),
  ];
}

export function takesAnyKey({ root, schema }: Place): boolean {
  return branchesOf(schema, root).every(({ additionalProperties, patternProperties, propertyNames = {} }) => {
    const limits = Object.keys(Object(propertyNames)).filter((keyword) => keyword !== 'type');
    return additionalProperties !== false && !patternProperties && limits.length === 0;
  });
}
