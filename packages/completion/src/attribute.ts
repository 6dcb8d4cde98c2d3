import type { CliOptions } from '@alces/getopt';
import { type Meta, type Phrase, phrase, type StandardSchema, showValue } from '@alces/kernel';
import { isShellName, SHELL_NAMES } from './protocol.js';

export const ABSTRACT = phrase('completion.abstract', 'Print a completion script for a shell');
export const SHELL_ATTRIBUTE = 'completionShell';

const describe = () => ({ type: 'string', enum: [...SHELL_NAMES] });

const isa: StandardSchema = {
  '~standard': {
    version: 1,
    vendor: 'alces',
    validate: (value) =>
      isShellName(value)
        ? { value }
        : { issues: [{ message: `expected one of ${SHELL_NAMES.join(', ')}, got ${showValue(value)}` }] },
    jsonSchema: { input: describe, output: describe },
  },
};

/** Gives a class the attribute that names a shell. */
export function addShellAttribute(meta: Meta, about: Phrase, cli: CliOptions, required = false): void {
  const options = { isa, required, documentation: String(about), cli: { ...cli, phrase: about, placeholder: 'shell' } };
  meta.addAttribute(SHELL_ATTRIBUTE, options, { internal: true });
}
