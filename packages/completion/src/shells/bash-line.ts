/** The quote that is open at the end of a line, if any. */
export type Quote = '' | "'" | '"' | "$'";

/** A command line up to the cursor. Nothing in it is expanded. */
export interface BashLine {
  /** Without quotes, the program's name and redirections. The last is the one at the cursor, and may be empty. */
  readonly words: string[];
  /** The start of the last word that readline leaves in place. It replaces only the rest. */
  readonly kept: string;
  readonly quote: Quote;
  /** The last word is the target of a redirection. */
  readonly redirected: boolean;
}

/** A blank, a redirection, a substitution, an escape, a quoted text that may lack its end, or a character. */
const PIECE =
  /(?<blank>[ \t\n])|(?<redirection>&?[<>]+[&|]?(?!\())|[$<>]\((?:[^()]|\([^()]*\))*\)?|`[^`]*`?|\\(?<escaped>.?)|(?<open>\$'|'|")|./suy;

const QUOTED: Record<Exclude<Quote, ''>, { readonly body: RegExp; readonly escape?: RegExp }> = {
  "'": { body: /([^']*)('?)/y },
  '"': { body: /((?:[^"\\]|\\.)*)\\?("?)/sy, escape: /\\([$`"\\])/g },
  "$'": { body: /((?:[^'\\]|\\.)*)\\?('?)/sy, escape: /\\(['"\\])/g },
};

/** Splits a line as bash will when it runs it. `breaks` is `COMP_WORDBREAKS`, where readline cuts words further. */
export function readBashLine(line: string, breaks: string): BashLine {
  const words: string[] = [];
  let word: string | undefined;
  let keep = 0;
  let quote: Quote = '';
  let redirected = false;

  for (let at = 0; at < line.length; ) {
    const { 0: piece, groups: { blank, redirection, escaped, open } = {} } = matchAt(PIECE, line, at);
    at += piece.length;
    if (blank || redirection) {
      // In `2>log` the number is a part of the redirection.
      if (word !== undefined && !redirected && !(redirection && /^\d+$/.test(word))) words.push(word);
      redirected = Boolean(redirection) || (redirected && word === undefined);
      [word, keep] = [undefined, 0];
    } else if (open) {
      const { body, escape: escapes } = QUOTED[open as keyof typeof QUOTED];
      const [whole, text = '', closed] = matchAt(body, line, at);
      at += whole.length;
      if (!closed) [quote, keep] = [open as Quote, word?.length ?? 0];
      word = (word ?? '') + (escapes ? text.replace(escapes, '$1') : text);
    } else if (escaped !== '\n') {
      word = (word ?? '') + (escaped ?? piece);
      // Readline counts these two as a part of the word that they start.
      if (piece.length === 1 && escaped === undefined && breaks.includes(piece))
        keep = word.length - Number('@$'.includes(piece));
    }
  }
  return { words: [...words.slice(1), word ?? ''], kept: (word ?? '').slice(0, keep), quote, redirected };
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray {
  pattern.lastIndex = at;
  return pattern.exec(text) as RegExpExecArray;
}

/** What readline must insert, where `quote` is open, for bash to read `text`. */
export function escapeForReadline(text: string, quote: Quote): string {
  if (quote === '') return text.replace(/[^\w./,:=+%\-\P{ASCII}]/gu, '\\$&');
  const mark = quote.slice(-1);
  const inside =
    quote === '"'
      ? text.replace(/[$`"\\]/g, '\\$&').replaceAll('!', '"\\!"')
      : quote === "'"
        ? text.replaceAll("'", "'\\''")
        : text.replace(/['\\]/g, (char) => (char === '\\' ? '\\\\' : '\\x27'));
  // Readline takes a mark at the start for the one that opened the quote, and one at the end for its close.
  return (inside.startsWith(mark) ? mark : '') + inside + (inside.endsWith(mark) ? mark : '');
}
