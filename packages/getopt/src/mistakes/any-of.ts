import { type Phrase, phrase } from '@alces/kernel';

/** "a, b or c". */
export function anyOf(words: readonly string[]): string | Phrase {
  const [first, second = ''] = [words.slice(0, -1).join(', '), words.at(-1)];
  return first ? phrase('list.or', '{first} or {second}', { first, second }) : second;
}
