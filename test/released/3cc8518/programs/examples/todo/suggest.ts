import type { Suggestion } from '@alces/getopt';
import type { Io } from '@alces/kernel';
import { Todo } from './app.js';
import { TaskFile } from './tasks.js';

/** The file that the variables and the rc file name. */
async function usualFile({ env, cwd }: Io): Promise<TaskFile> {
  const { file } = await Todo.newWithOptions({ argv: [], env, cwd, stderr: { write() {} }, exit() {} });
  return new TaskFile({ path: file });
}

export async function suggestIds(_word: string, io: Io): Promise<Suggestion[]> {
  return (await usualFile(io)).tasks.map(({ id, title }) => ({ value: String(id), description: title }));
}

export async function suggestTags(_word: string, io: Io): Promise<Iterable<string>> {
  return (await usualFile(io)).countTags().keys();
}
