import { lineAt, refusal } from '../formats/tree.js';

const HINT = 'save it as UTF-8';

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` to end its lines. */
export function decode(bytes: Buffer): string {
  const text = withPlainLineEnds(toText(bytes));
  const stray = text.indexOf('\0');
  if (stray >= 0) throw refusal('config-encoding', lineAt(text, stray), 'is not text in one known encoding', HINT);
  return text;
}

/** Also drops byte-order marks at the start, and the end-of-file mark of old DOS tools. */
function withPlainLineEnds(text: string): string {
  const body = text.replace(/^\uFEFF+/, '').replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n'));
  return body.endsWith('\x1a') ? body.slice(0, -1) : body;
}

function toText(bytes: Buffer): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of its first character.
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  if (bigEndian || (first === 0xff && second === 0xfe) || second === 0) {
    const text = bytes.length % 2 === 0 && (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    if (text === false || /\p{Surrogate}/u.test(text))
      throw refusal('config-encoding', undefined, 'is broken UTF-16', HINT);
    return text;
  }
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  return isUtf8(bytes) ? bytes.toString() : fromWindows1252(bytes);
}

function fromWindows1252(bytes: Buffer): string {
  const { isUtf8 } = process.getBuiltinModule('node:buffer');
  const lines = bytes.toString('latin1').split('\n');
  const valid = lines.map((line) => (/[\x80-\xff]/.test(line) ? isUtf8(Buffer.from(line, 'latin1')) : undefined));
  if (valid.includes(true) || bytes.toString('utf8', 0, 3) === '\uFEFF') {
    throw refusal('config-encoding', valid.indexOf(false) + 1, 'this line is not UTF-8, as the rest is', HINT);
  }
  // Some versions of Node read this encoding as Latin-1, unless it is streamed.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const unused = text.search(/[\x80-\x9f]/);
  if (unused >= 0) throw refusal('config-encoding', lineAt(text, unused), 'is neither UTF-8 nor Windows-1252', HINT);
  return text;
}
