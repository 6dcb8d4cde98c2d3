import { commandModel } from '@alces/getopt';
import { type AnyClass, Base, type Invocation, type Meta, showValue, UsageError } from '@alces/kernel';
import { ABSTRACT, addShellAttribute, SHELL_ATTRIBUTE } from './attribute.js';
import { isShellName } from './protocol.js';
import { SHELLS } from './shells/index.js';

/** Ends a run with the script for the shell that it names. `command` is the word that asked for it. */
export function printScript(invocation: Invocation, command: string): void {
  const shell = invocation.valueFor(SHELL_ATTRIBUTE);
  // Thrown, not reported: the run would go on to miss required options that a script does not need.
  if (!isShellName(shell)) throw new UsageError([refusal(shell, command)]);
  const [program] = commandModel(invocation).path;
  invocation.io.stdout.write(SHELLS[shell].script(program as string, command));
  invocation.finish();
}

function refusal(shell: unknown, command: string) {
  const message = `${command} needs a shell: bash, zsh or fish`;
  if (shell === undefined) return { code: 'missing-shell', message };
  return { code: 'unknown-shell', message: `${message}, not ${showValue(shell)}` };
}

/** The `completion` command of an app. It has the app's plugins, so that its help looks like the others'. */
export function commandFor(app: Meta): AnyClass {
  const name = 'completion-command';
  return Base.with(...app.plugins.filter(({ local }) => !local), {
    name,
    extend(meta) {
      const cli = { positional: true, placeholder: 'shell' };
      addShellAttribute(meta, { documentation: 'The shell to print a script for', required: true, cli });
    },
    apply({ hooks }) {
      hooks.model.tap(name, (command) => {
        // The script is printed before the app's options are missed.
        for (const option of command.options) option.required &&= !option.global;
        command.abstract = ABSTRACT;
        command.description =
          'Prints a script that makes the Tab key complete commands, options and values. Its first lines say how to install it.';
      });
      // After `--help` has had its turn, and before variables and files are read.
      hooks.parse.tap({ name, stage: -250 }, (invocation) => printScript(invocation, 'completion'));
    },
  });
}
