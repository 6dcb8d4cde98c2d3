import type { Command, CommandOption } from '@alces/getopt';
import type { Arrangement, Headings } from '../settings.js';
import { commandEntry, optionEntry, parameterEntry } from './entries.js';
import type { Block, Entry, Section } from './model.js';
import { capitalized } from './prose.js';
import { shown } from './synopsis.js';

const HEADINGS: Headings = {
  usage: 'Usage',
  commands: 'Commands',
  arguments: 'Arguments',
  required: 'Required',
  options: 'Options',
  global: 'Global options',
};

export function headingOf(key: keyof Headings, { headings }: Arrangement): string {
  return (typeof headings === 'object' ? headings[key] : undefined) ?? HEADINGS[key];
}

/** The sections that list a command's subcommands, parameters, options, variables and files. */
export function listsOf(command: Command, arrangement: Arrangement): Section[] {
  const heading = (key: keyof Headings) => headingOf(key, arrangement);
  const section = (name: string, title: string, entries: readonly (readonly [string, Entry])[]): Section => {
    const bare = arrangement.headings === false;
    const groups = [...grouped(entries, ([group]) => (bare ? title : group))];
    const blocks = groups.flatMap(([text, members]): Block[] => [
      ...(text === '' || (groups.length === 1 && text === title) ? [] : [{ kind: 'heading', text, depth: 1 } as const]),
      { kind: 'terms', entries: members.map(([, entry]) => entry) },
    ]);
    return { name, title: bare ? '' : title, blocks };
  };
  const groupOf = ({ required, global, group }: CommandOption) =>
    required ? heading('required') : global ? heading('global') : (group ?? heading('options'));
  // Commands with no group go last, where they read as "the rest".
  const commands = shown(command.commands).sort((a, b) => Number(!a.group) - Number(!b.group));
  const parameters = shown(command.parameters).map(parameterEntry);

  return [
    section(
      'COMMANDS',
      heading('commands'),
      commands.map((each) => [each.group ?? heading('commands'), commandEntry(each)]),
    ),
    // The usage line has already said all that there is to say of parameters with no text.
    section(
      'ARGUMENTS',
      heading('arguments'),
      parameters.some(({ text }) => text.length > 0) ? parameters.map((entry) => [heading('arguments'), entry]) : [],
    ),
    section(
      'OPTIONS',
      heading('options'),
      ordered(command, arrangement).map((each) => [groupOf(each), optionEntry(each)]),
    ),
    ...Array.from(
      grouped(command.notes, ({ topic }) => topic),
      ([topic, notes]) => {
        const title = capitalized(topic);
        const inputs = new Map([...command.parameters, ...command.options].map((input) => [input.attribute, input]));
        return section(
          topic.toUpperCase(),
          title,
          notes.map(({ term, text, attribute = '' }) => {
            const input = inputs.get(attribute);
            const said = text ?? (input && [input.description, `(${input.label})`].filter(Boolean).join(' '));
            return [title, { term: [{ text: term, style: 'flag' }], text: said ? [{ text: said }] : [] }];
          }),
        );
      },
    ),
  ];
}

/** Required options, plain ones, the author's groups, then those of the commands above. Plugins' own come last in each. */
function ordered({ options }: Command, { sort }: Arrangement): CommandOption[] {
  const rank = ({ required, global, group }: CommandOption) => (required ? 0 : global ? 3 : group ? 2 : 1);
  const nameOf = ({ longs, shorts }: CommandOption) => (longs[0] ?? shorts[0] ?? '').toLowerCase();
  const within: typeof sort =
    typeof sort === 'function'
      ? sort
      : sort === 'name'
        ? (a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b))
        : (a, b) => ownership(a) - ownership(b);
  return shown(options).sort((a, b) => rank(a) - rank(b) || within(a, b));
}

const ownership = ({ builtIn, attribute }: CommandOption) =>
  builtIn ? ['manFlag', 'versionFlag', 'helpFlag'].indexOf(attribute) + 2 : 0;

export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}
