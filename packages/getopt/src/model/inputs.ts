import { type Invocation, type Meta, type Note, phrase, say } from '@alces/kernel';
import { deprecationOf } from 'alces-internal/deprecations';
import { samePlain } from 'alces-internal/plain';
import { referredTo } from 'alces-internal/schema';
import type { Flag } from '../options/flag.js';
import type { Flags } from '../options/flags.js';
import type { Input } from '../options/input.js';
import type { Inputs } from '../options/inputs.js';
import { labelOf, relationsOf } from '../options/names.js';
import { isRequiredAt } from '../options/required.js';
import { isLetter, takesValue } from '../parser/spec.js';
import { formatSpec } from '../parser/spec-text.js';
import type { CommandInput, CommandOption } from './command.js';
import { typeOf } from './types.js';
import { defaultOf, shownOf, textOf } from './values.js';

/** The class that takes an input, the notes on its attribute, and who words the texts. */
interface Surroundings {
  readonly inputs: Inputs;
  readonly notes: readonly Note[];
  readonly speaker: Invocation | Meta;
}

export function modelInput(input: Input, { inputs, notes, speaker }: Surroundings): CommandInput {
  const { attribute, declared, cli, path, secret } = input;
  const { spec } = input.scannable;
  const { implies, conflicts, requires } = relationsOf(cli);
  // A relation to something that help does not show would give it away.
  const related = (name: string, value: unknown = true) => {
    const other = inputs.byAttribute.get(name);
    return !other || other.cli.hidden ? [] : spelledOut(other, value);
  };
  const documentation = declared?.options.documentation;
  const given = defaultOf(input);
  return {
    attribute: attribute.name,
    label: labelOf(input),
    description:
      cli.phrase && String(cli.phrase) === documentation
        ? say(speaker, cli.phrase)
        : (documentation ?? descriptionOf(input)),
    ...typeOf(input),
    rest: cli.rest || undefined,
    collects: spec.container && (spec.container === '@' ? 'list' : 'record'),
    split: cli.split ? (cli.split === true ? ',' : String(cli.split)) : undefined,
    required: attribute.required && isRequiredAt(input),
    default: shownOf(input, given),
    defaultText: textOf(input, given),
    deprecated: deprecationOf(inputs.meta, attribute),
    variables: notes
      .filter((note) => note.topic === 'environment' && samePlain(note.path, path))
      .map(({ term }) => term),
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

export function modelOption(flag: Flag, all: Flags, around: Surroundings): CommandOption {
  const { input, names, spec, fixed, takers } = flag;
  const longs = names.filter((name) => !isLetter(name));
  // `--no-no-db` works, but nobody needs telling.
  const negated = longs.some((name) => {
    const [entry, rival] = name.startsWith('no-') ? [] : all.table.resolve(`no-${name}`, true);
    return entry?.option === flag && !rival;
  });
  const switches = spec.type === 'negatable' || input.turnsOff;
  const option: CommandOption = {
    ...modelInput(input, around),
    label: labelOf(input, names),
    ...(flag.advice !== undefined && { deprecated: flag.advice }),
    longs,
    shorts: names.filter(isLetter),
    value: takesValue(spec) ? (spec.optional ? 'optional' : 'required') : 'none',
    negatable: negated && switches,
    clearable: (negated && !switches) || undefined,
    bare: shownOf(input, input.cli.bare),
    path: input.path && [...input.path],
    counts: spec.type === 'counter',
    spec: formatSpec({ ...spec, names }),
    global: takers.some((taker) => taker < all.lineage.length - 1),
    builtIn: input.attribute.internal,
  };
  if (!fixed) return option;
  const same = phrase('option.shortcut', 'Same as {option}', { option: spelledOut(input, fixed.value) });
  const reset = phrase('option.reset', 'Give {option} its default', { option: labelOf(input) });
  const description = say(around.speaker, fixed.value === undefined ? reset : same);
  return {
    ...option,
    ...SWITCH,
    variables: [],
    tags: [],
    implies: [],
    requires: [],
    shortcutOf: labelOf(input),
    description,
  };
}

/** A shortcut takes no value, and what its attribute has is told with the attribute's own option. */
const SWITCH = {
  type: 'boolean',
  required: false,
  completes: false,
  ...Object.fromEntries(
    ['format', 'choices', 'literals', 'collects', 'split', 'default', 'defaultText', 'bare'].map((key) => [
      key,
      undefined,
    ]),
  ),
} as const;

/** An option with a value, as in `--no-color` or `--level=3`. */
function spelledOut(input: Input, value: unknown): string {
  const label = labelOf(input);
  if (value === true || input.secret) return label;
  if (value === false && (input.turnsOff || input.outline.kind === 'boolean')) return label.replace(/^--/, '--no-');
  const shown = textOf(input, value) ?? shownOf(input, value);
  return `${label}=${typeof shown === 'object' ? JSON.stringify(shown) : shown}`;
}

function descriptionOf({ schema, attribute }: Input): string | undefined {
  const members = (schema.anyOf ?? []).filter(({ type }) => type !== 'null');
  const places = [
    schema,
    schema.$ref && referredTo(schema.$ref, attribute.jsonSchema),
    members.length === 1 && members[0],
  ];
  return places.map((place) => Object(place).description).find((text) => typeof text === 'string');
}
