import { checkCommands, command, commands, commandsIn } from '@alces/commands';
import { type AnyClass, Base, type Plugin } from '@alces/kernel';
import { Bool } from '@alces/types';

export class List extends Base.with(command()) {
  declare readonly app: Todo;
  run() {
    return this.app.verbose;
  }
}

export class Todo extends Base.with(
  commands(
    {
      ...commandsIn(new URL('./more', import.meta.url), { exclude: [/x/], name: (file) => file }),
      list: List,
      add: () => import('./add.js'),
      show: () => Show,
      tag: { abstract: 'Tags', commands: { add: { load: () => import('./add.js'), hidden: true } } },
    },
    { defaultCommand: 'list', builtIns: { version: true, commands: 'hidden' } },
  ),
).has({ verbose: { isa: Bool, default: false, cli: { aliases: ['v'] } } }) {}

export class Show extends Todo.with(command({ abstract: 'Show' })) {
  run(): boolean {
    return this.verbose;
  }
}

export const names: string[] = Todo.commandNames();
export const found: AnyClass | undefined = await Todo.commandFor('add');
export const path: readonly string[] = (await Todo.newWithCommand({ argv: [] })).commandPath;
await (await Todo.newWithCommand()).run();
await checkCommands(Todo);

export const timing: Plugin = {
  name: 'timing',
  apply({ hooks }) {
    hooks.executeCommand.tap('timing', (execution) => {
      const { run } = execution;
      execution.run = (io) => run(io).finally(() => io.stderr.write('done'));
    });
    hooks.findCommand.tap('timing', (search) => {
      // @ts-expect-error: what the user typed stays as it is
      search.word = 'other';
    });
  },
};

// @ts-expect-error: no such setting
command({ abstarct: 'x' });
// @ts-expect-error: a path is not a loader
commands({ add: './add.js' });
// @ts-expect-error: a loader is a function, so that nothing loads early
commands({ add: import('./add.js') });
// @ts-expect-error: no such built-in
commands({}, { builtIns: { man: false } });
// @ts-expect-error: only an app has it
List.newWithCommand();
