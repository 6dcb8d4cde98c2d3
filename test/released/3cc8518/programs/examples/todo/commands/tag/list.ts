import { command } from '@alces/commands';
import { printable } from '@alces/kernel';
import { TaskCommand } from '../../task-command.js';

export default class ListTags extends TaskCommand.with(
  command({ abstract: 'List the tags, and how many tasks have each' }),
) {
  run() {
    for (const [tag, count] of this.open().countTags()) console.log(`${printable(tag)} ${count}`);
  }
}
