import type { Command, CommandInput, CommandOption } from '@alces/getopt';
import type { Note } from '@alces/kernel';
import type { Entry, Span } from './model.js';

/** The placeholders that getopt takes from a type, as opposed to those that an author chose. */
const TYPE_WORD = /^(?:key=)?(?:int|num|text|value)$/;

/** Every switch of a class has a --no- form, so it is news only for one that starts out on. */
export function optionEntry(option: CommandOption, negates = option.negatable && option.default === true): Entry {
  const { shorts, longs } = option;
  const no = negates ? '[no-]' : '';
  const [short, ...moreShorts] = shorts.map((name) => `-${name}`);
  const [long, ...moreLongs] = longs.map((name) => `--${no}${name}`);
  const names = [short, long].flatMap((text) => (text ? [{ text: ', ' }, { text, style: 'flag' } as const] : []));
  const repeats = option.collects || option.counts;
  return {
    term: [...names.slice(1), ...valueSpans(option)],
    text: described(option, [
      ...(repeats ? [note('repeatable')] : []),
      ...listing('aliases', [...moreShorts, ...moreLongs]),
    ]),
  };
}

/** What follows an option's name. */
export function valueSpans({ value, placeholder, choices, longs, collects }: CommandOption): Span[] {
  if (value === 'none') return [];
  // `--format <text>` would read as one of the choices.
  const word =
    choices?.length && collects !== 'record' && TYPE_WORD.test(placeholder) ? (longs[0] ?? 'choice') : placeholder;
  const text = value === 'required' ? ` <${word}>` : longs.length > 0 ? `[=<${word}>]` : ` [<${word}>]`;
  return [{ text, style: 'type', whole: true }];
}

export function parameterTerm({ placeholder, required, collects }: CommandInput): Span {
  return { text: (required ? `<${placeholder}>` : `[${placeholder}]`) + (collects ? '...' : ''), style: 'type' };
}

export const parameterEntry = (input: CommandInput): Entry => ({
  term: [parameterTerm(input)],
  text: described(input),
});

export function commandEntry({ name, abstract = '', aliases }: Command): Entry {
  return { term: [{ text: name, style: 'command' }], text: withNotes(abstract, listing('aliases', aliases)) };
}

/** A variable with no text of its own borrows that of the input that it sets. */
export function noteEntry({ term, text }: Note, input: CommandInput | undefined): Entry {
  const said = text ?? (input && `${input.description ?? ''} (${input.label})`);
  return { term: [{ text: term, style: 'flag' }], text: withNotes(said ?? '', []) };
}

function described(input: CommandInput, more: readonly Span[] = []): Span[] {
  const { type, placeholder, choices = [], split } = input;
  const untold = (type === 'integer' || type === 'number') && !TYPE_WORD.test(placeholder) && choices.length === 0;
  return withNotes(input.description ?? '', [
    ...(untold ? [note(type)] : []),
    ...listing('choices', choices.map(quoted)),
    ...listing('default', defaultsOf(input)).map((span) => ({ ...span, style: 'default' }) as const),
    ...listing('env', input.variables),
    ...listing('split at', split === undefined ? [] : [split.length > 2 && split[0] === '/' ? split : `"${split}"`]),
    ...listing('implies', input.implies),
    ...listing('requires', input.requires),
    ...listing('conflicts with', input.conflicts),
    ...input.tags.map(note),
    ...more,
  ]);
}

/** Leaves out a default that only means "not given". */
function defaultsOf(input: CommandInput): string[] {
  const value = input.default;
  const idle = (input as CommandOption).value === 'none' && !value;
  if (value === undefined || value === null || idle) return [];
  if (Array.isArray(value)) return value.map(quoted);
  if (input.collects !== 'record' || typeof value !== 'object') return [quoted(value)];
  return Object.entries(value).map(([key, member]) => `${key}=${quoted(member)}`);
}

const quoted = (value: unknown) =>
  typeof value === 'string' && /^[^\s,"]+$/.test(value) ? value : (JSON.stringify(value) as string);

const note = (text: string): Span => ({ text: `[${text}]`, style: 'note', whole: true });

const listing = (label: string, items: readonly string[]): Span[] =>
  items.length > 0 ? [note(`${label}: ${items.join(', ')}`)] : [];

function withNotes(description: string, notes: readonly Span[]): Span[] {
  const text = description.trim();
  const spaced = notes.flatMap((span) => [{ text: ' ' }, span]);
  return text === '' ? spaced.slice(1) : [{ text }, ...spaced];
}
