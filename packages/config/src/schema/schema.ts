import { type AnyClass, DefinitionError, type JsonSchema, type Meta, showValue } from '@alces/kernel';
import { type Command, descendants, loadCommands } from '../commands.js';
import { fileAttributes } from '../names.js';
import { type NamedSettings, settingsOf } from '../settings.js';
import { otherKeysOf } from '../values/keys.js';
import { type OtherKey, spellingsFor } from './spellings.js';
import { valueSchema } from './value.js';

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
  const top = sectionSchema(await loadCommands(App.meta), [], [], settings);
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Settings of ${settings.name}`,
    ...top,
    properties: { ...DIRECTIVES, ...top.properties },
  };
}

function sectionSchema(command: Command, above: readonly Meta[], path: Path, settings: NamedSettings): JsonSchema {
  const line = [...above, command.meta];
  const makers = new Map<string, Maker[]>();
  const otherKeys: OtherKey[] = [];
  const add = (key: string, maker: Maker) => makers.set(key, [...(makers.get(key) ?? []), maker]);
  const settingsIn = (meta: Meta) => fileAttributes(meta).map((attribute) => ({ meta, attribute }));

  // The nearest class decides what a key is. One that only commands below have may be what any of them says.
  const own = new Map(line.flatMap(settingsIn).map((each) => [each.attribute.name, each]));
  const shared = descendants(command)
    .flatMap(settingsIn)
    .filter(({ attribute }) => !own.has(attribute.name));
  const distinct = new Set<string>();
  for (const { meta, attribute } of [...own.values(), ...shared]) {
    const { name } = attribute;
    const make: Maker = (at) => valueSchema(meta, attribute, at, settings.aliases);
    const id = JSON.stringify([name, make([])]);
    if (!distinct.has(id)) add(name, make);
    distinct.add(id);
    for (const other of otherKeysOf(meta, attribute, settings.aliases)) otherKeys.push({ ...other, name });
  }
  for (const [name, child] of command.children) {
    const about = { description: `Settings for the command ${name}`, ...(child.deprecated && { deprecated: true }) };
    add(name, (at) => ({ ...about, ...sectionSchema(child, line, at, settings) }));
    for (const key of child.formerNames) otherKeys.push({ key, name, former: true });
  }

  const properties = Array.from(makers, ([key, all]) => [key, anyOf(all, [...path, 'properties', key])]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    patternProperties: spellingsFor([...makers.keys()], otherKeys, path),
    additionalProperties: settings.unknownKeys === 'warn',
  };
}

function anyOf(makers: readonly Maker[], path: Path): JsonSchema {
  const [only] = makers;
  return only && makers.length === 1 ? only(path) : { anyOf: makers.map((make, at) => make([...path, 'anyOf', at])) };
}
