import { type Command, loadCommandModel } from '@alces/getopt';
import {
  type AnyClass,
  checkSettings,
  DefinitionError,
  type Invocation,
  type Io,
  type Meta,
  showValue,
  UsageError,
} from '@alces/kernel';
import type { UsageSettings, UsageStatics } from '@alces/usage';
import { toMarkdown } from './formats/markdown.js';
import { toRoff } from './formats/roff.js';
import { toText } from './formats/text.js';
import { descendantsOf, type Page, pageOf } from './page.js';
import { type Rule, SETTINGS } from './rules.js';
import { FORMATS, type ManFile, type ManFormat, type ManPageOptions, type ManSettings } from './settings.js';
import { showInMan } from './viewer.js';

const OPTIONS: Record<keyof ManPageOptions, Rule> = {
  ...SETTINGS,
  format: [`one of ${FORMATS.join(', ')}`, (value) => FORMATS.includes(value as ManFormat)],
  path: 'strings',
  name: 'string',
  width: [
    'an integer from 1 to 10000',
    (value) => Number.isInteger(value) && Number(value) > 0 && Number(value) <= 1e4,
  ],
  env: ['an object', (value) => Object(value) === value],
};

const WRITERS = { roff: toRoff, markdown: toMarkdown, text: toText };

const settingsOf = ({ plugins }: Meta, plugin: string) =>
  plugins.find(({ name }) => name === plugin)?.settings as object;

function pageFor(meta: Meta, command: Command, env: Io['env'], given: ManSettings = {}): Page {
  const said = Object.entries(given).filter(([, value]) => value !== undefined);
  const settings: ManSettings = { ...settingsOf(meta, 'man'), ...Object.fromEntries(said) };
  const look: UsageSettings = {
    ...settingsOf(meta, 'usage'),
    ...(meta.class as Partial<UsageStatics>).usageSettings?.(),
  };
  return pageOf(command, settings, look, () => settings.date ?? dayOf(env));
}

function dayOf({ SOURCE_DATE_EPOCH: epoch }: Io['env']): string {
  if (!epoch) return new Date().toISOString().slice(0, 10);
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000).toISOString().slice(0, 10);
  const message = `expected the seconds since 1970, got ${showValue(epoch)}`;
  throw new UsageError([{ code: 'bad-date', message, origin: { kind: 'env', name: 'SOURCE_DATE_EPOCH' } }]);
}

export async function answer(invocation: Invocation, format: ManFormat | ''): Promise<void> {
  const { io, meta } = invocation;
  const page = pageFor(meta, await loadCommandModel(invocation), io.env);
  const shown = format === '' && io.stdout.isTTY && (await showInMan(fileOf(page, 'roff'), io));
  if (!shown) io.stdout.write(WRITERS[format || 'text'](page, (io.stdout.isTTY && io.stdout.columns) || undefined));
  invocation.finish();
}

function fileOf(page: Page, format: ManFormat, width?: number): ManFile {
  const extension = { roff: page.section, markdown: 'md', text: 'txt' }[format];
  return { file: `${page.title.replace(/[/\\\0]/g, '_')}.${extension}`, text: WRITERS[format](page, width) };
}

/** The page of the command that the options lead to, then if `all` is set those of the commands below it. */
export async function filesOf(App: AnyClass, options: ManPageOptions, all: boolean): Promise<ManFile[]> {
  const where = all ? 'manPages()' : 'manPage()';
  const { format = 'roff', path, name, width, env = process.env, ...settings } = checkSettings(options, OPTIONS, where);
  if (typeof App !== 'function')
    throw new DefinitionError('bad-setting', `${where}: expected a class, got ${showValue(App)}`);
  const command = await loadCommandModel(App, { path, name });
  const commands = [command, ...(all ? descendantsOf(command) : [])];
  return commands.map((each) => fileOf(pageFor(App.meta, each, env, settings), format, width));
}
