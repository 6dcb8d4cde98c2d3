import { printable } from '@alces/kernel';
import type { Command, CommandOption } from './command.js';

/** The help of a program that has no plugin to draw a better one. */
export function plainUsage({ path, options, parameters, commands }: Command): string {
  const words = parameters
    .filter(({ hidden }) => !hidden)
    .map(({ label, required, collects }) => (required ? label : `[${label.slice(1, -1)}]`) + (collects ? '...' : ''));
  const rows = [
    ...commands.filter(({ hidden }) => !hidden).map(({ name, abstract }) => [name, abstract]),
    ...options.filter(({ hidden }) => !hidden).map((option) => [spelling(option), option.description]),
  ];
  const width = rows.reduce((widest, [term = '']) => Math.max(widest, term.length), 0);
  const lines = [
    ['Usage:', ...path, '[options]', ...(commands.length > 0 ? ['<command>'] : words)].join(' '),
    ...rows.map(([term = '', text = '']) => `  ${term.padEnd(width)}  ${text.replace(/\s+/g, ' ')}`.trimEnd()),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

function spelling({ shorts, longs, value, placeholder }: CommandOption): string {
  const names = [...shorts.map((name) => `-${name}`), ...longs.map((name) => `--${name}`)].join(', ');
  return names + { none: '', optional: `[=<${placeholder}>]`, required: ` <${placeholder}>` }[value];
}
