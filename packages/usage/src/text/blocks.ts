import type { Block, Span, Text } from '../document/model.js';
import { widest, widthOf } from './measure.js';
import { termsLayout } from './terms.js';
import { linesOf, pad, wrap } from './wrap.js';

const STEP = 2;

/** Puts `first` before the first line, and as many spaces before the rest. */
export function hanging(first: Text, lines: readonly Text[]): Span[][] {
  const margin = pad(widthOf(first));
  return lines.map((line, at) => [...(at === 0 ? first : [margin]), ...line]);
}

/** The lines of some blocks, indented. Their main headings stand out to the left of the indent. */
export function layOut(blocks: readonly Block[], width: number, tabstop: number, indent = 0): Span[][] {
  const room = width - indent;
  const entries = blocks.flatMap((block) => (block.kind === 'terms' ? block.entries : []));
  const entryLines = termsLayout(entries, room, tabstop);
  const hasProse = blocks.some(({ kind }) => kind === 'paragraph');
  const linesFor = (block: Block): Span[][] => {
    switch (block.kind) {
      case 'heading':
        return wrap([{ text: block.text, style: 'heading' }], room, tabstop);
      case 'paragraph':
        return wrap(block.text, room, tabstop);
      case 'code':
        return hanging([pad(hasProse ? STEP : 0)], linesOf([{ text: block.text }], tabstop));
      case 'synopsis':
        return block.lines.flatMap((line) => wrap(line, room, tabstop, STEP * 2));
      case 'terms':
        return block.entries.flatMap(entryLines);
      case 'quote':
        return layOut(block.blocks, room - STEP, tabstop).map((line) => [{ text: '> ' }, ...line]);
      case 'table':
        return tableLines(block.rows, room, tabstop);
      case 'list':
        return block.items.flatMap((item, at) => {
          const text = block.start === undefined ? '- ' : `${block.start + at}. `;
          const lines = layOut(item, room - text.length, tabstop).filter((line) => line.length > 0);
          return hanging([{ text }], lines.length > 0 ? lines : [[]]);
        });
    }
  };
  return blocks.flatMap((block, at) => [
    ...(at > 0 && blocks[at - 1]?.kind !== 'heading' ? [[]] : []),
    ...hanging([pad(block.kind === 'heading' && block.depth <= 1 ? indent - STEP : indent)], linesFor(block)),
  ]);
}

/** Columns, of which the last wraps. Where they do not fit, each row is a paragraph of "header: cell" lines. */
function tableLines([header = [], ...body]: readonly Text[][], width: number, tabstop: number): Span[][] {
  const strong = header.map((cell) => cell.map((span) => ({ ...span, style: 'strong' }) as const));
  const rows = [strong, ...body].map((row) => row.map((cell) => linesOf(cell, tabstop).flat()));
  const widths = header.map((_cell, at) => widest(rows.map((row) => widthOf(row[at] ?? []))));
  const last = widths.pop() ?? 0;
  const room = width - widths.reduce((sum, each) => sum + each + STEP, 0);
  if (room >= Math.min(last, 20)) {
    return rows.flatMap((row) => {
      const lead = widths.flatMap((each, at) => [...(row[at] ?? []), pad(each + STEP - widthOf(row[at] ?? []))]);
      return hanging(lead, wrap(row.at(-1) ?? [], room, tabstop));
    });
  }
  const labelled = (cell: Text, at: number) =>
    wrap([...(strong[at] ?? []), { text: ': ' }, ...cell], width, tabstop, STEP);
  return body.flatMap((row) => [[], ...row.flatMap(labelled)]).slice(1);
}
