import { printable } from '@alces/kernel';
import type { Block, Span } from '@alces/usage';
import { fenced, longestRun } from '../fence.js';
import type { Page } from '../page.js';

type Text = readonly Span[];

export function toMarkdown({ title, section, sections }: Page): string {
  const parts = [
    `# ${oneLine([{ text: `${title}(${section})` }])}`,
    ...sections.flatMap(({ title, blocks }) => [`## ${oneLine([{ text: title }])}`, blocksToMarkdown(blocks)]),
  ];
  return `${parts.join('\n\n')}\n`;
}

const blocksToMarkdown = (blocks: readonly Block[]): string => blocks.map(blockToMarkdown).join('\n\n');

const item = (mark: string, text: string) =>
  (mark + text.replace(/\n(?=.)/g, `\n${' '.repeat(mark.length)}`)).trimEnd();

const plain = (text: Text) => text.map((span) => span.text).join('');

const safe = (code: string) => code.replace(/[^\n\t]+/g, printable);

function blockToMarkdown(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(Math.min(6, block.depth + 2))} ${oneLine([{ text: block.text }])}`;
    case 'paragraph':
      return inline(block.text);
    case 'synopsis':
      return fenced(safe(block.lines.map(plain).join('\n')), 'text');
    case 'code':
      return fenced(safe(block.text), block.language?.match(/^[\w+#-]+/)?.[0] ?? '');
    case 'quote':
      return blocksToMarkdown(block.blocks)
        .replace(/^(?=.)/gm, ' ')
        .replace(/^/gm, '>');
    case 'terms':
      return block.entries
        .map(({ term, text }) => item('- ', [codeSpan(plain(term)), inline(text)].filter(Boolean).join(': ')))
        .join('\n');
    case 'list':
      return block.items
        .map((blocks, at) => item(block.start === undefined ? '- ' : `${block.start + at}. `, blocksToMarkdown(blocks)))
        .join('\n');
    case 'table': {
      const [header = [], ...rows] = block.rows.map((row) => row.map((cell) => oneLine(cell).replaceAll('|', '\\|')));
      return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
    }
  }
}

const oneLine = (text: Text) =>
  text.map((span) => spanToMarkdown({ ...span, text: span.text.replace(/\s+/g, ' ') })).join('');

function inline(text: Text): string {
  const lines = text.map(spanToMarkdown).join('').split('\n');
  return lines
    .map((line) => line.trim().replace(/^(?:\d+(?=[.)])|(?=[-+=>|:]))/, '$&\\'))
    .filter(Boolean)
    .join('\\\n');
}

function spanToMarkdown({ text, style, href }: Span): string {
  if (href !== undefined)
    return `[${escaped(text).replace(/[[\]]/g, '\\$&')}](<${printable(href).replace(/[<>\\]/g, '\\$&')}>)`;
  if (style === 'code') return codeSpan(text);
  const mark = style === 'strong' || style === 'command' ? '**' : style === 'emphasis' ? '*' : '';
  return escaped(text).replace(/\S(?:.*\S)?/g, (words) => mark + words + mark);
}

/** Escapes all that could be markup, but leaves `APP_PORT` and `[default: 1]` as they are easiest to read. */
function escaped(text: string): string {
  return safe(text.replaceAll('\r\n', '\n')).replace(
    /[\\`*<#~]|&(?=[#\w])|(?<![a-z\d])_|_(?![a-z\d])|(?<=\])[(:]|!$/gi,
    '\\$&',
  );
}

function codeSpan(text: string): string {
  const ticks = '`'.repeat(longestRun(text) + 1);
  const space = /^`|`$/.test(text) ? ' ' : '';
  return text === '' ? '' : ticks + space + printable(text) + space + ticks;
}
