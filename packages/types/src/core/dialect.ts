import { DefinitionError, type JsonSchema, showValue } from '@alces/kernel';

/** A 2020-12 schema in the dialect that a consumer of Standard JSON Schema asks for. */
export function inDialect(schema: JsonSchema, target = 'draft-2020-12'): JsonSchema {
  if (target === 'draft-2020-12') return schema;
  if (target === 'draft-07') return toDraft7(schema) as JsonSchema;
  const message = `a type describes itself as "draft-2020-12" or "draft-07", not as ${showValue(target)}`;
  throw new DefinitionError('unknown-target', message);
}

/** The two differ, as far as these types go, in how they spell a tuple. */
function toDraft7(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(toDraft7);
  if (typeof node !== 'object' || node === null) return node;
  const schema = Object.fromEntries(Object.entries(node).map(([key, child]) => [key, toDraft7(child)]));
  if (typeof schema.$ref === 'string') schema.$ref = schema.$ref.replace(/\/prefixItems(?=\/\d)/g, '/items');
  const { prefixItems, items, ...rest } = schema;
  if (!Array.isArray(prefixItems)) return schema;
  return { ...rest, items: prefixItems, ...(items !== undefined && { additionalItems: items }) };
}
