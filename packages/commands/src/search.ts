// What is done about a word that is not a registered name or alias. It loads every command, so it is a chunk.
import { commandModel } from '@alces/getopt';
import { type Child, type IssueInput, type Meta, nearest, showValue } from '@alces/kernel';
import { aliasesIn, commandSettingsOf, hasOwnRun } from './family.js';
import type { Registry } from './registry.js';
import { clash } from './rules.js';
import type { CommandSearch } from './types/hooks.js';

/** A command with all that its class says of it. */
interface Candidate {
  readonly child: Child;
  readonly words: readonly string[];
  readonly hidden: boolean | undefined;
}

/** A command that fails to load is known by its registration. The failure shows when it is run. */
export function candidatesOf(meta: Meta): Promise<Candidate[]> {
  return Promise.all(
    meta.describe().children.map(async (child) => {
      const Class = await child.load().catch(() => undefined);
      const settings = Class ? commandSettingsOf(Class.meta) : {};
      const words = [...new Set([child.name, ...child.aliases, ...aliasesIn(settings)])];
      return { child, words, hidden: settings.hidden };
    }),
  );
}

export async function findChild(meta: Meta, word: string): Promise<Child | undefined> {
  const known = meta.describe().children.find(({ name, aliases }) => name === word || aliases.includes(word));
  if (known) return known;
  const owners = (await candidatesOf(meta)).filter(({ words }) => words.includes(word)).map(({ child }) => child);
  if (owners.length > 1) throw clash(meta, word, ...owners.map(({ name }) => name));
  return owners[0];
}

/** Sets the search's `name` if the word leads anywhere, and otherwise gives the issue, if it is one. */
export async function searchFurther(registry: Registry, search: CommandSearch) {
  const { meta, settings, above } = registry;
  const { invocation, word = '' } = search;
  search.name = (await findChild(meta, word))?.name;
  if (search.name !== undefined) return undefined;

  const model = commandModel(invocation);
  const unlisted = new Set(model.commands.filter(({ hidden }) => hidden).map(({ name }) => name));
  const listed = (await candidatesOf(meta)).filter(({ child, hidden }) => !(hidden ?? unlisted.has(child.name)));
  const starting = listed.filter(({ words }) => word !== '' && words.some((each) => each.startsWith(word)));
  const names = starting.map(({ child }) => child.name);
  if (settings.prefixes && names.length === 1) search.name = names[0];
  if (search.name !== undefined || (model.parameters.length > 0 && hasOwnRun(meta, above))) return undefined;
  if (settings.prefixes && names.length > 1) {
    return issueFor(word, 'ambiguous', `it could be ${either(names)}`);
  }
  const match = nearest(
    word,
    listed.flatMap(({ words }) => words),
  );
  const guesses = match === undefined ? names.slice(0, 5) : [match];
  return issueFor(word, 'unknown', guesses.length > 0 ? `did you mean ${either(guesses)}?` : undefined);
}

function issueFor(word: string, kind: 'unknown' | 'ambiguous', hint: string | undefined): IssueInput {
  return { code: `${kind}-command`, received: word, message: `${kind} command ${showValue(word)}`, hint };
}

function either(names: readonly string[]): string {
  const shown = names.map(showValue);
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' or ');
}
