import { type Attribute, type JsonSchema, showValue, suggestion } from '@alces/kernel';
import {
  BACKSLASH_HINT,
  isBlank,
  type Leaf,
  list,
  put,
  refusal,
  string,
  type Table,
  type Tree,
  table,
} from '../formats/tree.js';
import { simplify } from '../names.js';

type Schemas = readonly (JsonSchema | boolean | undefined)[];

/** Hears of a nested key that the type would drop in silence. */
export type OnStray = (message: string, line: number | undefined) => void;

/**
 * A value in the shape that an attribute asks for, at every depth: lists and records split, and keys spelled as the
 * type declares them. A record's keys are data, and stay as written. Scalars are still text, which the kernel reads.
 */
export function fit({ jsonSchema: root }: Attribute, whole: Tree, onStray: OnStray): Tree {
  function walk(tree: Tree, schemas: Schemas, wasSplit = false): Tree {
    const members = membersOf(schemas, root);
    if (tree.kind === 'table') return respell(tree, members);
    if (tree.kind === 'list') {
      const itemsAt = (at: number) => members.map(({ prefixItems, items }) => prefixItems?.[at] ?? items);
      return list(
        tree.items.map((item, at) => walk(item, itemsAt(at), wasSplit)),
        tree.line,
      );
    }
    const types = new Set(members.flatMap(({ type }) => type ?? []).filter((type) => type !== 'null'));
    const kind = types.has('array') ? 'list' : types.size === 1 && types.has('object') ? 'record' : undefined;
    checkText(tree, [
      ...members,
      ...membersOf(
        members.map(({ items }) => items),
        root,
      ),
    ]);
    return kind && !wasSplit && (tree.loose || isBlank(tree)) ? walk(split(tree, kind), schemas, true) : tree;
  }

  function respell(tree: Table, members: readonly JsonSchema[]): Table {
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
    // A type that says nothing of other keys, as zod's object does, drops them.
    const drops =
      declared.size > 0 &&
      objects.every((schema) => !('additionalProperties' in schema || 'patternProperties' in schema));
    const respelled = table(tree.line);
    for (const [key, value] of tree.entries) {
      const name = declared.has(key) ? key : (spellings.get(simplify(key)) ?? key);
      if (drops && !declared.has(name))
        onStray(`unknown key ${showValue(key)}${suggestion(key, declared)}`, value.line);
      const wanted = objects.map(({ properties = {}, additionalProperties }) =>
        Object.hasOwn(properties, name) ? properties[name] : additionalProperties,
      );
      put(respelled, name, walk(value, wanted));
    }
    return respelled;
  }

  return walk(whole, [root]);
}

/** Refuses text that is valid in its format, but most likely not what was meant. */
function checkText({ text = '', line, cut }: Leaf, members: readonly JsonSchema[]): void {
  const texts = members.filter(({ type }) => [type].flat().includes('string'));
  // `"C:\new\table"` holds a line break and a tab.
  if ((texts.some(({ format }) => format === 'path') ? /[\b\t\n\f\r]/ : /^[A-Za-z]:[\b\t\n\f\r]\w/).test(text)) {
    throw refusal('config-syntax', line, 'a path holds a control character', BACKSLASH_HINT);
  }
  if (cut && texts.some((schema) => !schema.enum && !schema.format?.startsWith('date'))) {
    throw refusal(
      'config-syntax',
      line,
      'what follows may be a comment or belong to the value',
      'put the value in quotes',
    );
  }
}

/** Reads `a, b` as a list, and `a=1, b=2` as a record. */
function split({ text = '', line }: Leaf, kind: 'list' | 'record'): Tree {
  const members = text.split(',').flatMap((member) => member.trim() || []);
  if (members.some((member) => /^(?:"[^"]*|'[^']*|".*"|'.*')$/.test(member) && members.length > 1)) {
    throw refusal('config-syntax', line, 'quotes do not count among commas', 'write a list as ["a", "b, c"]');
  }
  const loose = (part: string): Leaf => ({ ...string(part.trim(), line), loose: true });
  if (kind === 'list') return list(members.map(loose), line);
  const record = table(line);
  for (const member of members) {
    const at = member.indexOf('=');
    if (at < 1) throw refusal('config-syntax', line, 'expected key=value pairs with commas between them');
    put(record, member.slice(0, at).trim(), loose(member.slice(at + 1)));
  }
  return record;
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
