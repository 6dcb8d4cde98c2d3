import { type Block, formatBlocks, type Span } from '@alces/usage';
import type { Page } from '../page.js';
import { argument, escaped, filled, guarded, inFonts } from './roff-text.js';

type Text = readonly Span[];

/** The columns that `.TP` indents by. */
const TERM_INDENT = 7;

const BREAK: Span = { text: '\n' };

export function toRoff(page: Page): string {
  const { title, section, source, manual } = page;
  const header = [
    argument(title.toUpperCase()),
    section,
    page.date(),
    argument(source),
    ...(manual ? [argument(manual)] : []),
  ];
  const lines = [
    `.TH ${header.join(' ')}`,
    // No hyphenation and no justification, said in the ways of both older and newer groff.
    ...['.nr HY 0', '.nh', '.ds AD l', '.ad l'],
    ...page.sections.flatMap(({ title, blocks }) => [heading(title), ...blocksToRoff(blocks)]),
  ];
  return `${lines.join('\n')}\n`;
}

/** Some indexers know the first section only by its bare name. */
const heading = (title: string) => (title === 'NAME' ? '.SH NAME' : `.SH ${argument(title)}`);

/** After a heading, or at the start of an item, a paragraph has already begun. */
function blocksToRoff(blocks: readonly Block[], atStart = true): string[] {
  let begun = atStart;
  return blocks.flatMap((block) => {
    const lines = blockToRoff(block);
    const [first] = lines;
    if (first === undefined) return [];
    const needsBreak = !begun && !/^\.(?:SS|TP|IP)/.test(first);
    begun = first.startsWith('.SS');
    return needsBreak ? ['.PP', ...lines] : lines;
  });
}

const inset = (by: number, lines: string[]) => (lines.length > 0 ? [`.RS ${by}`, ...lines, '.RE'] : []);

function blockToRoff(block: Block): string[] {
  switch (block.kind) {
    case 'heading':
      return block.depth > 1 ? filled([{ text: block.text, style: 'strong' }]) : [`.SS ${argument(block.text)}`];
    case 'paragraph':
      return filled(block.text);
    case 'synopsis':
      return filled(block.lines.flatMap((line) => [...line, BREAK]));
    case 'code': {
      const lines = formatBlocks([block]).trimEnd().split('\n');
      return inset(4, ['.nf', ...lines.map((line) => guarded(escaped(line)) || '\\&'), '.fi']);
    }
    case 'quote':
      return inset(4, blocksToRoff(block.blocks));
    case 'terms':
      return block.entries.flatMap(({ term, text }) => tagged(term, text));
    case 'table':
      return tableToRoff(block.rows);
    case 'list': {
      const { items, start } = block;
      if (start === undefined) return items.flatMap((item) => itemToRoff(item, '\\(bu', 2));
      return items.flatMap((item, at) => itemToRoff(item, `${start + at}.`, `${start + items.length}. `.length));
    }
  }
}

/** Without a break, the text would follow a short term on its line, as little as one space away. */
function tagged(term: Text, text: Text): string[] {
  const body = filled(text);
  const isShort = term.reduce((length, span) => length + span.text.length, 0) < TERM_INDENT;
  const gap = isShort && body.length > 0 ? ['.br'] : [];
  return ['.TP', `\\&${inFonts(term).replaceAll('\n', ' ').trim()}`, ...gap, ...body];
}

/** A list by the first column. A real table would need tbl, and could not wrap on a narrow screen. */
function tableToRoff([header = [], ...rows]: readonly Text[][]): string[] {
  const [first = [], ...others] = header.map((cell) => cell.map((span): Span => ({ ...span, style: 'strong' })));
  const label = (at: number) => (others.length > 1 ? [...(others[at] ?? []), { text: ': ' }] : []);
  return [
    ...tagged(first, others.length > 1 ? [] : others.flat()),
    ...rows.flatMap(([term = [], ...cells]) =>
      tagged(
        term,
        cells.flatMap((cell, at) => [...label(at), ...cell, BREAK]),
      ),
    ),
  ];
}

/** What follows an item's first paragraph must be inset, or it would end the item. */
function itemToRoff(item: readonly Block[], mark: string, width: number): string[] {
  const [first] = item;
  const lead = first?.kind === 'paragraph' ? filled(first.text) : [];
  const rest = lead.length > 0 ? blocksToRoff(item.slice(1), false) : blocksToRoff(item);
  return [`.IP ${mark} ${width}`, ...(lead.length + rest.length > 0 ? lead : ['\\&']), ...inset(width, rest)];
}
