import { type Invocation, phrase, showValue, worded } from '@alces/kernel';
import { commandSettingsOf, formerNamesIn } from './family.js';

/** Warns whoever has named a command by `word` if that is a former name, or the command is deprecated. */
export function warnOfAge(command: Invocation, word: string): void {
  const settings = commandSettingsOf(command.meta);
  const { deprecated } = settings;
  const params = { word: showValue(word), name: showValue(command.name) };
  if (word !== command.name && formerNamesIn(settings).includes(word)) {
    const message = phrase('command.renamed', 'the command {word} has been renamed to {name}', params);
    command.warn({ code: 'renamed', ...worded(message) });
  }
  if (deprecated === undefined || deprecated === false) return;
  const message = phrase('command.deprecated', 'the command {name} is deprecated', { name: params.name });
  command.warn({ code: 'deprecated', ...worded(message, (deprecated !== true && deprecated) || undefined) });
}
