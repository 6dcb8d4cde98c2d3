import {
  type AnyClass,
  type Attribute,
  DefinitionError,
  embedJsonSchema,
  type JsonSchema,
  type Meta,
  showValue,
} from '@alces/kernel';
import { type Command, descendants, loadCommands } from './commands.js';
import { isPlain } from './formats/tree.js';
import { fileAttributes, simplify } from './names.js';
import { settingsOf } from './settings.js';

type Path = readonly (string | number)[];
/** Makes a schema for the place where it will stand, since references inside it depend on that. */
type Maker = (path: Path) => JsonSchema;

const DIRECTIVES = {
  $schema: { type: 'string', description: 'The JSON Schema of this file' },
  $import: {
    description: 'Files to read first, which this one overrides',
    anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }],
  },
};

export async function fileSchema(App: AnyClass): Promise<JsonSchema> {
  const settings = App?.meta && settingsOf(App.meta);
  if (!settings) {
    const got = App?.meta ? App.meta.label : showValue(App);
    throw new DefinitionError('missing-plugin', `configSchema(): expected a class with config(), got ${got}`);
  }
  const top = sectionSchema(await loadCommands(App.meta), [], [], settings.unknownKeys === 'warn');
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Settings of ${settings.name}`,
    ...top,
    properties: { ...DIRECTIVES, ...top.properties },
  };
}

function sectionSchema(command: Command, above: readonly Meta[], path: Path, open: boolean): JsonSchema {
  const line = [...above, command.meta];
  const makers = new Map<string, Maker[]>();
  const add = (key: string, maker: Maker) => makers.set(key, [...(makers.get(key) ?? []), maker]);

  // The nearest class decides what a key is. One that only commands below have may be what any of them says.
  const own = new Map(line.flatMap(fileAttributes).map((attribute) => [attribute.name, attribute]));
  const shared = descendants(command)
    .flatMap(fileAttributes)
    .filter(({ name }) => !own.has(name));
  const distinct = new Map(
    [...own.values(), ...shared].map((each) => [JSON.stringify([each.name, valueSchema(each, [])]), each]),
  );
  for (const attribute of distinct.values()) add(attribute.name, (at) => valueSchema(attribute, at));
  for (const [name, child] of command.children) {
    add(name, (at) => ({ description: `Settings for the command ${name}`, ...sectionSchema(child, line, at, open) }));
  }

  const properties = Array.from(makers, ([key, all]) => [key, anyOf(all, [...path, 'properties', key])]);
  const spellings = Array.from(makers.keys(), (key) => [
    otherSpellings(key),
    embedJsonSchema({ $ref: '#' }, [...path, 'properties', key]),
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    patternProperties: Object.fromEntries(spellings),
    additionalProperties: open,
  };
}

function anyOf(makers: readonly Maker[], path: Path): JsonSchema {
  const [only] = makers;
  return only && makers.length === 1 ? only(path) : { anyOf: makers.map((make, at) => make([...path, 'anyOf', at])) };
}

/** Matches `dry-run`, `DRY_RUN` and the like for `dryRun`, but not the key itself, which editors complete. */
function otherSpellings(key: string): string {
  const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  const letters = Array.from(simplify(key), (char) =>
    char === char.toUpperCase() ? escaped(char) : `[${char}${char.toUpperCase()}]`,
  );
  return `^(?!${escaped(key)}$)${letters.join('[-_]?')}$`;
}

/** Nothing is required, since another file, a variable or a flag may give it. */
function valueSchema({ jsonSchema, options }: Attribute, path: Path): JsonSchema {
  const { documentation, secret, default: value } = options;
  const { required: _, ...type } = portable(jsonSchema) as JsonSchema;
  const loneItem = type.type === 'array' && typeof type.items === 'object' && !type.prefixItems;
  const whole = embedJsonSchema(type, loneItem ? [...path, 'anyOf', 0] : path);
  return {
    ...(loneItem ? { anyOf: [whole, whole.items as JsonSchema] } : whole),
    ...(documentation && { description: documentation }),
    ...(secret ? { writeOnly: true } : isJson(value) && { default: structuredClone(value) }),
  };
}

/** Without the two formats of Alces's own, which a strict validator refuses. */
function portable(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(portable);
  if (!isPlain(node)) return node;
  const kept = Object.entries(node).filter(
    ([key, value]) => key !== 'format' || (value !== 'path' && value !== 'bigint'),
  );
  return Object.fromEntries(kept.map(([key, value]) => [key, portable(value)]));
}

function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
