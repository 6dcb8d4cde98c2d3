import type { Io } from '@alces/kernel';
import type { Answer, Candidate } from './answer.js';

/** Spells out an answer's files, for a place in a word where the shell's own completion of files does not reach. */
export function withFilesListed(answer: Answer, word: string, io: Io): Answer {
  if (!answer.files) return answer;
  const listed = filesFor(word.slice(answer.prefix.length), io);
  return { ...answer, candidates: [...answer.candidates, ...listed], files: false };
}

function filesFor(typed: string, { cwd }: Io): Candidate[] {
  const { readdirSync } = process.getBuiltinModule('node:fs');
  const { resolve } = process.getBuiltinModule('node:path');
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const start = typed.slice(folder.length);
  try {
    return readdirSync(resolve(cwd, folder))
      .filter((name) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
      .map((name) => ({ value: folder + name + (isFolder(resolve(cwd, folder, name)) ? '/' : '') }));
  } catch {
    return [];
  }
}

function isFolder(path: string): boolean {
  return process.getBuiltinModule('node:fs').existsSync(`${path}/`);
}
