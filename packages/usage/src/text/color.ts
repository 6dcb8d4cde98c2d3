import type { Io, Output } from '@alces/kernel';
import type { Span, Style } from '../document/model.js';
import type { Look } from '../settings.js';

const THEME: Record<Style, string> = {
  heading: 'bold.green',
  command: 'bold.cyan',
  flag: 'bold.cyan',
  type: 'cyan',
  default: 'dim',
  note: 'dim',
  error: 'bold.red',
  strong: 'bold',
  emphasis: 'italic',
  code: 'cyan',
  link: 'underline',
};

export function wantsColor(mode: Look['color'], stream: Output | undefined, env: Io['env']): boolean {
  if (mode === 'always' || mode === 'never') return mode === 'always';
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  if (env.NO_COLOR || env.ANSI_COLORS_DISABLED) return false;
  if (env.CLICOLOR_FORCE && env.CLICOLOR_FORCE !== '0') return true;
  if (env.CLICOLOR === '0' || env.TERM === 'dumb') return false;
  return mode === 'env' || stream?.isTTY === true;
}

/** Gives a span's text in its colour. A theme is checked even with colour off, so that a test finds its faults. */
export function painter(enabled: boolean, theme: Look['theme']): (span: Span) => string {
  const stackOf = (style: Style) => (theme?.[style] ?? THEME[style]).split('.').filter(Boolean);
  const brush = theme ? (require('./theme.js') as typeof import('./theme.js')).brushFor(theme) : basicBrush;
  return ({ text, style }) => (enabled && style && style in THEME ? stackOf(style).reduceRight(brush, text) : text);
}

/** Node knows the few styles of the usual theme, which spares help a library. */
function basicBrush(text: string, name: string): string {
  const [on, off] = process.getBuiltinModule('node:util').inspect.colors[name] as [number, number];
  return text && `\x1b[${on}m${text}\x1b[${off}m`;
}
