import { showValue } from './show.js';

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = simplify(word);
  let best: string | undefined;
  let least = Math.min(3, Math.floor((typed.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    const meant = simplify(candidate);
    const distance = typed.length > 2 && meant !== typed && meant.startsWith(typed) ? 1 : edits(typed, meant, least);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** ` (did you mean "x"?)`, to end a message to an author with, or nothing when no candidate is close. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match === undefined ? '' : ` (did you mean ${showValue(match)}?)`;
}

const simplify = (word: string) => word.toLowerCase().replace(/[-_]/g, '');

/** Insertions, deletions, replacements and swaps between two words; `limit` when there are that many or more. */
function edits(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) >= limit) return limit;
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  if (shared === a.length || shared === b.length) return Math.abs(a.length - b.length);
  const skipping = (inA: number, inB: number) => 1 + edits(a.slice(shared + inA), b.slice(shared + inB), limit - 1);
  const swapped = a[shared] === b[shared + 1] && a[shared + 1] === b[shared];
  return Math.min(skipping(1, 1), skipping(1, 0), skipping(0, 1), swapped ? skipping(2, 2) : limit);
}
