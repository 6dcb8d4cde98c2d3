import { type GetoptMembers, getopt } from '@alces/getopt';
import {
  DefinitionError,
  type Invocation,
  type Io,
  invocationOf,
  type Meta,
  type Plugin,
  UsageError,
} from '@alces/kernel';
import { addMembers } from './family.js';
import { details } from './lazy.js';
import type { CommandExecution } from './types/hooks.js';

interface Program extends GetoptMembers {
  validateArgs?(extraArgv: readonly string[]): unknown;
  run?(io: Io): unknown;
}

const name = 'command-steps';

/** What an app and its commands share. A plugin that the app passes on finds the same hooks on all of them. */
export const steps = (): Plugin => ({
  name,
  settings: {},
  needs: [getopt()],
  hooks: ['findCommand', 'prepareCommand', 'executeCommand'],
  extend,
  apply,
});

function extend(meta: Meta): void {
  addMembers(meta, {
    get commandPath() {
      return invocationOf(this)?.chain.flatMap((link) => link.name ?? []) ?? [];
    },
    usageError(message: string) {
      throw new UsageError(String(message));
    },
  });
}

function apply({ hooks }: Meta): void {
  hooks.construct.tap(name, ({ instance }) => {
    const invocation = invocationOf(instance);
    if (invocation?.entry === 'main' && !invocation.child) guardRun(instance, invocation);
  });
  hooks.fail.tap({ name, stage: 1000 }, (failure) => details().showPlainUsage(failure));
}

/** Puts the execute step in front of one instance's `run`. Its class stays as written, for `new` and for `super`. */
export function guardRun(instance: object, invocation: Invocation): void {
  const program = instance as Program;
  const { run } = program;
  const value = async (io = invocation.io) => {
    if (invocation.valueFor('helpFlag') === true) return void io.stdout.write(program.usage);
    if (typeof run !== 'function') throw noRun(invocation.meta);
    const execution: CommandExecution = {
      invocation,
      instance,
      async run(given = io) {
        await program.validateArgs?.(program.extraArgv);
        return run.call(program, given);
      },
    };
    // The author's code runs after the taps, since an error thrown inside one is blamed on its plugin.
    await invocation.meta.hooks.executeCommand.promise(execution);
    return execution.run(io);
  };
  Object.defineProperty(instance, 'run', { value, configurable: true, writable: true, enumerable: false });
}

export const noRun = ({ label }: Meta) => new DefinitionError('missing-method', `${label} has no run() method`);
