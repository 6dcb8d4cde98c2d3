import { type Invocation, type Meta, phrase, printable, say } from '@alces/kernel';
import { placeholderOf } from 'alces-internal/placeholders';
import type { Command, CommandOption } from './command.js';

/** The help of a program that has no plugin to draw a better one. */
export function plainUsage({ path, options, parameters, commands }: Command, speaker: Invocation | Meta): string {
  const said = (placeholder: string) => placeholderOf(placeholder, (text) => say(speaker, text));
  const words = parameters
    .filter(({ hidden }) => !hidden)
    .map(({ placeholder, required, collects, rest }) => {
      const label = `<${said(placeholder)}>`;
      if (rest === true) return required ? `-- ${label}...` : `[-- ${label}...]`;
      return (required ? label : `[${label.slice(1, -1)}]`) + (collects ? '...' : '');
    });
  const operands = commands.length > 0 ? [`<${said('command')}>`] : words;
  const line = [...path, `[${say(speaker, phrase('help.value.options', 'options'))}]`, ...operands].join(' ');
  const rows = [
    ...commands.filter(({ hidden }) => !hidden).map(({ name, abstract }) => [name, abstract]),
    ...options
      .filter(({ hidden }) => !hidden)
      .map((option) => [spelling(option, said(option.placeholder)), option.description]),
  ];
  const width = rows.reduce((widest, [term = '']) => Math.max(widest, term.length), 0);
  const lines = [
    say(speaker, phrase('help.plain-usage', 'Usage: {line}', { line })),
    ...rows.map(([term = '', text = '']) => `  ${term.padEnd(width)}  ${text.replace(/\s+/g, ' ')}`.trimEnd()),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function spelling({ shorts, longs, value }: CommandOption, placeholder: string): string {
  const names = [...shorts.map((name) => `-${name}`), ...longs.map((name) => `--${name}`)].join(', ');
  return names + { none: '', optional: `[=<${placeholder}>]`, required: ` <${placeholder}>` }[value];
}
