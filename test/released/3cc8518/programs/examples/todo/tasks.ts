import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Base, printable, UsageError } from '@alces/kernel';
import { ArrayOf, Bool, Enum, NonEmptyStr, Path, PositiveInt, Str, subtype } from '@alces/types';

export const PRIORITIES = ['high', 'normal', 'low'] as const;
export const Priority = Enum(PRIORITIES);

export const Tag = subtype('Tag', {
  as: Str,
  where: (text) => /^[^\s,]+$/.test(text),
  message: () => 'a tag is one word',
});

export class Task extends Base.has({
  id: { isa: PositiveInt, required: true },
  title: { isa: NonEmptyStr, required: true },
  priority: { isa: Priority, default: 'normal' },
  tags: { isa: ArrayOf(Tag), is: 'rw', default: [], coerce: (tags: string[]) => [...new Set(tags)] },
  done: { isa: Bool, is: 'rw', default: false },
}) {
  override toString(): string {
    const priority = this.priority === 'normal' ? [] : [`(${this.priority})`];
    const tags = this.tags.map((tag) => `#${tag}`);
    return printable([this.id, this.done ? '[x]' : '[ ]', this.title, ...priority, ...tags].join(' '));
  }
}

/** The tasks in one JSON file. */
export class TaskFile extends Base.has({ path: { isa: Path, required: true } }) {
  tasks = read(this.path);

  find(id: number): Task {
    const task = this.tasks.find((each) => each.id === id);
    if (!task) throw new UsageError(`there is no task ${id}`);
    return task;
  }

  nextId(): number {
    return this.tasks.reduce((highest, { id }) => Math.max(highest, id), 0) + 1;
  }

  /** How many tasks have each tag, in the order of the tags. */
  countTags(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const tag of this.tasks.flatMap(({ tags }) => tags).sort()) counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return counts;
  }

  /** In one step, so that an interrupted run never leaves half a file. */
  save(): void {
    const target = existsSync(this.path) ? realpathSync(this.path) : this.path;
    const draft = `${target}.${process.pid}`;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, `${JSON.stringify(this.tasks, null, 2)}\n`);
    renameSync(draft, target);
  }
}

function read(path: string): Task[] {
  if (!existsSync(path)) return [];
  try {
    const saved: unknown = JSON.parse(readFileSync(path, 'utf8').trim() || '[]');
    if (!Array.isArray(saved)) throw new Error('expected a list');
    return saved.map((fields) => new Task(fields));
  } catch (cause) {
    throw new Error(`cannot read the tasks in ${path}: ${(cause as Error).message}`, { cause });
  }
}
