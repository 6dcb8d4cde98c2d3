import type { JsonSchema } from '../types/schema.js';

/** What plugins need to know of a type in order to ask for it: its JSON Schema, boiled down. */
export interface Outline {
  readonly kind: 'string' | 'integer' | 'number' | 'boolean' | 'list' | 'record' | 'any';
  /** The only values allowed. */
  readonly choices?: readonly unknown[] | undefined;
  /** JSON Schema's `format`. Alces's own types also use `path` and `bigint`. */
  readonly format?: string | undefined;
  /** The elements of a list, or the values of a record. */
  readonly item?: Outline | undefined;
}

const DEEPEST = 16;

/** The simple schemas that `schema` allows, in order: references followed, unions and lists of types spread. */
export function branchesOf(schema: JsonSchema | boolean | undefined, root: JsonSchema, depth = 0): JsonSchema[] {
  if (typeof schema !== 'object' || depth > DEEPEST) return [{}];
  const spread = (member: JsonSchema | undefined) => branchesOf(member, root, depth + 1);
  if (schema.$ref) return spread(referredTo(schema.$ref, root));
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  if ('const' in schema) return [{ ...schema, enum: [schema.const] }];
  if (schema.type) return [schema];
  if (schema.allOf) return [schema.allOf.flatMap(spread).reduce(intersect, {})];
  return (schema.anyOf ?? schema.oneOf)?.flatMap(spread) ?? [schema];
}

function referredTo(reference: string, root: JsonSchema): JsonSchema | undefined {
  if (!reference.startsWith('#')) return undefined;
  const keys = reference.split('/').slice(1);
  const unescaped = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  return unescaped.reduce<JsonSchema | undefined>((node, key) => node?.[key] as JsonSchema | undefined, root);
}

function intersect(a: JsonSchema, b: JsonSchema): JsonSchema {
  return { ...a, ...b, properties: { ...a.properties, ...b.properties } };
}

export function outlineOf(root: JsonSchema, schema: JsonSchema | boolean | undefined = root, depth = 0): Outline {
  const branches = branchesOf(schema, root).filter((branch) => branch.type !== 'null');
  const kinds = new Set(branches.flatMap(kindsOf));
  if (kinds.has('number')) kinds.delete('integer');
  // One value serves for a list, so "a value or a list of them" is asked for as the list.
  const kind = kinds.size === 1 ? ([...kinds][0] as Outline['kind']) : kinds.has('list') ? 'list' : 'any';
  const [first] = branches.filter((branch) => kindsOf(branch).includes(kind));
  const choices = branches.every((branch) => branch.enum) ? branches.flatMap((branch) => branch.enum) : undefined;
  const inner = kind === 'list' ? first?.items : first?.additionalProperties;
  return {
    kind,
    choices: kind === 'boolean' ? undefined : choices?.filter((choice) => choice !== null),
    format: branches.every((branch) => branch.format) ? first?.format : undefined,
    item: (kind === 'list' || kind === 'record') && depth < 2 ? outlineOf(root, inner ?? {}, depth + 1) : undefined,
  };
}

function kindsOf({ type, enum: choices }: JsonSchema): Outline['kind'][] {
  const types = choices?.filter((choice) => choice !== null).map(jsonTypeOf) ?? [type];
  return types.map((name) => (name === 'array' ? 'list' : name === 'object' ? 'record' : (name ?? 'any'))) as never;
}

export function jsonTypeOf(value: unknown): string {
  if (value === null) return 'null';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : typeof value;
}
