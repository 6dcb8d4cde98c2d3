import type { Command } from '@alces/getopt';
import { checkSettings, invocationOf, type Meta, type Plugin } from '@alces/kernel';
import { setDescription } from 'alces-internal/description';
import { addMembers, aliasesIn } from './family.js';
import { abstractIn } from './prose.js';
import { COMMAND } from './rules.js';
import { steps } from './steps.js';
import type { CommandMembers } from './types/members.js';
import type { CommandSettings } from './types/settings.js';

const name = 'command';

/** Describes a command, and gives it `app` and `usageError`. */
export function command(settings: CommandSettings = {}): Plugin<{ members: CommandMembers }> {
  checkSettings(settings, COMMAND, 'command()');
  const apply = ({ hooks }: Meta) => hooks.model.tap({ name, stage: 100 }, (model) => describeFully(settings, model));
  return { name, settings, local: true, needs: [steps()], extend, apply };
}

function extend(meta: Meta): void {
  addMembers(meta, {
    get app() {
      return invocationOf(this)?.chain[0]?.instance;
    },
  });
}

function describeFully(settings: CommandSettings, model: Command): void {
  describeInList(settings, model);
  model.format = settings.format ?? model.format;
  if (settings.description === undefined) return;
  setDescription(model, settings.description);
  if (model.description !== undefined) model.abstract ??= abstractIn(model.description);
}

export function describeInList(settings: CommandSettings, model: Command): void {
  model.abstract = settings.abstract ?? model.abstract;
  model.hidden = settings.hidden ?? model.hidden;
  const { deprecated = false } = settings;
  if (deprecated !== false) model.deprecated = deprecated === true ? '' : deprecated;
  model.aliases = [...new Set([...model.aliases, ...aliasesIn(settings)])];
}
