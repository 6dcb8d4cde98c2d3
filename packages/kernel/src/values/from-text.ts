import type { Problem } from '../errors/issue.js';
import type { JsonSchema } from '../types/schema.js';
import { branchesOf, jsonTypeOf } from './outline.js';
import { isPlainObject, type Plain } from './plain.js';
import { isScalar, readScalar, type Scalar, unreadable } from './scalars.js';

/** Rewrites a string that has been read, given the schema that asked for it. */
export type Adapt = (text: string, schema: JsonSchema) => string;

type Path = readonly PropertyKey[];
type Reading = { value: unknown; problems: Problem[] };

/**
 * Turns text into a value by the declared type, never by its looks. `input` is a string, a `scalar`, or lists and
 * records of them; anything else in it stays as it is. So does a part that cannot be read, beside its problem.
 */
export function fromText(root: JsonSchema, input: unknown, adapt?: Adapt): Reading {
  function read(schema: JsonSchema | boolean | undefined, part: unknown, path: Path, wrapped = false): Reading {
    const leaf = typeof part === 'string' ? { text: part, value: part } : isScalar(part) ? part : undefined;
    if (!leaf && !Array.isArray(part) && !isPlainObject(part)) return { value: part, problems: [] };

    const branches = branchesOf(schema, root);
    let closest: Reading | undefined;
    for (const branch of isScalar(part) ? nativeFirst(branches, part) : branches) {
      // One value serves for a list, but not twice over: a recursive type would never end.
      const lone = branch.type === 'array' && !Array.isArray(part) && !wrapped && leaf?.value !== null;
      const reading = lone
        ? readList(branch, [part], path, true)
        : leaf
          ? readLeaf(branch, leaf)
          : readContainer(branch, part as unknown[] | Plain, path);
      if (reading?.problems.length === 0) return reading;
      closest ??= reading;
    }
    if (closest) return closest;
    return { value: leaf ? leaf.text : read({}, part, path).value, problems: [unreadable(branches, part, path)] };
  }

  function readLeaf(schema: JsonSchema, leaf: Scalar): Reading | undefined {
    const found = readScalar(schema, leaf);
    if (!found) return undefined;
    return { value: adapt && typeof found.value === 'string' ? adapt(found.value, schema) : found.value, problems: [] };
  }

  function readContainer(schema: JsonSchema, part: unknown[] | Plain, path: Path): Reading | undefined {
    if (schema.enum || (schema.type && schema.type !== (Array.isArray(part) ? 'array' : 'object'))) return undefined;
    if (Array.isArray(part)) return readList(schema, part, path, false);
    const { properties = {}, additionalProperties } = schema;
    const entries = Object.entries(part).map(([key, member]) => {
      const wanted = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      return [key, read(wanted, member, [...path, key])] as const;
    });
    return {
      value: Object.fromEntries(entries.map(([key, { value }]) => [key, value])),
      problems: entries.flatMap(([, { problems }]) => problems),
    };
  }

  function readList(schema: JsonSchema, items: unknown[], path: Path, wrapped: boolean): Reading {
    const all = items.map((item, at) => read(schema.prefixItems?.[at] ?? schema.items, item, [...path, at], wrapped));
    return { value: all.map(({ value }) => value), problems: all.flatMap(({ problems }) => problems) };
  }

  return read(root, input, []);
}

/** Where the format has said what a scalar is, a union tries the members of that type first. */
function nativeFirst(branches: JsonSchema[], { value }: Scalar): JsonSchema[] {
  const native = jsonTypeOf(value);
  const fits = ({ type }: JsonSchema) => Number(type === native || (type === 'number' && native === 'integer'));
  return branches.length > 1 ? branches.toSorted((a, b) => fits(b) - fits(a)) : branches;
}
