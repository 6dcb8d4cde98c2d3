import { type Attribute, constraintOf, DefinitionError, showValue } from '@alces/kernel';
import type { Scannable } from '../parser/name-table.js';
import { parseSpec, type Spec, takesValue } from '../parser/spec.js';
import { type CliOptions, cliOf, type GetoptSettings } from '../settings.js';
import { isOptionName, kebab, variantsOf, withoutLeading } from './names.js';

/** An attribute as the command line sets it: by a flag, or by its place. */
export interface Input extends Scannable {
  readonly attribute: Attribute;
  readonly cli: CliOptions;
  readonly positional: boolean;
  /** Spellings that work without being shown. */
  readonly variants: readonly string[];
}

export function isExposed(
  { name, initArg, options: { cli }, internal }: Attribute,
  { explicit }: GetoptSettings,
): boolean {
  return initArg !== undefined && (cli === undefined ? !explicit && !internal && !name.startsWith('_') : cli !== false);
}

export function toInput(attribute: Attribute, settings: GetoptSettings): Input {
  const cli = cliOf(attribute.options);
  const positional = cli.positional ?? cli.position !== undefined;
  const flag = cli.flag ?? kebab(attribute.initArg ?? attribute.name);
  const names = [...new Set([flag, cli.aliases ?? []].flat().map((name) => withoutLeading('-', name)))];
  const bad = names.find((name) => !isOptionName(name));
  if (bad !== undefined) throw attribute.mistake('bad-option', `${showValue(bad)} cannot be the name of an option`);

  const raw = cli.spec ?? mappedSuffix(attribute, settings);
  const spec = { ...(raw === undefined ? inferredSpec(attribute, cli) : rawSpec(attribute, raw)), names };
  if (positional && (cli.aliases || cli.count))
    throw attribute.mistake('bad-option', 'a positional has no aliases and no count');
  if (cli.split && !spec.container) throw attribute.mistake('bad-option', 'cli.split needs a list or a record');
  if (cli.count && !['integer', 'number', 'any'].includes(attribute.outline.kind)) {
    throw attribute.mistake('bad-option', 'cli.count needs a numeric type');
  }

  const variants = names.flatMap(variantsOf);
  if (cli.flag === undefined) variants.push(withoutLeading('_', attribute.initArg ?? flag));
  return {
    attribute,
    cli,
    positional,
    spec,
    variants,
    textual: takesValue(spec) && (raw === undefined || spec.type === 's'),
    hidden: cli.hidden === true,
    choices: spec.optional && spec.type === 's' ? attribute.outline.choices?.map(String) : undefined,
  };
}

function rawSpec(attribute: Attribute, suffix: string): Spec {
  try {
    if (!/^(?:[=:!+]|$)/.test(suffix)) throw new DefinitionError('bad-spec', 'it starts with =, :, ! or +');
    return parseSpec(`x${suffix}`);
  } catch (error) {
    const why = (error as Error).message.replace(/^.*? is no option spec: /, '');
    throw attribute.mistake('bad-spec', `${showValue(suffix)} is no Getopt::Long suffix: ${why}`);
  }
}

function mappedSuffix({ constraint, options }: Attribute, { specs }: GetoptSettings): string | undefined {
  if (!specs) return undefined;
  const exact = specs.find(([type]) => type === options.isa);
  for (let link = constraint; link && !exact; link = link.parent) {
    const inherited = specs.find(([type]) => constraintOf(type) === link);
    if (inherited) return inherited[1];
  }
  return exact?.[1];
}

function inferredSpec({ outline, internal }: Attribute, { count, split }: CliOptions): Omit<Spec, 'names'> {
  if (count) return { type: 'counter' };
  if (outline.kind === 'boolean') return { type: internal ? 'flag' : 'negatable' };
  const listed = outline.kind === 'list' || (split && outline.kind === 'any');
  const { kind } = outline.item ?? outline;
  return {
    // A value that is still to be split does not look like a number.
    type: split ? 's' : kind === 'integer' ? 'i' : kind === 'number' ? 'f' : 's',
    container: listed ? '@' : outline.kind === 'record' ? '%' : undefined,
  };
}

export const isVariadic = ({ spec }: Input): boolean => spec.container !== undefined;
