import type { Command, CommandOption } from '@alces/getopt';
import type { Arrangement, Headings } from '../settings.js';
import { commandEntry, noteEntry, optionEntry, parameterEntry } from './entries.js';
import type { Block, Entry, Section } from './model.js';
import { capitalized } from './prose.js';
import { shown } from './synopsis.js';

const HEADINGS: Headings = {
  usage: 'Usage',
  commands: 'Commands',
  otherCommands: 'Other commands',
  arguments: 'Arguments',
  required: 'Required',
  options: 'Options',
  global: 'Global options',
};

/** The flags that tell about the program close the list, in this order. */
const LAST = ['manFlag', 'versionFlag', 'helpFlag'];

/** An entry, and the heading that it goes under when that is not its section's. */
type Listed = Entry & { readonly group?: string | undefined };

export function headingOf(key: keyof Headings, { headings }: Arrangement): string {
  return (typeof headings === 'object' ? headings[key] : undefined) ?? HEADINGS[key];
}

export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

/** The sections that list a command's subcommands, parameters, options, variables and files. */
export function listsOf(command: Command, arrangement: Arrangement): Section[] {
  const heading = (key: keyof Headings) => headingOf(key, arrangement);
  const list = (name: string, title: string, entries: readonly Listed[]) =>
    listSection(name, arrangement.headings === false ? '' : title, entries);

  const children = shown(command.commands).sort((a, b) => Number(!a.group) - Number(!b.group));
  const rest = children[0]?.group ? heading('otherCommands') : undefined;
  const commands = children.map((child) => ({ ...commandEntry(child), group: child.group ?? rest }));
  const parameters = shown(command.parameters).map(parameterEntry);
  const options = ordered(command, arrangement).map((option) => ({
    ...optionEntry(option),
    group: option.required ? heading('required') : option.global ? heading('global') : option.group,
  }));
  const inputs = new Map([...command.parameters, ...command.options].map((input) => [input.attribute, input]));
  const topics = Array.from(
    grouped(command.notes, ({ topic }) => topic),
    ([topic, notes]) => {
      const entries = notes.map((note) => noteEntry(note, inputs.get(note.attribute ?? '')));
      return list(topic.toUpperCase(), capitalized(topic), entries);
    },
  );

  return [
    list('COMMANDS', heading('commands'), commands),
    // The usage line has already said all that there is to say of parameters with no text.
    list('ARGUMENTS', heading('arguments'), parameters.some(({ text }) => text.length > 0) ? parameters : []),
    list('OPTIONS', heading('options'), options),
    ...topics,
  ];
}

/** With no title, it is one list. Otherwise each group has a heading, unless the title says it all. */
function listSection(name: string, title: string, all: readonly Listed[]): Section {
  const groups = grouped(all, ({ group }) => title && (group || title));
  const blocks = [...groups].flatMap(([text, members]): Block[] => {
    const terms: Block = { kind: 'terms', entries: members.map(({ term, text }) => ({ term, text })) };
    return groups.size === 1 && text === title ? [terms] : [{ kind: 'heading', text, depth: 1 }, terms];
  });
  return { name, title, blocks };
}

/** Required options, plain ones, the author's groups, then those of the commands above. */
function ordered({ options }: Command, { sort }: Arrangement): CommandOption[] {
  const rank = ({ required, global, group }: CommandOption) => (required ? 0 : global ? 3 : group ? 2 : 1);
  const within = typeof sort === 'function' ? sort : sort === 'name' ? byName : authorsFirst;
  return shown(options).sort((a, b) => rank(a) - rank(b) || within(a, b));
}

function byName(...pair: [CommandOption, CommandOption]): number {
  const [a = '', b = ''] = pair.map(({ label }) => label.replace(/^-+/, '').toLowerCase());
  return Number(a > b) - Number(a < b);
}

function authorsFirst(...pair: [CommandOption, CommandOption]): number {
  const [a = 0, b = 0] = pair.map(({ builtIn, attribute }) => (builtIn ? LAST.indexOf(attribute) + 2 : 0));
  return a - b;
}
