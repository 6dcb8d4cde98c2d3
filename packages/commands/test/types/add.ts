import { command } from '@alces/commands';
import { Base } from '@alces/kernel';
import { Int } from '@alces/types';
import type { Todo } from './app.js';

export default class Add extends Base.with(command({ abstract: 'Add' })).has({
  port: { isa: Int, cli: { positional: true } },
}) {
  declare readonly app: Todo;

  validateArgs(extra: readonly string[]) {
    if (extra.length > this.extraArgv.length) this.usageError('too many');
  }

  run(): [boolean, string, number] {
    // @ts-expect-error: the app has no such option
    this.app.verbos;
    // @ts-expect-error: port is declared, not prot
    this.prot;
    return [this.app.verbose, this.app.programName, this.port ?? this.usageError('no port')];
  }
}
