import type { Command } from '@alces/getopt';
import { invocationOf, type Meta, type Plugin } from '@alces/kernel';
import { addMembers, aliasesIn } from './family.js';
import { COMMAND, checkSettings } from './rules.js';
import { steps } from './steps.js';
import type { CommandMembers } from './types/members.js';
import type { CommandSettings } from './types/settings.js';

const name = 'command';

/** Describes a command, and gives it `app` and `usageError`. */
export function command(settings: CommandSettings = {}): Plugin<{ members: CommandMembers }> {
  checkSettings('command()', settings, COMMAND);
  const apply = ({ hooks }: Meta) => hooks.model.tap({ name, stage: 100 }, (model) => describeWith(settings, model));
  return { name, settings, local: true, needs: [steps()], extend, apply };
}

function extend(meta: Meta): void {
  addMembers(meta, {
    get app() {
      return invocationOf(this)?.chain[0]?.instance;
    },
  });
}

export function describeWith(settings: CommandSettings, model: Command): void {
  for (const key of ['abstract', 'description', 'format'] as const) model[key] = settings[key] ?? model[key];
  model.hidden = settings.hidden ?? model.hidden;
  model.aliases = [...new Set([...model.aliases, ...aliasesIn(settings)])];
}
