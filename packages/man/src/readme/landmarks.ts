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

  override def(rest: string) {
    return this.#noting(super.def(rest), rest);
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
  return new Lexer({ gfm: true, tokenizer }).blockTokens(text, []).flatMap((token) => {
    const left = tokenizer.left.get(token);
    if (left === undefined) return [];
    for (; offset < text.length - left; offset++) line += Number(text[offset] === '\n');
    const { type, raw, text: title, tag, depth } = token as Token & { text?: string; tag?: string; depth?: number };
    const end = line + raw.trimEnd().split('\n').length;
    return { kind: type as Landmark['kind'], name: title ?? tag ?? '', depth, start: line, end };
  });
}
