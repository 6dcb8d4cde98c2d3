// What the model tells of an input's type.
import { branchesOf, outlineOf } from 'alces-internal/schema';
import { titleOf } from 'alces-internal/titles';
import type { Input } from '../options/input.js';
import { kebab } from '../options/names.js';
import type { CommandInput } from './command.js';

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

/** A title may be a sentence, which is no word for a value. */
const NAME = /^[\p{L}\p{N}_-]{1,24}$/u;

export function typeOf(input: Input): Pick<CommandInput, 'type' | 'format' | 'choices' | 'literals' | 'placeholder'> {
  const { attribute, cli, schema, outline, secret, positional } = input;
  const { spec, textual } = input.scannable;
  const one = (spec.container && outline.item) || outline;
  const type = one.kind === 'any' && !textual ? SPEC_TYPES[spec.type] : one.kind;

  const spread = (part: typeof schema | boolean | undefined) => branchesOf(part, attribute.jsonSchema);
  const members = spread(schema).flatMap((it) => (spec.container && it.type === 'array' ? spread(it.items) : [it]));
  const branches = members.filter((it) => it.type !== 'null');
  const open = branches.filter((it) => !it.enum && it.type !== 'boolean');
  const words = branches.flatMap((it) => it.enum?.filter((choice) => choice !== null) ?? []);
  const closed = open.length === 0 && one.kind !== 'boolean';
  const booleans = branches.some((it) => it.type === 'boolean' && !it.enum) ? [true, false] : [];
  const choices = one.choices ?? (closed ? [...booleans, ...words] : undefined);
  const literals = choices || one.kind === 'boolean' || words.length === 0 ? undefined : words;

  // Beside fixed words, the value is named for the other members.
  const mixed = open.length > 0 && open.length < branches.length;
  const named = mixed ? outlineOf(attribute.jsonSchema, { anyOf: open }) : { ...one, kind: type };
  const title = titleOf(schema, spec.container !== undefined) ?? (mixed ? titleOf({ anyOf: open }) : undefined);
  const word =
    title && NAME.test(title)
      ? kebab(title)
      : (PLACEHOLDERS[named.format ?? ''] ?? PLACEHOLDERS[named.kind] ?? 'value');
  const typed = (values: readonly unknown[] | undefined) => (secret ? undefined : values?.map(String).filter(Boolean));
  return {
    type,
    format: named.format,
    choices: typed(choices),
    literals: typed(literals),
    placeholder:
      cli.placeholder ?? (positional ? (spec.names[0] as string) : spec.container === '%' ? `key=${word}` : word),
  };
}
