import { printable } from '@alces/kernel';
import type { Span } from '@alces/usage';

const LONGEST_LINE = 78;
const FONTS: Partial<Record<NonNullable<Span['style']>, string>> = {
  command: 'B',
  flag: 'B',
  strong: 'B',
  code: 'B',
  type: 'I',
  emphasis: 'I',
};

// Left alone, these are markup, or come out as typographic look-alikes that cannot be pasted into a shell.
const GLYPHS: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** One line of text as ASCII roff that shows it as written. */
export function escaped(text: string): string {
  return printable(text.replaceAll('\t', ' ').replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[\\"'`^~-]|[^ -~]/gu,
    (char) => GLYPHS[char] ?? `\\[u${(char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

/** A line that starts with a dot would be a request. */
export const guarded = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

export const argument = (text: string): string => `"${escaped(text.replace(/\s+/g, ' ').trim())}"`;

/** Spans as roff, with a newline where they have one. */
export function inFonts(spans: readonly Span[]): string {
  const inFont = ({ text, style, href = '' }: Span) => {
    const font = style && FONTS[style];
    const lines = text.split(/\r?\n/).map((line) => breakable(escaped(line)));
    const address = /^[a-z][\w+.-]*:/i.test(href) && !href.endsWith(text) ? ` <${escaped(href)}>` : '';
    return lines.map((line) => (font && line.trim() ? `\\f${font}${line}\\fR` : line)).join('\n') + address;
  };
  return spans.map(inFont).join('');
}

/** Chinese and Japanese have no spaces, so a line may end before any of their letters. */
const breakable = (roff: string) => roff.replace(/(?<=\])(?=\\\[u(?:30[4-9A-F][\dA-F]|[4-9][\dA-F]{3})\])/g, '\\:');

/** Input lines for text that the formatter fills. None is blank or long, or starts or ends with a space. */
export function filled(spans: readonly Span[]): string[] {
  const written = inFonts(spans)
    .trim()
    .split('\n')
    .map((line) => line.trimEnd());
  return written.flatMap((line, at) => {
    if (line === '') return [];
    const space = at === 0 ? [] : [written[at - 1] === '' ? '.sp' : '.br'];
    return [...space, ...folded(line.replace(/^ | (?= )/g, '\\~'))];
  });
}

function folded(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LONGEST_LINE - 2) lines[lines.length - 1] += ` ${word}`;
    else lines.push(guarded(word));
  }
  // The end of an input line would count as the end of a sentence, and be spaced wider.
  return lines.map((line, at) => (at < lines.length - 1 && /[.?!][)\]]*$/.test(line) ? `${line}\\&` : line));
}
