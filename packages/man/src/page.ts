import type { Command } from '@alces/getopt';
import type { Note } from '@alces/kernel';
import { type Block, type Section, type Span, sectionsOf, type UsageSettings } from '@alces/usage';
import type { ManSettings } from './settings.js';

/** A manual page, ready for any format. */
export interface Page {
  /** Such as `todo-add`. */
  readonly title: string;
  readonly section: string;
  readonly abstract: string;
  /** The program and its version. */
  readonly source: string;
  readonly manual: string | undefined;
  /** Asked only by a format that shows it. */
  date(): string;
  /** All but NAME, which each format words for itself. */
  readonly sections: readonly Section[];
}

const EXIT_STATUS = [
  ['0', 'Success.'],
  ['1', 'The program failed.'],
  ['2', 'The command line, or a setting from elsewhere, was wrong.'],
] as const;

/** The visible commands below one, each before its own. */
export const descendantsOf = ({ commands }: Command): Command[] =>
  commands.filter(({ hidden, loaded }) => loaded && !hidden).flatMap((child) => [child, ...descendantsOf(child)]);

const paragraph = (text: readonly Span[]): Block[] => (text.length > 0 ? [{ kind: 'paragraph', text }] : []);

const section = (name: string, blocks: Block[]): Section => ({ name, title: name, blocks });

export function pageOf(command: Command, settings: ManSettings, look: UsageSettings, date: () => string): Page {
  const { path, version, license } = command;
  const title = path.join('-');
  const number = String(settings.section ?? 1);
  const below = descendantsOf(command);
  const relatives = [path.slice(0, -1), ...below.map((child) => child.path)].filter(({ length }) => length > 0);
  const references = relatives.flatMap((names): Span[] => [
    { text: ', ' },
    { text: names.join('-'), style: 'command' },
    { text: `(${number})` },
  ]);
  const entries = EXIT_STATUS.map(([code, text]) => ({ term: [{ text: code }], text: [{ text }] }));
  const fallbacks = [
    section(
      'COMMAND REFERENCE',
      below.flatMap((child) => reference(child, look)),
    ),
    section('EXIT STATUS', [{ kind: 'terms', entries }]),
    section('LICENSE', paragraph(license?.trim() ? [{ text: license.trim() }] : [])),
    section('SEE ALSO', paragraph(references.slice(1))),
  ];
  const all = sectionsOf(
    { ...command, notes: notesOf(command, below) },
    { ...look, select: settings.sections, fallbacks },
  );
  return {
    title,
    section: number,
    abstract: abstractOf(command) ?? `manual page for ${path.join(' ')}`,
    source: [path[0], version].filter(Boolean).join(' '),
    manual: settings.manual,
    date,
    sections: all.filter(({ name }) => name !== 'NAME').map(withoutEcho),
  };
}

/** "Options" straight under "OPTIONS" says nothing. */
function withoutEcho(whole: Section): Section {
  const [first, ...blocks] = whole.blocks;
  return first?.kind === 'heading' && first.text.toUpperCase() === whole.name ? { ...whole, blocks } : whole;
}

/** `whatis` needs a line, so without an abstract the description gives its first sentence. */
function abstractOf(command: Command): string | undefined {
  const [{ name = '', blocks: [first] = [] } = {}] = sectionsOf(command, { select: 'NAME|DESCRIPTION' });
  if (first?.kind !== 'paragraph') return undefined;
  const line = first.text
    .map(({ text }) => text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
  return (name === 'NAME' ? line : line.replace(/(?<!\b(?:[a-z]\.[a-z]|etc|vs))\.(?: .*)?$/i, '')) || undefined;
}

/** A command as a part of its app's page, without what that page says once for all. */
function reference(command: Command, look: UsageSettings): Block[] {
  const options = command.options.filter(({ global, builtIn, required }) => required || !(global || builtIn));
  const parts = sectionsOf({ ...command, options, notes: [] }, look).flatMap(({ name, title, blocks }): Block[] => {
    const plain = ['NAME', 'SYNOPSIS', 'DESCRIPTION'].includes(name) || title === '' || blocks[0]?.kind === 'heading';
    const deeper = blocks.map((block) => (block.kind === 'heading' ? { ...block, depth: block.depth + 1 } : block));
    return plain ? deeper : [{ kind: 'heading', text: title, depth: 2 }, ...deeper];
  });
  return [{ kind: 'heading', text: command.path.join(' '), depth: 1 }, ...parts];
}

/** The variables and files of a command and of all below it, each once. */
function notesOf(command: Command, below: readonly Command[]): Note[] {
  const keyOf = ({ topic, term }: Note) => `${topic}\0${term}`;
  const notes = [...command.notes];
  const seen = new Set(notes.map(keyOf));
  for (const child of below) {
    const labels = new Map([...child.parameters, ...child.options].map(({ attribute, label }) => [attribute, label]));
    for (const note of child.notes.filter((each) => !seen.has(keyOf(each)))) {
      const { topic, term, text, attribute = '' } = note;
      seen.add(keyOf(note));
      notes.push({
        topic,
        term,
        text: text ?? `Sets ${labels.get(attribute) ?? 'a value'} of ${child.path.join(' ')}.`,
      });
    }
  }
  return notes;
}
