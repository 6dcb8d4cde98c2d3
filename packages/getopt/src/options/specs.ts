// How a type is asked for on the command line.
import { type Attribute, constraintOf, DefinitionError, showValue } from '@alces/kernel';
import { branchesOf } from 'alces-internal/schema';
import { parseSpec, type Spec } from '../parser/spec.js';
import type { GetoptSettings } from '../settings.js';
import type { Target } from './input.js';

type Mapping = NonNullable<GetoptSettings['specs']>;

export function inferredSpec({ attribute, outline, cli: { count, split, rest } }: Target): Omit<Spec, 'names'> {
  if (count) return { type: 'counter' };
  if (outline.kind === 'boolean') return { type: attribute.internal ? 'flag' : 'negatable' };
  const listed = outline.kind === 'list' || ((split || rest) && outline.kind === 'any');
  const { kind } = outline.item ?? outline;
  return {
    // A value that is still to be split does not look like a number.
    type: split ? 's' : kind === 'integer' ? 'i' : kind === 'number' ? 'f' : 's',
    container: listed ? '@' : outline.kind === 'record' ? '%' : undefined,
  };
}

export function rawSpec(attribute: Attribute, suffix: string): Spec {
  try {
    if (!/^(?:[=:!+]|$)/.test(suffix)) throw new DefinitionError('bad-spec', 'it starts with =, :, ! or +');
    return parseSpec(`x${suffix}`);
  } catch (error) {
    const why = (error as Error).message.replace(/^.*? is no option spec: /, '');
    throw attribute.mistake('bad-spec', `${showValue(suffix)} is no Getopt::Long suffix: ${why}`);
  }
}

export function mappedSuffix({ constraint, options }: Attribute, specs: Mapping): string | undefined {
  const exact = specs.find(([type]) => type === options.isa);
  for (let link = constraint; link && !exact; link = link.parent) {
    const inherited = specs.find(([type]) => constraintOf(type) === link);
    if (inherited) return inherited[1];
  }
  return exact?.[1];
}

/** Where our types, zod, valibot and arktype keep the members of a union or a list, and what a type wraps. */
const PARTS = [
  '~alces',
  'parent',
  'alternatives',
  'options',
  'branches',
  'element',
  'item',
  'wrapped',
  'def',
  'innerType',
];

/** How numbers are written for a mapped type that is only a member of the target's, as of a union or a list. */
export function numeralsOf({ attribute, declared, schema }: Target, specs: Mapping): Spec['type'] | undefined {
  const parts = new Set<unknown>([declared?.options.isa, declared?.constraint]);
  for (const part of parts) for (const key of PARTS) for (const inner of [Object(part)[key]].flat()) parts.add(inner);
  // A list or a record of ours shows only the names of its members.
  const branches = branchesOf(schema, attribute.jsonSchema);
  const members = branches.flatMap((it) => branchesOf(it.items ?? it.additionalProperties, attribute.jsonSchema));
  const titles = [...branches, ...members].flatMap(({ title }) => title ?? []);
  const isMember = (isa: unknown, constraint = constraintOf(isa)) =>
    parts.has(isa) || parts.has(constraint) || titles.includes(constraint.jsonSchema()?.title as string);
  // Of the suffixes, only this one gives digits another meaning than the type would.
  return specs.some(([isa, suffix]) => suffix === '=o' && isMember(isa)) ? 'o' : undefined;
}

const BOOLEAN = /^(?:true|yes|on|1|false|no|off|0)$/i;

export const spellsBoolean = (text: string): boolean => BOOLEAN.test(text);

/** For a union of `true` or `false` with other values: which of the two it has, and what text could be a value. */
export function switchIn({ attribute, schema, outline }: Target) {
  if (outline.kind !== 'any' && outline.kind !== 'list') return undefined;
  const branches = branchesOf(schema, attribute.jsonSchema);
  const has = (value: boolean) => branches.some((it) => (it.enum ? it.enum.includes(value) : it.type === 'boolean'));
  const [on, off] = [has(true), has(false)];
  const takes = (text: string) =>
    spellsBoolean(text) ||
    branches.some(({ type, enum: choices }) => {
      if (choices) return choices.some((choice) => String(choice) === text);
      if (type === 'integer' || type === 'number') return /^[-+]?\.?\d/.test(text);
      return type === undefined || type === 'string' || type === 'array';
    });
  return on || off ? { on, off, takes } : undefined;
}
