import { type Attribute, constraintOf, DefinitionError, showValue } from '@alces/kernel';
import type { Scannable } from '../parser/name-table.js';
import { isLetter, parseSpec, type Spec, takesValue } from '../parser/spec.js';
import { type CliOptions, cliOf, type GetoptSettings } from '../settings.js';

/** An attribute as the command line sets it: by a flag, or by its place. */
export interface Input extends Scannable {
  readonly attribute: Attribute;
  readonly cli: CliOptions;
  readonly positional: boolean;
  /** Spellings that work without being shown. */
  readonly variants: readonly string[];
}

const NAME = /^[^\s|=:!+\-\p{C}][^\s|=\p{C}]*$/u;

/** `dryRun` as `dry-run`, and `useHTTPProxy` as `use-http-proxy`. A single letter keeps its case. */
export function kebab(name: string): string {
  const bare = name.replace(/^_+(?=.)/, '');
  if (isLetter(bare) || /^[a-z]+$/.test(bare)) return bare;
  return bare.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[_\s]+/gu, '-').toLowerCase();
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
  const names = [...new Set([flag, cli.aliases ?? []].flat().map((name) => name.replace(/^--?/, '')))];
  // Compiling the full pattern is slow, and few names need it.
  const bad = names.find((name) => !/^[\w?][\w-]*$/.test(name) && !NAME.test(name));
  if (bad !== undefined) throw attribute.mistake('bad-option', `${showValue(bad)} cannot be the name of an option`);

  const raw = cli.spec ?? mappedSuffix(attribute, settings);
  const spec = { ...specFor(attribute, raw ?? inferredSuffix(attribute, cli)), names };
  if (positional && (cli.aliases || cli.count))
    throw attribute.mistake('bad-option', 'a positional has no aliases and no count');
  if (cli.split && !spec.container) throw attribute.mistake('bad-option', 'cli.split needs a list or a record');
  if (cli.count && !['integer', 'number', 'any'].includes(attribute.outline.kind)) {
    throw attribute.mistake('bad-option', 'cli.count needs a numeric type');
  }

  const variants = names
    .filter((name) => name.includes('-'))
    .flatMap((name) => [
      name.replaceAll('-', '_'),
      name.replace(/-(.)/g, (_dash, first: string) => first.toUpperCase()),
    ]);
  if (cli.flag === undefined) variants.push((attribute.initArg ?? '').replace(/^_+/, '') || flag);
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

function specFor(attribute: Attribute, suffix: string): Spec {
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

function inferredSuffix({ outline, internal }: Attribute, cli: CliOptions): string {
  if (cli.count) return '+';
  if (outline.kind === 'boolean') return internal ? '' : '!';
  const container =
    outline.kind === 'list' ? '@' : outline.kind === 'record' ? '%' : cli.split && outline.kind === 'any' ? '@' : '';
  const { kind } = outline.item ?? outline;
  // A value that is split or coerced need not look like a number.
  return `=${cli.split ? 's' : kind === 'integer' ? 'i' : kind === 'number' ? 'f' : 's'}${container}`;
}

export const isVariadic = ({ spec }: Input): boolean => spec.container !== undefined;
