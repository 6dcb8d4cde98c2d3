import { type Attribute, DefinitionError, type Meta, suggestion } from '@alces/kernel';
import { type GetoptSettings, settingsOf } from '../settings.js';
import { checkCli } from './check.js';
import { type Input, inputOf, isExposed, isVariadic } from './input.js';
import { relationsOf } from './names.js';

/** What one class takes from the command line. */
export interface Inputs {
  readonly meta: Meta;
  readonly settings: GetoptSettings;
  readonly options: readonly Input[];
  /** Without the rest list. */
  readonly positionals: readonly Input[];
  readonly rest: Input | undefined;
  /** Those that imply, conflict with or require others. */
  readonly related: readonly Input[];
  readonly byAttribute: ReadonlyMap<string, Input>;
}

// A class has a new list of attributes after any change, so the list is a key that never goes stale.
const known = new WeakMap<readonly Attribute[], Inputs>();

export function inputsOf(meta: Meta): Inputs {
  const { attributes } = meta;
  if (!known.has(attributes)) known.set(attributes, collect(meta));
  return known.get(attributes) as Inputs;
}

function collect(meta: Meta): Inputs {
  const settings = settingsOf(meta);
  for (const attribute of meta.attributes) {
    if (attribute.options.cli !== undefined) checkCli(attribute);
    if (attribute.options.cli && attribute.initArg === undefined) {
      throw attribute.mistake('bad-option', 'has cli, but no initArg through which to be set');
    }
  }
  const all = meta.attributes
    .filter((attribute) => isExposed(attribute, settings))
    .map((attribute) => inputOf(attribute, settings));
  const place = ({ cli }: Input) => cli.position ?? Number.MAX_SAFE_INTEGER;
  const positionals = all.filter(({ positional, cli }) => positional && !cli.rest).sort((a, b) => place(a) - place(b));
  if (positionals.length > 1) checkOrder(positionals);
  const [rest, second] = all.filter(({ cli }) => cli.rest);
  const rival = second ?? (rest?.cli.rest === 'unknown' && positionals.find(isVariadic));
  if (rival) throw rival.attribute.mistake('bad-positional', `${rest?.attribute.name} takes the rest of the words`);
  const related = all.filter(({ cli }) => cli.implies || cli.conflicts || cli.requires);
  for (const input of related) checkRelations(meta, input);
  if (settings.exactlyOne || settings.atLeastOne) checkGroups(meta, settings);
  return {
    meta,
    settings,
    rest,
    related,
    options: all.filter(({ positional }) => !positional),
    positionals,
    byAttribute: new Map(all.map((input) => [input.attribute.name, input])),
  };
}

function checkOrder(positionals: readonly Input[]): void {
  let optional: Input | undefined;
  let variadic: Input | undefined;
  for (const [at, input] of positionals.entries()) {
    const { attribute, cli } = input;
    const fail = (why: string, other: Input) => attribute.mistake('bad-positional', `${why} ${other.attribute.name}`);
    const before = positionals[at - 1];
    if (before && cli.position !== undefined && cli.position === before.cli.position)
      throw fail('has the same position as', before);
    if (optional && attribute.required) throw fail('a required positional cannot follow the optional', optional);
    if (variadic && (!attribute.required || isVariadic(input)))
      throw fail('only single required positionals can follow the list', variadic);
    if (!attribute.required) optional ??= input;
    if (isVariadic(input)) variadic = input;
  }
}

function checkRelations(meta: Meta, { attribute, cli }: Input): void {
  const { implies, conflicts, requires } = relationsOf(cli);
  for (const name of [...Object.keys(implies), ...conflicts, ...requires]) {
    if (name === attribute.name) throw attribute.mistake('bad-option', 'cli relates it to itself');
    if (!meta.findAttribute(name)) throw attribute.mistake('bad-option', `cli relates it to ${stranger(meta, name)}`);
  }
}

function checkGroups(meta: Meta, { exactlyOne = [], atLeastOne = [] }: GetoptSettings): void {
  const unknown = [...exactlyOne, ...atLeastOne].flat().find((name) => !meta.findAttribute(name));
  if (unknown === undefined) return;
  throw new DefinitionError('bad-setting', `${meta.label}: a group of getopt() has ${stranger(meta, unknown)}`);
}

function stranger({ attributes }: Meta, name: string): string {
  const names = attributes.map((attribute) => attribute.name);
  return `"${name}", which is not an attribute${suggestion(name, names)}`;
}
