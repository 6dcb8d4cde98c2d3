import { type AnyClass, DefinitionError, type Invocation, invocationOf, type Meta, type Note } from '@alces/kernel';
import { flagsOf } from '../options/flags.js';
import { inputsOf } from '../options/inputs.js';
import { kebab } from '../options/names.js';
import { settingsOf } from '../settings.js';
import type { Command } from './command.js';
import { modelInput, modelOption } from './inputs.js';

/** A class, an instance, or a class's part in a run. The last two know how the program was called. */
export type ModelSubject = AnyClass | Invocation | object;

export interface ModelOptions {
  /** The program's name, over any setting. */
  readonly name?: string | undefined;
}

export interface LoadOptions extends ModelOptions {
  /** The subcommand to model, by the names or aliases that lead to it from the subject. */
  readonly path?: readonly string[] | undefined;
  /** How many levels of subcommands below it to load. The default is all. */
  readonly depth?: number | undefined;
}

/** A class, and how it is reached. */
interface Place {
  readonly lineage: readonly Meta[];
  readonly command: Command;
  /** The run whose language it speaks. */
  readonly invocation: Invocation | undefined;
}

/** The model of one command. Its subcommands are there by name only. */
export function commandModel(subject: ModelSubject, options: ModelOptions = {}): Command {
  return locate(subject, options).command;
}

/** The model of a command with its subcommands loaded. */
export async function loadCommandModel(subject: ModelSubject, options: LoadOptions = {}): Promise<Command> {
  let place = locate(subject, options);
  for (const name of options.path ?? []) place = await descend(place, name);
  return expand(place, options.depth ?? Number.POSITIVE_INFINITY);
}

async function expand(place: Place, depth: number): Promise<Command> {
  const { command, lineage } = place;
  // A class that is its own subcommand has no end.
  if (depth <= 0 || lineage.indexOf(lineage.at(-1) as Meta) < lineage.length - 1) return command;
  const fill = async (child: Command) => (child.loaded ? child : expand(await descend(place, child.name), depth - 1));
  command.commands = await Promise.all(command.commands.map(fill));
  return command;
}

async function descend(parent: Place, word: string): Promise<Place> {
  const meta = parent.lineage.at(-1) as Meta;
  const child = meta.describe().children.find(({ name, aliases }) => name === word || aliases.includes(word));
  if (!child) throw new DefinitionError('no-such-command', `${parent.command.path.join(' ')} has no command "${word}"`);
  return enter((await child.load()).meta, child.name, parent);
}

function locate(subject: ModelSubject, { name }: ModelOptions): Place {
  const invocation =
    typeof subject === 'function' ? undefined : isInvocation(subject) ? subject : invocationOf(subject);
  const root =
    invocation?.chain[0]?.meta ?? ((typeof subject === 'function' ? subject : subject.constructor) as AnyClass).meta;
  if (!root?.plugins.some((plugin) => plugin.name === 'getopt')) {
    throw new DefinitionError(
      'missing-plugin',
      `${root?.label ?? 'the subject'} has no command line: give it getopt()`,
    );
  }
  const script = invocation?.io.script?.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[cm]?[jt]s$/, '');
  let place = enter(
    root,
    settingsOf(root).name ?? (script || kebab(root.name ?? 'program')),
    undefined,
    name,
    invocation,
  );
  for (const link of invocation?.chain.slice(1, invocation.chain.indexOf(invocation) + 1) ?? []) {
    place = enter(link.meta, link.name as string, place);
  }
  return place;
}

const isInvocation = (subject: object): subject is Invocation => !('getAttributes' in subject) && 'chain' in subject;

function enter(meta: Meta, name: string, parent?: Place, forcedName?: string, invocation = parent?.invocation): Place {
  const lineage = [...(parent?.lineage ?? []), meta];
  const descriptions = lineage.map((each) => each.describe());
  const notes = descriptions.map((description) => byAttribute(description.notes));
  const depth = lineage.length - 1;
  const inputs = inputsOf(meta);
  const command: Command = {
    ...stub(name, []),
    // What the parent knows of it, such as its aliases and group.
    ...parent?.command.commands.find((child) => child.name === name),
    options: flagsOf(lineage).flags.map((flag) => {
      const [nearest = depth] = flag.takers;
      const own = notes[nearest]?.get(flag.input.attribute.name) ?? [];
      return modelOption(
        flag,
        lineage[nearest] as Meta,
        own,
        flag.takers.some((taker) => taker < depth),
        invocation ?? meta,
      );
    }),
    parameters: inputs.positionals.map((input) =>
      modelInput(input, meta, notes[depth]?.get(input.attribute.name) ?? [], invocation ?? meta),
    ),
    strict: settingsOf(meta).strict === true,
    commands: descriptions[depth]?.children.map((child) => stub(child.name, child.aliases)) ?? [],
    notes: descriptions[depth]?.notes.filter(({ attribute = '' }) => !inputs.byAttribute.get(attribute)?.hidden) ?? [],
    loaded: true,
  };
  command.path = [...(parent?.command.path ?? []), name];
  meta.hooks.model?.call(command);
  command.name = forcedName ?? command.name;
  setPaths(command, parent?.command.path ?? []);
  return { lineage, command, invocation };
}

function stub(name: string, aliases: readonly string[]): Command {
  return {
    name,
    path: [],
    aliases: [...aliases],
    hidden: false,
    options: [],
    parameters: [],
    strict: false,
    commands: [],
    notes: [],
    loaded: false,
  };
}

function setPaths(command: Command, above: readonly string[]): void {
  command.path = [...above, command.name];
  for (const child of command.commands) setPaths(child, command.path);
}

function byAttribute(notes: readonly Note[]): Map<string | undefined, Note[]> {
  const groups = new Map<string | undefined, Note[]>();
  for (const note of notes) groups.get(note.attribute)?.push(note) ?? groups.set(note.attribute, [note]);
  return groups;
}
