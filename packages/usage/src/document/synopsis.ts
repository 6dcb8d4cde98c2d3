import type { Command } from '@alces/getopt';
import { parameterTerm, valueSpans } from './entries.js';
import type { Span, Text } from './model.js';

const SPACE: Span = { text: ' ' };

export const shown = <Item extends { hidden: boolean }>(items: readonly Item[]): Item[] =>
  items.filter(({ hidden }) => !hidden);

const spaced = (words: readonly Text[]) => words.flatMap((word) => [SPACE, ...word]);

/** The usage lines of a command: those of the format, or else one made from its parameters. */
export function synopsisOf(
  command: Pick<Command, 'path' | 'options' | 'parameters' | 'commands'>,
  format: string | undefined,
): Text[] {
  const name: Span = { text: command.path.join(' '), style: 'command', whole: true };
  const options = shown(command.options);
  const flags = spaced([
    ...(options.some(({ required }) => !required) ? [[{ text: '[options]', style: 'type' } as const]] : []),
    ...options
      .filter(({ required }) => required)
      .map((option) => [{ text: option.label, style: 'flag' } as const, ...valueSpans(option)]),
  ]);
  const lines =
    format
      ?.replace(/^\s*usage:/i, '')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean) ?? [];
  if (lines.length === 0) {
    const parameters = shown(command.parameters).map((parameter) => [parameterTerm(parameter)]);
    const rest = command.commands.length > 0 ? [[{ text: '<command>', style: 'type' } as const]] : parameters;
    return [[name, ...flags, ...spaced(rest)]];
  }
  const escapes = new Map<string, Text>([
    ['%c', [name]],
    ['%o', flags.slice(1)],
    [' %o', flags],
    ['%%', [{ text: '%' }]],
  ]);
  return lines.map((line) => line.split(/(%[c%]| ?%o)/).flatMap((text) => escapes.get(text) ?? (text ? { text } : [])));
}
