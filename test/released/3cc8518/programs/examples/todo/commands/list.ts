import { command } from '@alces/commands';
import { Bool, Enum } from '@alces/types';
import { suggestTags } from '../suggest.js';
import { TaskCommand } from '../task-command.js';
import { PRIORITIES, Tag } from '../tasks.js';

export default class List extends TaskCommand.with(command({ abstract: 'List the tasks, most urgent first' })).has({
  all: { isa: Bool, default: false, documentation: 'Include those that are done', cli: { aliases: ['a'] } },
  tag: { isa: Tag, documentation: 'Only those with this tag', cli: { aliases: ['t'], complete: suggestTags } },
  format: { isa: Enum(['text', 'json']), default: 'text', documentation: 'How to print them' },
}) {
  run() {
    const tasks = this.open()
      .tasks.filter(({ done, tags }) => (this.all || !done) && (this.tag === undefined || tags.includes(this.tag)))
      .sort((a, b) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority));
    console.log(this.format === 'json' ? JSON.stringify(tasks) : tasks.join('\n') || 'Nothing to do.');
  }
}
