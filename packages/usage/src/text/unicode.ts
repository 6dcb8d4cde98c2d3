export { default as stringWidth } from 'string-width';

const segmenter = new Intl.Segmenter();
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}\u3001-\u303f\u30fc\uff01-\uff60]/u;
const CLOSING = /^[、。，．・：；！？ー々）」』】〉》,.:;!?)\]]/;
const OPENING = /^[（「『【〈《([]/;

/** Cuts a word where a line may end inside it: Chinese and Japanese have no spaces to break at. */
export function breakable(word: string): string[] {
  if (!WIDE.test(word)) return [word];
  const parts: string[] = [];
  let last = '';
  for (const { segment } of segmenter.segment(word)) {
    const free = (WIDE.test(last) || WIDE.test(segment)) && !CLOSING.test(segment) && !OPENING.test(last);
    if (free || last === '') parts.push(segment);
    else parts[parts.length - 1] += segment;
    last = segment;
  }
  return parts;
}
