import type { Command } from '@alces/getopt';
import { setDescription } from 'alces-internal/description';
import type { About } from './settings.js';

/** Writes into a model what the settings say of it. */
export function fillIn(command: Command, { version, license, abstract, description, format }: About): Command {
  command.version = version ?? command.version;
  command.license = license ?? command.license;
  command.abstract = abstract ?? command.abstract;
  command.format = format ?? command.format;
  if (description !== undefined) setDescription(command, description);
  return command;
}
