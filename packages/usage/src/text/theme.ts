import { DefinitionError, showValue, suggestion } from '@alces/kernel';
import ansiColors from 'ansi-colors';
import type { Look } from '../settings.js';

/** Checks an author's theme, and gives a function that puts text in any one style of ansi-colors. */
export function brushFor(theme: NonNullable<Look['theme']>): (text: string, name: string) => string {
  const colors = ansiColors.create();
  colors.enabled = true;
  const known = Object.keys(colors.styles).filter((name) => !['unstyle', 'noop'].includes(name));
  for (const [style, names = ''] of Object.entries(theme)) {
    const stranger = names.split('.').find((name) => name !== '' && !known.includes(name));
    if (stranger === undefined) continue;
    const message = `theme: ${style}: ${showValue(stranger)} is no style of ansi-colors${suggestion(stranger, known)}`;
    throw new DefinitionError('bad-setting', message);
  }
  return (text, name) => colors[name as 'bold'](text);
}
