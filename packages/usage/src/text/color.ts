import { DefinitionError, type Io, type Output, showValue, suggestion } from '@alces/kernel';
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
  if (env.NO_COLOR || env.ANSI_COLORS_DISABLED || env.TERM === 'dumb') return false;
  return mode === 'env' || stream?.isTTY === true;
}

/** Gives a span's text in its colour. A theme is checked even with colour off, so that a test finds its faults. */
export function painter(enabled: boolean, theme: Look['theme']): (span: Span) => string {
  if (!enabled && !theme) return ({ text }) => text;
  const colors = (require('ansi-colors') as typeof import('ansi-colors')).create();
  colors.enabled = enabled;
  const known = Object.keys(colors.styles).filter((name) => !['unstyle', 'noop'].includes(name));
  const stacks = new Map(
    Object.entries(THEME).map(([style, usual]) => {
      const names = (theme?.[style as Style] ?? usual).split('.').filter(Boolean);
      const stranger = names.find((name) => !known.includes(name));
      if (stranger === undefined) return [style, names as 'bold'[]];
      const message = `theme: ${style}: ${showValue(stranger)} is no style of ansi-colors${suggestion(stranger, known)}`;
      throw new DefinitionError('bad-setting', message);
    }),
  );
  return ({ text, style = '' }) => (stacks.get(style) ?? []).reduceRight((inner, name) => colors[name](inner), text);
}
