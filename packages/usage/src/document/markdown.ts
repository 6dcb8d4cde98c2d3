import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { type Block, plainText, type Span } from './model.js';

const COMMON_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

/** The blocks of a Markdown text. A heading's depth is its number of `#`. */
export function parseMarkdown(markdown: string): Block[] {
  return toBlocks(new Lexer({ gfm: true }).lex(dedent(markdown.replace(/^\ufeff/, ''))));
}

/** A template literal that opens with a newline is indented like the code around it, and is not meant as code. */
function dedent(markdown: string): string {
  if (!markdown.startsWith('\n')) return markdown;
  const lines = markdown.split('\n');
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const least = indents.reduce((a, b) => Math.min(a, b), markdown.length);
  return lines.map((line) => line.slice(least)).join('\n');
}

function toBlocks(tokens: readonly Token[]): Block[] {
  return (tokens as MarkedToken[]).flatMap((token): Block | [] => {
    switch (token.type) {
      case 'heading':
        return { kind: 'heading', depth: token.depth, text: plainText(toSpans(token.tokens)).trim() };
      case 'code':
        return { kind: 'code', text: token.text.trimEnd(), language: token.lang || undefined };
      case 'blockquote':
        return { kind: 'quote', blocks: toBlocks(token.tokens) };
      case 'table':
        return {
          kind: 'table',
          rows: [token.header, ...token.rows].map((row) => row.map((cell) => toSpans(cell.tokens))),
        };
      case 'list': {
        const items = token.items.map(itemToBlocks);
        return token.ordered ? { kind: 'list', items, start: Number(token.start) } : { kind: 'list', items };
      }
      case 'paragraph':
      case 'text':
      case 'html': {
        const text = toSpans(token.type === 'html' ? [token] : (token.tokens ?? []));
        return plainText(text).trim() === '' ? [] : { kind: 'paragraph', text };
      }
      default:
        return [];
    }
  });
}

/** A task's box is a token of its own in a tight list, and already part of the paragraph in a loose one. */
function itemToBlocks({ tokens }: Tokens.ListItem): Block[] {
  const blocks = toBlocks(tokens);
  const [first, ...rest] = blocks;
  if (tokens[0]?.type !== 'checkbox' || first?.kind !== 'paragraph') return blocks;
  return [{ ...first, text: [{ text: tokens[0].raw }, ...first.text] }, ...rest];
}

function toSpans(tokens: readonly Token[], around: Omit<Span, 'text'> = {}): Span[] {
  return (tokens as MarkedToken[]).flatMap((token): Span | Span[] => {
    switch (token.type) {
      case 'strong':
        return toSpans(token.tokens, { ...around, style: 'strong' });
      case 'em':
        return toSpans(token.tokens, { ...around, style: 'emphasis' });
      case 'codespan':
        return { ...around, text: token.text, style: 'code', whole: true };
      case 'link':
        return { text: plainText(toSpans(token.tokens)), style: 'link', href: decode(token.href) };
      case 'image':
        return toSpans(token.tokens, around);
      case 'br':
        return { text: '\n' };
      case 'escape':
        return { ...around, text: token.text };
      case 'text':
        return { ...around, text: decode(unfold(token.raw)) };
      default:
        // What looks like a tag is mostly a placeholder, such as <file>, so it stays as written.
        return { ...around, text: token.type === 'html' ? unfold(uncomment(token.raw).trim()) : unfold(token.raw) };
    }
  });
}

const uncomment = (html: string) => html.replace(/<!--.*?(?:-->|$)/gs, '');

const unfold = (text: string) => text.replace(/\n[ \t]*/g, ' ');

function decode(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z][a-z\d]*));/gi, (entity, number?: string, name?: string) => {
    if (name !== undefined) return characterNamed(name) ?? entity;
    const code = Number(`0${number}`);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : '\ufffd';
  });
}

function characterNamed(name: string): string | undefined {
  if (Object.hasOwn(COMMON_ENTITIES, name)) return COMMON_ENTITIES[name];
  const { characterEntities } = require('./entities.js') as typeof import('./entities.js');
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
