import { type Command, firstArgumentOf, type GetoptMembers, getopt } from '@alces/getopt';
import { type Child, checkSettings, type Meta, type Plugin } from '@alces/kernel';
import { ABSTRACT, addShellAttribute, SHELL_ATTRIBUTE } from './attribute.js';
import { REQUEST } from './protocol.js';

const name = 'completion';

/** Lets a program print a script that completes its command line in bash, zsh or fish. */
export function completion(settings: Record<string, never> = {}): Plugin<{ members: GetoptMembers }> {
  checkSettings(settings, {}, 'completion()');
  return { name, settings, needs: [getopt()], local: true, extend, apply };
}

function extend(meta: Meta): void {
  addShellAttribute(meta, { documentation: ABSTRACT, cli: { flag: name, placeholder: 'shell' } });
}

function apply(meta: Meta): void {
  meta.hooks.route.tap({ name, stage: -100 }, async (invocation) => {
    if (invocation.parent || invocation.argv[0] !== REQUEST) return;
    await (await import('./reply.js')).reply(invocation);
    invocation.finish();
  });
  if (meta.plugins.some((plugin) => plugin.name === 'commands')) offerCommand(meta);
  else offerOption(meta);
}

function offerOption({ hooks }: Meta): void {
  hooks.parse.tap({ name, stage: -290 }, async (invocation) => {
    if (invocation.valueFor(SHELL_ATTRIBUTE) === undefined) return;
    (await import('./script.js')).printScript(invocation, `--${name}`);
  });
  hooks.model.tap(name, (command) => {
    if (isInherited(command))
      command.options = command.options.filter(({ attribute }) => attribute !== SHELL_ATTRIBUTE);
  });
}

/** A command has this plugin when it shares a class with its app, but only the app should list what it adds. */
const isInherited = ({ path }: Command) => path.length > 1;

function offerCommand(meta: Meta): void {
  const { hooks } = meta;
  const child: Child = { name, aliases: [], load: async () => (await import('./script.js')).commandFor(meta) };
  const isOurs = () => meta.describe().children.includes(child);

  hooks.attribute.tap(name, (draft) => {
    if (draft.internal && draft.name === SHELL_ATTRIBUTE) draft.options = { ...draft.options, cli: false };
  });
  hooks.describe.tap({ name, stage: 100 }, ({ children }) => {
    const taken = children.some((other) => other.name === name || other.aliases.includes(name));
    if (children.length > 0 && !taken) children.push(child);
  });
  hooks.model.tap(name, (command) => {
    const listed = command.commands.find((each) => each.name === name);
    if (!listed || !isOurs()) return;
    if (isInherited(command)) command.commands = command.commands.filter((each) => each !== listed);
    else listed.abstract = ABSTRACT;
  });
  hooks.route.tap({ name, stage: -100 }, async (invocation) => {
    const { argv } = invocation;
    const at = argv.includes(name) ? firstArgumentOf(invocation) : -1;
    if (argv[at] === name && isOurs()) invocation.delegate(await child.load(), { name, argv: argv.toSpliced(at, 1) });
  });
}
