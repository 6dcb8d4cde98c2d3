import type { Suggestion } from '@alces/getopt';
import type { Io } from '@alces/kernel';
import { Todo } from './app.js';
import { TaskFile } from './tasks.js';

type Earlier = Readonly<Record<string, unknown>>;

/** The file that the line so far names, or else the variables and the rc file. */
async function fileFor({ env, cwd }: Io, earlier: Earlier): Promise<TaskFile> {
  const argv = earlier.file === undefined ? [] : [`--file=${earlier.file}`];
  const { file } = await Todo.newWithOptions({ argv, env, cwd, stderr: { write() {} }, exit() {} });
  return new TaskFile({ path: file });
}

export async function suggestIds(_word: string, io: Io, earlier: Earlier): Promise<Suggestion[]> {
  return (await fileFor(io, earlier)).tasks.map(({ id, title }) => ({ value: String(id), description: title }));
}

export async function suggestTags(_word: string, io: Io, earlier: Earlier): Promise<Iterable<string>> {
  return (await fileFor(io, earlier)).countTags().keys();
}
