import { BACKSLASH_HINT, checkDepth, refusal } from './tree.js';

// Parsers of INI files cut a value at `#`, drop backslashes or keep the last of two keys, and give no line numbers.
// So `key = value` lines get the quotes that they lack, and go to the TOML parser. No line changes its number, and
// quotes, lists and tables mean what they do in TOML.

const SEGMENT = String.raw`(?:[^\s=#;"'[\]{}.,]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')`;
const KEY = String.raw`${SEGMENT}(?:[ \t]*\.[ \t]*${SEGMENT})*`;
const ASSIGNMENT = new RegExp(String.raw`^\s*(${KEY})\s*=\s*`);
const HEADER = new RegExp(String.raw`^\s*(\[\[?)\s*(${KEY})\s*(\]\]?)`);
const COMMENT = /^\s*(?:[#;]|\/\/|$)/;

const DIGITS = String.raw`\d(?:_?\d)*`;
const LITERAL = new RegExp(
  String.raw`^(?:true|false|[-+]?(?:inf|nan|(?:0|(?=[1-9])${DIGITS})(?:\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)` +
    '|0x[\\da-fA-F](?:_?[\\da-fA-F])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*)$',
);
/** Values that are plainly complete, so that what follows them can only be a comment. */
const CLOSED = /^(?:yes|no|on|off|true|false|[-+]?\d[\d.:+TZ -]*)$/i;

/** What matters in TOML for finding the end of a value: strings, comments, brackets and line ends. */
const TOKEN =
  /"""(?:[^\\]|\\[\s\S]?)*?(?:"{3,5}|$)|'''[\s\S]*?(?:'{3,5}|$)|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|(?:[#;]|\/\/)[^\n]*|[[\]{}\n/]|[^"'#;[\]{}\n/]+/y;

/** The lines whose value had no quotes, and for each whether a comment was cut off it. */
export type LooseLines = ReadonlyMap<number, boolean>;

const MARK = /\s(?:[#;]|\/\/)|^(?:[#;]|\/\/)(?:\s|$)/;

export function quoteLines(text: string): { toml: string; looseLines: LooseLines } {
  const looseLines = new Map<number, boolean>();
  const parts: string[] = [];
  for (let at = 0, line = 1; at < text.length; ) {
    const end = text.indexOf('\n', at);
    const content = text.slice(at, end < 0 ? undefined : end);
    let done = '';
    let next = at + content.length;
    if (!COMMENT.test(content)) {
      const { head, length, assigns } = headOf(content, line);
      const value = content.slice(length).trimEnd();
      if (assigns && !/^["'[{]/.test(value)) {
        done = head + plainValue(value, line);
        looseLines.set(line, MARK.test(value));
      } else {
        if (/^"[A-Za-z]:\\[^\\]/.test(value)) {
          throw refusal('config-syntax', line, 'a backslash in double quotes starts an escape', BACKSLASH_HINT);
        }
        const rest = tomlValue(text, at + length, line);
        [done, next] = [head + rest, at + length + rest.length];
      }
    }
    parts.push(done);
    line += done.split('\n').length;
    at = next + 1;
  }
  return { toml: parts.join('\n'), looseLines };
}

/** The `key =` or `[section]` that starts a line, as TOML, and its length as written. */
function headOf(content: string, line: number): { head: string; length: number; assigns: boolean } {
  const quoted = (key = '') =>
    key.replace(new RegExp(SEGMENT, 'g'), (segment) => (/^["']/.test(segment) ? segment : quote(segment)));
  const assignment = ASSIGNMENT.exec(content);
  if (assignment) return { head: `${quoted(assignment[1])} = `, length: assignment[0].length, assigns: true };
  const header = HEADER.exec(content);
  if (header) return { head: header[1] + quoted(header[2]) + header[3], length: header[0].length, assigns: false };
  const hint = /^\s*\[/.test(content) ? 'a section inside another is [outer.inner]' : undefined;
  throw refusal('config-syntax', line, 'expected "key = value", a [section] or a # comment', hint);
}

function plainValue(written: string, line: number): string {
  const mark = written.search(MARK);
  const value = mark < 0 ? written : written.slice(0, mark).trimEnd();
  if (LITERAL.test(value)) return value;
  if (mark < 0 || CLOSED.test(value)) return quote(value);
  const message = `the ${/\/\/|[#;]/.exec(written.slice(mark))} may start a comment or belong to the value`;
  throw refusal('config-syntax', line, message, 'put the value in quotes');
}

const quote = (text: string) => JSON.stringify(text).replaceAll('\x7f', '\\u007f');

/** The text up to the end of a value that may span lines, at the same length, with `;` and `//` comments made `#` ones. */
function tomlValue(text: string, from: number, line: number): string {
  let value = '';
  let depth = 0;
  TOKEN.lastIndex = from;
  for (let token = TOKEN.exec(text)?.[0]; token && (token !== '\n' || depth > 0); token = TOKEN.exec(text)?.[0]) {
    if (token === '[' || token === '{') checkDepth(++depth, line);
    if (token === ']' || token === '}') depth--;
    value += token.replace(/^;|^\/(?=\/)/, '#');
  }
  return value;
}
