import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import type { Io } from '@alces/kernel';

interface Selection {
  readonly files: readonly string[];
  readonly minLength: number;
  readonly ignore: readonly string[];
}

interface Count {
  readonly word: string;
  readonly count: number;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'\p{L}[\p{L}\p{M}]*)*/gu;

const normalized = (text: string) => text.normalize().toLowerCase().replaceAll('’', "'");

/** The most frequent first, and equals in alphabetical order. */
export async function countWords({ files, minLength, ignore }: Selection, io: Io): Promise<Count[]> {
  const counts = new Map<string, number>();
  for (const file of files) {
    const input = file === '-' ? Readable.from(io.stdin) : createReadStream(resolve(io.cwd, file));
    try {
      for await (const line of createInterface({ input })) {
        for (const [word] of normalized(line).matchAll(WORD)) counts.set(word, (counts.get(word) ?? 0) + 1);
      }
    } catch (cause) {
      throw new Error(`cannot read ${file}`, { cause });
    }
  }
  for (const word of ignore) counts.delete(normalized(word));
  return Array.from(counts, ([word, count]) => ({ word, count }))
    .filter(({ word }) => [...word].length >= minLength)
    .sort((a, b) => b.count - a.count || (a.word < b.word ? -1 : 1));
}

export function asTable(counts: readonly Count[]): string {
  const width = String(counts[0]?.count).length;
  return counts.map(({ word, count }) => `${String(count).padStart(width)} ${word}\n`).join('');
}
