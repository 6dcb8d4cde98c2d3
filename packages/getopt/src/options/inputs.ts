import { type Attribute, type Meta, suggestion } from '@alces/kernel';
import { settingsOf } from '../settings.js';
import { checkCli } from './check.js';
import { type Input, isExposed, isVariadic, toInput } from './input.js';
import { relationsOf } from './relations.js';

/** What one class takes from the command line. */
export interface Inputs {
  readonly options: readonly Input[];
  readonly positionals: readonly Input[];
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
    checkCli(attribute);
    if (attribute.options.cli && attribute.initArg === undefined) {
      throw attribute.mistake('bad-option', 'has cli, but no initArg through which to be set');
    }
  }
  const all = meta.attributes
    .filter((attribute) => isExposed(attribute, settings))
    .map((attribute) => toInput(attribute, settings));
  const place = ({ cli }: Input) => cli.position ?? Number.MAX_SAFE_INTEGER;
  const positionals = all.filter(({ positional }) => positional).sort((a, b) => place(a) - place(b));
  checkOrder(positionals);
  for (const input of all) checkRelations(meta, input);
  return {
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
    if (meta.findAttribute(name)) continue;
    const hint = suggestion(
      name,
      meta.attributes.map((other) => other.name),
    );
    throw attribute.mistake('bad-option', `cli relates it to "${name}", which is not an attribute${hint}`);
  }
}
