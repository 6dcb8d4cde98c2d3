import { type Command, commandModel, loadCommandModel } from '@alces/getopt';
import { type AnyClass, Base, type Invocation, type Io, invocationOf, type Meta, printable } from '@alces/kernel';
import { command } from './command.js';

/** Each makes a built-in command for the class above it. */
export const builtIns = {
  help,
  commands: () => answering(async ({ parent }) => listing(await loadCommandModel(parent as Invocation))),
  version: () => answering(versionText),
};

/** Routing turns `help add` into `add --help`, so this class is only ever described. */
function help(parent: Meta): AnyClass {
  const complete = async () => {
    const { commands } = await loadCommandModel(parent.class, { depth: 1 });
    return commands.filter(isListed).map(({ name, abstract }) => ({ value: name, description: abstract }));
  };
  return Base.with(command()).has({
    // Private, so that it is no variable and no key of a config file.
    _command: {
      documentation: 'The command, then any of its subcommands',
      cli: { positional: true, spec: '=s@', complete },
    },
  });
}

/** `main` has the answer before files and variables are read, so that no mistake in them stands in its way. */
function answering(linesFor: (invocation: Invocation) => string[] | Promise<string[]>): AnyClass {
  const name = 'built-in-command';
  const print = async (invocation: Invocation, { stdout }: Io) => {
    stdout.write((await linesFor(invocation)).map((line) => `${printable(line)}\n`).join(''));
  };
  const apply = ({ hooks }: Meta) =>
    hooks.parse.tap({ name, stage: -270 }, async (invocation) => {
      if (invocation.entry !== 'main' || invocation.issues.length > 0) return;
      await print(invocation, invocation.io);
      invocation.finish();
    });
  return class BuiltIn extends Base.with(command({ strict: true }), { name, local: true, apply }) {
    run(io: Io) {
      return print(invocationOf(this) as Invocation, io);
    }
  };
}

function versionText({ chain: [root] }: Invocation): string[] {
  const { meta } = root as Invocation;
  const { name, version = meta.version ?? '(version unknown)', license } = commandModel(root as Invocation);
  return [`${name} ${version}`, ...(license?.trimEnd().split(/\r?\n/) ?? [])];
}

const isListed = ({ hidden }: Command) => !hidden;

const withDescendants = (model: Command): Command[] => [
  model,
  ...model.commands.filter(isListed).flatMap(withDescendants),
];

function listing({ commands, path }: Command): string[] {
  const groups = new Map<string, { term: string; text: string }[]>();
  let width = 0;
  for (const child of commands.filter(isListed)) {
    const heading = child.group ?? 'Commands';
    const rows = groups.get(heading) ?? [];
    groups.set(heading, rows);
    for (const each of withDescendants(child)) {
      const term = [each.path.slice(path.length).join(' '), ...each.aliases].join(', ');
      width = Math.max(width, term.length);
      rows.push({ term, text: each.abstract?.replace(/\s+/g, ' ') ?? '' });
    }
  }
  const blocks = [...groups].map(([heading, rows]) => [
    `${heading}:`,
    ...rows.map(({ term, text }) => `  ${term.padEnd(width)}  ${text}`.trimEnd()),
  ]);
  return blocks.flatMap((block) => ['', ...block]).slice(1);
}
