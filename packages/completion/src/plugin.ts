import { firstArgumentOf, getopt } from '@alces/getopt';
import { type Child, DefinitionError, type Invocation, type Meta, type Plugin, showValue } from '@alces/kernel';
import { ABSTRACT, addShellAttribute, SHELL_ATTRIBUTE } from './attribute.js';
import { REQUEST } from './protocol.js';

const name = 'completion';

/** Lets a program print a script that completes its command line in bash, zsh or fish. */
export function completion(settings: Record<string, never> = {}): Plugin {
  if (Object(settings) !== settings || Object.keys(settings).length > 0) {
    throw new DefinitionError('bad-setting', `completion() takes no settings, but got ${showValue(settings)}`);
  }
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
  else meta.hooks.parse.tap({ name, stage: -290 }, answerOption);
}

async function answerOption(invocation: Invocation): Promise<void> {
  if (invocation.valueFor(SHELL_ATTRIBUTE) === undefined) return;
  (await import('./script.js')).printScript(invocation, `--${name}`);
}

function offerCommand(meta: Meta): void {
  const { hooks } = meta;
  const child: Child = { name, aliases: [], load: async () => (await import('./script.js')).commandFor(meta) };
  const isOurs = () => meta.describe().children.includes(child);

  hooks.attribute.tap(name, (draft) => {
    if (draft.internal && draft.name === SHELL_ATTRIBUTE) draft.options = { ...draft.options, cli: false };
  });
  hooks.describe.tap({ name, stage: 100 }, ({ children }) => {
    if (!children.some((other) => other.name === name || other.aliases.includes(name))) children.push(child);
  });
  hooks.model.tap(name, ({ commands }) => {
    const listed = commands.find((command) => command.name === name);
    if (listed && isOurs()) listed.abstract = ABSTRACT;
  });
  hooks.route.tap({ name, stage: -100 }, async (invocation) => {
    const { argv } = invocation;
    const at = argv.includes(name) ? firstArgumentOf(invocation) : -1;
    if (argv[at] === name && isOurs()) invocation.delegate(await child.load(), { name, argv: argv.toSpliced(at, 1) });
  });
}
