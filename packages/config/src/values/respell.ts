import type { JsonSchema } from '@alces/kernel';
import { list, put, type Tree, table } from '../formats/tree.js';
import { simplify } from '../names.js';

type Schemas = readonly (JsonSchema | boolean | undefined)[];

/** Gives nested keys the spelling that the type declares. A record's keys are data, and stay as written. */
export function respell(whole: Tree, root: JsonSchema): Tree {
  function walk(tree: Tree, schemas: Schemas): Tree {
    if (tree.kind === 'leaf') return tree;
    const members = membersOf(schemas, root);
    if (tree.kind === 'list') {
      const itemsAt = (at: number) => members.map(({ prefixItems, items }) => prefixItems?.[at] ?? items);
      return list(
        tree.items.map((item, at) => walk(item, itemsAt(at))),
        tree.line,
      );
    }
    // One object serves for a list of them.
    const objects = [
      ...members,
      ...membersOf(
        members.map(({ items }) => items),
        root,
      ),
    ];
    const declared = new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)));
    const spellings = new Map(Array.from(declared, (name) => [simplify(name), name]));
    const respelled = table(tree.line);
    for (const [key, value] of tree.entries) {
      const name = declared.has(key) ? key : (spellings.get(simplify(key)) ?? key);
      const wanted = objects.map(({ properties = {}, additionalProperties }) =>
        Object.hasOwn(properties, name) ? properties[name] : additionalProperties,
      );
      put(respelled, name, walk(value, wanted));
    }
    return respelled;
  }
  return walk(whole, [root]);
}

/** The schemas, and all that they are made of or refer to. */
function membersOf(schemas: Schemas, root: JsonSchema): JsonSchema[] {
  const members = new Set(schemas.filter((schema) => typeof schema === 'object'));
  for (const { $ref, anyOf = [], oneOf = [], allOf = [] } of members) {
    const steps = $ref?.startsWith('#') ? $ref.split('/').slice(1) : undefined;
    const referred = steps?.reduce<JsonSchema | undefined>(
      (node, step) => node?.[step.replaceAll('~1', '/').replaceAll('~0', '~')] as JsonSchema | undefined,
      root,
    );
    for (const member of [referred, ...anyOf, ...oneOf, ...allOf]) if (member) members.add(member);
  }
  return [...members];
}
