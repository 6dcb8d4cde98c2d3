import stringWidth from 'string-width';

const segmenter = new Intl.Segmenter();
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}\u3001-\u303f\u30fc\uff01-\uff60]/u;
const CLOSING = /^[、。，．・：；！？ー々）」』】〉》,.:;!?)\]]/;
const OPENING = /^[（「『【〈《([]/;

/** Before Node 22, segmenting takes time by the square of a text's length. */
const LONGEST_PIECE = 200;

/** A text in short pieces, each cut between two graphemes unless one of them is longer than a piece. */
function* piecesOf(text: string): Generator<string> {
  for (let start = 0, length = 0; start < text.length; start += length) {
    // One more, so that the letter at the cut is whole even if it is a surrogate pair.
    const ahead = text.slice(start, start + LONGEST_PIECE + 2);
    length = segmenter.segment(ahead).containing(LONGEST_PIECE)?.index || ahead.length;
    yield ahead.slice(0, length);
  }
}

/** Where a line may break at any letter, each is measured by itself, and the same ones recur. */
const letterWidths = new Map<string, number>();

export function displayWidth(text: string): number {
  if (text.length <= 2)
    return letterWidths.get(text) ?? (letterWidths.set(text, stringWidth(text)).get(text) as number);
  let width = 0;
  for (const piece of piecesOf(text)) width += stringWidth(piece);
  return width;
}

/** Cuts a word where a line may end inside it: Chinese and Japanese have no spaces to break at. */
export function breakable(word: string): string[] {
  if (!WIDE.test(word)) return [word];
  const parts: string[] = [];
  let last = '';
  for (const { segment } of [...piecesOf(word)].flatMap((piece) => [...segmenter.segment(piece)])) {
    const free = (WIDE.test(last) || WIDE.test(segment)) && !CLOSING.test(segment) && !OPENING.test(last);
    if (free || last === '') parts.push(segment);
    else parts[parts.length - 1] += segment;
    last = segment;
  }
  return parts;
}
