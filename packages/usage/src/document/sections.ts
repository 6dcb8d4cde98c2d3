import type { Command } from '@alces/getopt';
import { checkSettings } from '@alces/kernel';
import { SETTINGS } from '../rules.js';
import type { Arrangement, SectionPatterns } from '../settings.js';
import { grouped, headingOf, listsOf } from './lists.js';
import { type Block, plainText, type Section } from './model.js';
import { selectorFor } from './patterns.js';
import { type Passage, passagesOf, placeOf, selectSections } from './prose.js';
import { synopsisOf } from './synopsis.js';

export interface SectionOptions extends Arrangement {
  /** The sections to give. The default is all. */
  readonly select?: SectionPatterns | undefined;
  /** Sections to add where the description has none of the same name. */
  readonly fallbacks?: readonly Section[] | undefined;
}

// A class's settings can be passed on whole.
const RULES = { ...SETTINGS, select: 'names', fallbacks: ['a list of sections', Array.isArray] } as const;

export function sectionsOf(command: Command, options: SectionOptions): Section[] {
  const { select = '*', formatSections = 'SYNOPSIS', fallbacks = [] } = checkSettings(options, RULES, 'sectionsOf()');
  const passages = passagesOf(command);
  const selects = selectorFor(select);
  const format = command.format ?? takeFormat(passages, formatSections);
  const named = takeAbstract(passages);
  const abstract = command.abstract ?? named;
  const written = new Set(passages.map(({ path }) => path[0]?.toUpperCase()));

  const opening: Section[] = [
    { name: 'NAME', title: '', blocks: abstract ? [{ kind: 'paragraph', text: [{ text: abstract }] }] : [] },
    {
      name: 'SYNOPSIS',
      title: headingOf('usage', options),
      blocks: [{ kind: 'synopsis', lines: synopsisOf(command, format) }],
    },
  ];
  const closing = [...listsOf(command, options), ...fallbacks.filter(({ name }) => !written.has(name))];
  const wanted = ({ name, blocks }: Section) => blocks.length > 0 && selects([name]);
  const parts = [...opening.filter(wanted), ...selectSections(passages, selects), ...closing.filter(wanted)];
  return Array.from(
    grouped(parts, ({ name }) => name),
    ([name, same]) => ({
      name,
      title: (same[0] as Section).title,
      blocks: same.flatMap(({ blocks }) => blocks),
    }),
  )
    .filter(({ blocks }) => blocks.length > 0)
    .sort((a, b) => placeOf(a) - placeOf(b));
}

/** Takes the usage lines out of the sections that have them: their code, or without any their paragraphs. */
function takeFormat(passages: readonly Passage[], patterns: SectionPatterns): string | undefined {
  const selects = selectorFor(patterns);
  const chosen = passages.filter(({ path }) => selects(path));
  const kind = chosen.some(({ blocks }) => blocks.some((block) => block.kind === 'code')) ? 'code' : 'paragraph';
  const taken = chosen.flatMap((passage) => take(passage, kind));
  return taken.length > 0 ? taken.join('\n').replace(/^[ \t]*\$ /gm, '') : undefined;
}

/** Takes the line "name - what it does" out of a NAME section. */
function takeAbstract(passages: readonly Passage[]): string | undefined {
  const chosen = passages.filter(({ path }) => path.join('/').toUpperCase() === 'NAME');
  const [line] = chosen.flatMap((passage) => take(passage, 'paragraph', 1));
  return line?.replace(/^\S+(?: \S+){0,3}? (?:--?|[–—]) /, '');
}

function take(passage: Passage, kind: Block['kind'], most = Number.POSITIVE_INFINITY): string[] {
  const taken: string[] = [];
  passage.blocks = passage.blocks.filter((block) => {
    if (block.kind !== kind || taken.length >= most || !('text' in block)) return true;
    taken.push(typeof block.text === 'string' ? block.text : plainText(block.text));
    return false;
  });
  return taken;
}
