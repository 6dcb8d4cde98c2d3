import { type Invocation, type Meta, type Note, say } from '@alces/kernel';
import { type Flag, labelOf } from '../options/flags.js';
import type { Input } from '../options/input.js';
import { inputsOf } from '../options/inputs.js';
import { relationsOf } from '../options/relations.js';
import { formatSpec, isLetter, takesValue } from '../parser/spec.js';
import type { CommandInput, CommandOption } from './command.js';

const SPEC_TYPES = {
  flag: 'boolean',
  negatable: 'boolean',
  counter: 'integer',
  i: 'integer',
  o: 'integer',
  f: 'number',
  s: 'string',
} as const;
const PLACEHOLDERS: Record<string, string> = {
  integer: 'int',
  number: 'num',
  string: 'text',
  boolean: 'bool',
  path: 'path',
  uri: 'url',
  date: 'date',
  'date-time': 'date',
};

export function modelInput(input: Input, meta: Meta, notes: readonly Note[], speaker: Invocation | Meta): CommandInput {
  const { attribute, cli, spec, positional } = input;
  const { documentation, secret = false, default: given } = attribute.options;
  const one = (spec.container && attribute.outline.item) || attribute.outline;
  const type = one.kind === 'any' && !input.textual ? SPEC_TYPES[spec.type] : one.kind;
  const word = PLACEHOLDERS[one.format ?? ''] ?? PLACEHOLDERS[type] ?? 'value';
  const { implies, conflicts, requires } = relationsOf(cli);
  // A relation to something that help does not show would give it away.
  const related = (name: string, value: unknown = true) => {
    const other = inputsOf(meta).byAttribute.get(name);
    if (!other || other.hidden) return [];
    if (value === true || other.attribute.options.secret) return labelOf(other);
    return value === false
      ? labelOf(other).replace(/^--/, '--no-')
      : `${labelOf(other)}=${typeof value === 'object' ? JSON.stringify(asJson(value)) : value}`;
  };
  return {
    attribute: attribute.name,
    label: labelOf(input),
    description: cli.phrase && String(cli.phrase) === documentation ? say(speaker, cli.phrase) : documentation,
    type,
    format: one.format,
    choices: secret ? undefined : one.choices?.map(String).filter((choice) => choice !== ''),
    collects: spec.container && (spec.container === '@' ? 'list' : 'record'),
    split: cli.split ? (cli.split === true ? ',' : String(cli.split)) : undefined,
    placeholder:
      cli.placeholder ?? (positional ? (spec.names[0] as string) : spec.container === '%' ? `key=${word}` : word),
    required: attribute.required,
    default: secret || typeof given === 'function' ? undefined : asJson(given),
    variables: notes.filter(({ topic }) => topic === 'environment').map(({ term }) => term),
    secret,
    hidden: cli.hidden === true,
    tags: [...(cli.tags ?? [])],
    group: cli.group,
    implies: Object.entries(implies).flatMap(([name, value]) => related(name, value)),
    conflicts: conflicts.flatMap((name) => related(name)),
    requires: requires.flatMap((name) => related(name)),
    completes: cli.complete !== undefined,
  };
}

export function modelOption(
  { input, names, spec }: Flag,
  meta: Meta,
  notes: readonly Note[],
  global: boolean,
  speaker: Invocation | Meta,
): CommandOption {
  const longs = names.filter((name) => !isLetter(name));
  return {
    ...modelInput(input, meta, notes, speaker),
    label: labelOf(input, names),
    longs,
    shorts: names.filter(isLetter),
    value: takesValue(spec) ? (spec.optional ? 'optional' : 'required') : 'none',
    // `--no-no-db` works, but nobody needs telling.
    negatable: spec.type === 'negatable' && longs.some((name) => !name.startsWith('no-')),
    counts: spec.type === 'counter',
    spec: formatSpec({ ...spec, names }),
    global,
    builtIn: input.attribute.internal,
  };
}

/** JSON has no form for these, and would fail or show `{}`. */
function asJsonPart(part: unknown): unknown {
  if (typeof part === 'bigint' || part instanceof RegExp) return String(part);
  return part instanceof Map ? Object.fromEntries(part) : part instanceof Set ? [...part] : part;
}

function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value, (_key, part) => asJsonPart(part)));
  } catch {
    // No default, or one that contains itself.
    return undefined;
  }
}
