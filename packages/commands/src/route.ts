import { commandModel, firstArgumentOf, scanArgv } from '@alces/getopt';
import { type Invocation, type IssueInput, type Meta, UsageError } from '@alces/kernel';
import { hasOwnRun } from './family.js';
import type { Registry } from './registry.js';
import { noSuchCommand } from './rules.js';
import type { CommandPreparation, CommandSearch } from './types/hooks.js';

const name = 'commands';

/** For a run whose word is no command, what to tell the user once the options before it have been read. */
const strays = new WeakMap<Invocation, IssueInput>();

const wantsHelp = (invocation: Invocation) => invocation.valueFor('helpFlag') === true;

const askForHelp = (invocation: Invocation) =>
  invocation.offer({ attribute: 'helpFlag', value: true, rank: 300, origin: { kind: 'argument', name: 'help' } });

export function tapRouting({ hooks }: Meta, registry: () => Registry): void {
  hooks.route.tap(name, (invocation) => invocation.child || route(registry(), invocation));
  // Just after getopt has read the words, and before anyone answers them.
  hooks.parse.tap({ name, stage: -299 }, (invocation) => invocation.child || afterWords(registry(), invocation));
  hooks.review.tap({ name, stage: 1000 }, (invocation) => invocation.child || lastResort(registry(), invocation));
}

async function route(registry: Registry, invocation: Invocation): Promise<void> {
  const { meta, byWord, settings } = registry;
  const helping = wantsHelp(invocation);
  if (invocation.argv.length === 0 && !helping) invocation.argv = settings.defaultArgs ?? [];
  const at = firstArgumentOf(invocation);
  const word = invocation.argv[at];
  const argv = invocation.argv.filter((_, index) => index !== at);
  const search: CommandSearch = { invocation, word, argv, name: undefined };

  let issue: IssueInput | undefined;
  if (word === undefined) search.name = helping ? undefined : defaultOf(registry, invocation);
  else if (await isValueOfDefault(registry, invocation, at))
    Object.assign(search, { name: settings.defaultCommand, argv: invocation.argv });
  else if (byWord.has(word)) search.name = byWord.get(word)?.name;
  else issue = await (await import('./search.js')).searchFurther(registry, search);
  await meta.hooks.findCommand.promise(search);
  if (invocation.finished || invocation.child) return;

  if (search.name === 'help' && byWord.get('help')?.builtIn && !helping) {
    invocation.argv = search.argv;
    askForHelp(invocation);
    return route(registry, invocation);
  }
  if (search.name !== undefined) {
    const child = await prepare(registry, search, search.name);
    if (helping) askForHelp(child);
  } else if (issue) {
    strays.set(invocation, issue);
    invocation.argv = invocation.argv.slice(0, at);
  }
}

function tokensOf(invocation: Invocation, argv: readonly string[]) {
  return scanArgv(
    invocation.chain.map(({ meta }) => meta),
    argv,
    invocation.io.env,
  );
}

/** In `app --tag done`, only the default command knows that `done` belongs to an option. */
async function isValueOfDefault({ byWord, settings }: Registry, invocation: Invocation, at: number) {
  const entry = byWord.get(settings.defaultCommand ?? '');
  const before = invocation.argv[at - 1];
  if (!entry || !before?.startsWith('-') || before === '--') return false;
  // An option that the app knows has been read as it should be, and needs no command loaded. A bundle may be mixed.
  if (tokensOf(invocation, [before]).length > 0 && (before.length === 2 || before.startsWith('--'))) return false;
  const trial = invocation.delegate(await entry.load(), { name: entry.name, argv: invocation.argv });
  const taken = firstArgumentOf(trial) < 0;
  invocation.child = undefined;
  return taken;
}

function defaultOf(registry: Registry, invocation: Invocation): string | undefined {
  const ownHelp = registry.byWord.get('help')?.builtIn === false && !hasOwnRun(registry.meta, registry.above);
  const fallback = registry.settings.defaultCommand ?? (ownHelp ? 'help' : undefined);
  if (fallback === undefined || invocation.argv.length === 0) return fallback;
  // `app --help` and `app --man` ask about the app, and not about its default command.
  const labels = commandModel(invocation)
    .options.filter(({ builtIn, attribute, longs }) => builtIn && (attribute === 'helpFlag' || longs.includes('man')))
    .map(({ label }) => label);
  const asks = tokensOf(invocation, invocation.argv).some(
    (token) => token.kind === 'option' && labels.includes(token.label),
  );
  return asks ? undefined : fallback;
}

async function prepare(registry: Registry, { invocation, word, argv }: CommandSearch, found: string) {
  const { meta, byWord } = registry;
  const entry = byWord.get(found) ?? meta.describe().children.find((child) => child.name === found);
  if (!entry) {
    const isDefault = word === undefined && found === registry.settings.defaultCommand;
    throw noSuchCommand(meta, isDefault ? 'defaultCommand' : 'a findCommand tap', found, [...byWord.keys()]);
  }
  const Loaded = await entry.load();
  const preparation: CommandPreparation = { invocation, name: entry.name, class: Loaded, argv };
  await meta.hooks.prepareCommand.promise(preparation);
  const Class = preparation.class;
  const ready = Class === Loaded || Class.prototype instanceof Loaded ? Class : registry.adopt(Class, {});
  return invocation.delegate(ready, { name: entry.name, argv: preparation.argv });
}

function afterWords(registry: Registry, invocation: Invocation): void {
  const { issues, meta } = invocation;
  const stray = strays.get(invocation);
  // After an unknown option, the word is most likely its value, which may be a secret.
  if (stray) throw new UsageError(issues.some(({ code }) => code === 'unknown-option') ? issues : [...issues, stray]);
  if (invocation.entry !== 'main' || issues.length > 0 || !fallsToHelp(registry)) return;
  // A plugin's own flag, such as --version, may have an answer of its own.
  const flagged = meta.attributes.some(({ name, internal }) => internal && invocation.originOf(name)?.kind === 'flag');
  if (!flagged) askForHelp(invocation);
}

/** No command was named, and no plugin has answered. */
function lastResort(registry: Registry, invocation: Invocation): void {
  if (hasOwnRun(registry.meta, registry.above) || wantsHelp(invocation)) return;
  if (fallsToHelp(registry)) askForHelp(invocation);
  else invocation.report({ code: 'missing-command', message: 'a command is needed' });
}

const fallsToHelp = ({ byWord, meta, above }: Registry) => byWord.has('help') && !hasOwnRun(meta, above);
