import { command } from '@alces/commands';
import AddTag from './add.js';

export default class RemoveTag extends AddTag.with(command({ abstract: 'Take tags off a task', aliases: ['rm'] })) {
  override change(tags: string[]): string[] {
    return tags.filter((tag) => !this.tags.includes(tag));
  }
}
