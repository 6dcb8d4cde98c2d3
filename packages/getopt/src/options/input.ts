import { type Attribute, type JsonSchema, type Outline, showValue } from '@alces/kernel';
import { once } from '../once.js';
import type { Scannable } from '../parser/name-table.js';
import { type Spec, takesValue } from '../parser/spec.js';
import { type CliOptions, cliOf, type GetoptSettings } from '../settings.js';
import { checkFit } from './check.js';
import { isOptionName, kebab, variantsOf, withoutLeading } from './names.js';
import { inferredSpec, switchIn } from './specs.js';

const suffixes = once(() => require('./suffixes.js') as typeof import('./suffixes.js'));

/** What takes a value from the command line: an attribute, or one leaf inside it. */
export interface Target {
  readonly attribute: Attribute;
  /** For a leaf, the keys that lead to it. */
  readonly path?: readonly string[] | undefined;
  /** The attribute whose options describe it: for a leaf, that of a nested class, if there is one. */
  readonly declared: Attribute | undefined;
  readonly cli: CliOptions;
  readonly schema: JsonSchema;
  readonly outline: Outline;
  readonly secret: boolean;
}

/** A target as the command line sets it: by a flag, or by its place. */
export interface Input extends Target {
  readonly scannable: Scannable;
  readonly positional: boolean;
  /** Spellings that work without being shown. */
  readonly variants: readonly string[];
  /** What the flag gives when it comes without a value. */
  readonly bare: unknown;
  /** Its type takes `false` beside other values. */
  readonly turnsOff: boolean;
}

export function isExposed(
  { name, initArg, options: { cli }, internal }: Attribute,
  { explicit }: GetoptSettings,
): boolean {
  return initArg !== undefined && (cli === undefined ? !explicit && !internal && !name.startsWith('_') : cli !== false);
}

export function inputOf(attribute: Attribute, settings: GetoptSettings): Input {
  const { options, jsonSchema: schema, outline, initArg = attribute.name } = attribute;
  const cli = cliOf(options);
  const names = namesOf(attribute, [cli.flag ?? kebab(initArg), cli.aliases ?? []].flat());
  const variants = names.flatMap(variantsOf);
  if (cli.flag === undefined) variants.push(withoutLeading('_', initArg));
  const target = { attribute, declared: attribute, cli, schema, outline, secret: options.secret === true };
  return toInput(target, names, variants, settings);
}

/** An author's names for an option, checked and without their dashes. */
export function namesOf(attribute: Attribute, given: readonly string[]): string[] {
  const names = [...new Set(given.map((name) => withoutLeading('-', name)))];
  const bad = names.find((name) => !isOptionName(name));
  if (bad !== undefined) throw attribute.mistake('bad-option', `${showValue(bad)} cannot be the name of an option`);
  return names;
}

export function toInput(target: Target, names: string[], variants: string[], { specs }: GetoptSettings): Input {
  const { attribute, declared, cli, schema, outline } = target;
  const positional = Boolean(cli.rest) || (cli.positional ?? cli.position !== undefined);
  const raw = cli.spec ?? (specs && declared && suffixes().mappedSuffix(declared, specs));
  const spec = { ...(raw === undefined ? inferredSpec(target) : rawSpec(attribute, raw)), names };
  const mixed =
    raw === undefined && !positional && !cli.count && typeof schema.type !== 'string' ? switchIn(target) : undefined;
  const bare = cli.bare === undefined && mixed?.on ? true : cli.bare;
  if (bare !== undefined) spec.optional = true;

  if (cli.split || cli.count || cli.rest || bare !== undefined || (positional && (cli.aliases || cli.shortcuts)))
    checkFit(target, spec, positional, bare);

  const takes = bare === undefined ? undefined : mixed?.takes;
  const choosy = spec.optional && !takes && (spec.type === 's' || bare !== undefined);
  const scannable = {
    spec,
    textual: takesValue(spec) && (raw === undefined || spec.type === 's'),
    hidden: cli.hidden === true,
    choices: choosy ? (outline.choices?.map(String) ?? (bare === undefined ? undefined : [])) : undefined,
    takes,
    numerals: specs && raw === undefined ? suffixes().numeralsOf(target, specs) : undefined,
  };
  // The spread goes last: keys added after one give each object a hidden class of its own.
  return { scannable, positional, variants, bare, turnsOff: mixed?.off === true, ...target };
}

/** A plugin's flag with an optional value, as `--man` is, must not cost every run a chunk. */
function rawSpec(attribute: Attribute, suffix: string): Omit<Spec, 'names'> {
  return suffix === ':s' ? { type: 's', optional: true } : suffixes().rawSpec(attribute, suffix);
}

export const isVariadic = ({ scannable }: Input): boolean => scannable.spec.container !== undefined;
