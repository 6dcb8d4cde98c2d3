import type { Command } from '@alces/getopt';
import { DefinitionError, printable } from '@alces/kernel';
import type { About } from './settings.js';

/** Writes into a model what the settings say of it. */
export function fillIn(command: Command, { version, license, abstract, description, format }: About): Command {
  command.version = version ?? command.version;
  command.license = license ?? command.license;
  command.abstract = abstract ?? command.abstract;
  command.format = format ?? command.format;
  command.description = typeof description === 'object' ? read(description) : (description ?? command.description);
  return command;
}

function read(file: URL): string {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(file, 'utf8');
  } catch (cause) {
    const why = (cause as NodeJS.ErrnoException).code;
    throw new DefinitionError('unreadable-file', printable(`cannot read the description ${file}: ${why}`), { cause });
  }
}
