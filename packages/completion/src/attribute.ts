import type { CliOptions } from '@alces/getopt';
import { type Meta, type StandardSchema, showValue } from '@alces/kernel';
import { isShellName, SHELL_NAMES } from './protocol.js';

export const ABSTRACT = 'Print a completion script for a shell';
export const SHELL_ATTRIBUTE = 'completionShell';

const describe = () => ({ type: 'string', enum: [...SHELL_NAMES] });

const isa: StandardSchema = {
  '~standard': {
    version: 1,
    vendor: 'alces',
    validate: (value) =>
      isShellName(value) ? { value } : { issues: [{ message: `expected bash, zsh or fish, got ${showValue(value)}` }] },
    jsonSchema: { input: describe, output: describe },
  },
};

/** Gives a class the attribute that names a shell. */
export function addShellAttribute(meta: Meta, options: { documentation: string; required?: boolean; cli: CliOptions }) {
  meta.addAttribute(SHELL_ATTRIBUTE, { isa, ...options }, { internal: true });
}
