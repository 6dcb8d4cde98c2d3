import { type Command, commandModel, loadCommandModel } from '@alces/getopt';
import {
  type AnyClass,
  checkSettings,
  DefinitionError,
  explainError,
  type Failure,
  type Invocation,
  type Io,
  invocationOf,
  printable,
  showValue,
  UsageError,
} from '@alces/kernel';
import { fillIn } from '../about.js';
import { overlay, settingsOf } from '../layers.js';
import { between, SETTINGS } from '../rules.js';
import type { ShowUsageOptions, UsageScreen, UsageSettings } from '../settings.js';
import { canvasFor } from '../text/canvas.js';
import { apart, errorLines, helpLines, reminderLines } from './draw.js';

export interface HelpPageOptions extends UsageSettings {
  /** The names that lead to a subcommand. */
  readonly path?: readonly string[] | undefined;
}

type Streams = Pick<Io, 'stdout' | 'stderr' | 'env'>;
type Subject = Pick<UsageScreen, 'kind' | 'command' | 'errors'>;

function screen(subject: Subject, settings: UsageSettings, io?: Streams, stream = io?.stdout): string {
  const { kind, command, errors } = subject;
  const canvas = canvasFor(settings, stream, io?.env);
  const body = (kind === 'help' ? helpLines : reminderLines)(command, settings, canvas);
  const text = canvas.draw(apart([errorLines(errors, canvas), body]));
  const rendered = settings.render
    ? settings.render({ ...subject, width: canvas.width, color: canvas.color, text })
    : text;
  if (typeof rendered === 'string') return rendered;
  throw new DefinitionError('bad-setting', `usage(): render must return a string, not ${showValue(rendered)}`);
}

const help = (command: Command, errors: string[] = []): Subject => ({ kind: 'help', command, errors });

function settingsFor(invocation: Invocation): UsageSettings {
  const { chain } = invocation;
  return settingsOf(...chain.slice(0, chain.indexOf(invocation) + 1).map(({ meta }) => meta));
}

export async function answerHelp(invocation: Invocation): Promise<void> {
  const command = await loadCommandModel(invocation, { depth: 1 });
  invocation.io.stdout.write(screen(help(command), settingsFor(invocation), invocation.io));
  invocation.finish();
}

export function answerVersion(invocation: Invocation): void {
  const { path, version } = commandModel(invocation);
  invocation.io.stdout.write(`${printable(`${path[0]} ${version}`)}\n`);
  invocation.finish();
}

export function showFailure(failure: Failure): void {
  const { error, invocation } = failure;
  const { io } = invocation;
  const { messages: errors, stack } = explainError(error, io.env);
  const settings = settingsFor(invocation);
  if (error instanceof UsageError) {
    io.stderr.write(screen({ kind: 'error', command: commandModel(invocation), errors }, settings, io, io.stderr));
  } else {
    const canvas = canvasFor(settings, io.stderr, io.env);
    io.stderr.write(canvas.draw(errorLines(errors, canvas)) + stack);
  }
  failure.finished = true;
}

/** An instance's model and settings, with those of a call over them, and the streams of its run if it has one. */
function situate(instance: object, given: UsageSettings) {
  const invocation = invocationOf(instance);
  const own = invocation ? settingsFor(invocation) : settingsOf((instance.constructor as AnyClass).meta);
  const command = fillIn(commandModel(instance, { name: given.name }), given);
  return { command, settings: overlay([own, given]), io: invocation?.io };
}

export function usageText(instance: object, given: UsageSettings): string {
  const { command, settings, io } = situate(instance, checkSettings(given, SETTINGS, 'usageText()'));
  return screen(help(command), settings, io);
}

export function showUsage(instance: object, options: ShowUsageOptions): number {
  const rules = { ...SETTINGS, error: 'string', exitCode: between(0, 255) } as const;
  const { error, exitCode = error === undefined ? 0 : 2, ...given } = checkSettings(options, rules, 'showUsage()');
  const { command, settings, io = process as Streams } = situate(instance, given);
  const stream = error === undefined && exitCode === 0 ? io.stdout : io.stderr;
  const errors = error === undefined ? [] : [error.split('\n').map(printable).join('\n')];
  stream.write(screen(help(command, errors), settings, io, stream));
  return exitCode;
}

export async function helpPage(App: AnyClass, options: HelpPageOptions): Promise<string> {
  const { path = [], ...given } = checkSettings(options, { ...SETTINGS, path: 'strings' }, 'helpPage()');
  if (typeof App !== 'function')
    throw new DefinitionError('bad-setting', `helpPage(): expected a class, got ${showValue(App)}`);
  const command = fillIn(await loadCommandModel(App, { path, depth: 1, name: given.name }), given);
  const lineage = [App.meta];
  for (const step of command.path.slice(1)) {
    const child = lineage
      .at(-1)
      ?.describe()
      .children.find(({ name }) => name === step);
    if (child) lineage.push((await child.load()).meta);
  }
  return screen(help(command), overlay([settingsOf(...lineage), given]));
}
