import { Lexer, type Token, Tokenizer } from 'marked';

/** A heading or a link definition outside any list, quote or code, and the lines that it takes. */
export interface Landmark {
  readonly kind: 'heading' | 'def';
  /** A heading's text, or a definition's label. */
  readonly name: string;
  readonly depth: number | undefined;
  readonly start: number;
  readonly end: number;
}

/** Tokens have no positions, but each is cut from the front of what is left of the text. */
class Locator extends Tokenizer {
  readonly left = new Map<Token | undefined, number>();

  #noting<Found extends Token | undefined>(token: Found, rest: string): Found {
    this.left.set(token, rest.length);
    return token;
  }

  override heading(rest: string) {
    return this.#noting(super.heading(rest), rest);
  }

  override lheading(rest: string) {
    return this.#noting(super.lheading(rest), rest);
  }

  override html(rest: string) {
    const token = super.html(rest);
    return token && /<h[1-6]\b/i.test(token.raw) && !token.raw.trimStart().startsWith('<!--')
      ? this.#noting(token, rest)
      : token;
  }

  override def(rest: string) {
    // marked has no footnotes, and takes one for a definition only if its text is a single word.
    const [raw, tag] = /^ {0,3}\[(\^[^\]\n]+)\]:.*\n?/.exec(rest) ?? [];
    return this.#noting(raw && tag ? { type: 'def' as const, raw, tag, href: '', title: '' } : super.def(rest), rest);
  }
}

const FRONT_MATTER = /^---\n(?=[\w#]).*?\n(?:---|\.\.\.)\n/s;

/**
 * The landmarks of some lines. The last is a heading just past the end, unless a code fence or a comment is left open.
 */
export function landmarksOf(lines: readonly string[]): Landmark[] {
  const text = `${lines.join('\n')}\n\n#`
    .replace(/^\ufeff/, '')
    .replace(FRONT_MATTER, (all) => all.replace(/[^\n]/g, ''));
  const tokenizer = new Locator();
  let offset = 0;
  let line = 0;
  return new Lexer({ gfm: true, tokenizer }).blockTokens(text, []).flatMap((token): Landmark | never[] => {
    const left = tokenizer.left.get(token);
    if (left === undefined) return [];
    for (; offset < text.length - left; offset++) line += Number(text[offset] === '\n');
    const { type, raw, text: title, tag, depth } = token as Token & { text?: string; tag?: string; depth?: number };
    let end = line + raw.trimEnd().split('\n').length;
    // A footnote goes on for as long as its lines are indented.
    for (let next = end; tag?.startsWith('^') && /^(?: {4}|\t|$)/.test(lines[next] ?? '#'); next++)
      if (lines[next]) end = next + 1;
    // A heading in HTML ends a section, but is not one to write under.
    if (type === 'html') return { kind: 'heading', name: '', depth, start: line, end };
    return { kind: type as Landmark['kind'], name: title ?? tag ?? '', depth, start: line, end };
  });
}
