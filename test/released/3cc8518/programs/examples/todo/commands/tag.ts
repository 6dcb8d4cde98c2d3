import { command, commands, commandsIn } from '@alces/commands';
import { Base } from '@alces/kernel';

export default class Tags extends Base.with(
  command({ abstract: 'Work with tags' }),
  commands(commandsIn(new URL('./tag', import.meta.url))),
) {}
