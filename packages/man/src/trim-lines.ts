import { DefinitionError, showValue } from '@alces/kernel';

/** Makes one line of a text that was written over several, or takes away the indent that its lines share. */
export function trimLines(text: string, mode: 'reflow' | 'dedent' = 'reflow'): string {
  if (typeof text !== 'string' || (mode !== 'reflow' && mode !== 'dedent')) {
    const message = `trimLines(): expected a string, then "reflow" or "dedent", got ${showValue(text)}, ${showValue(mode)}`;
    throw new DefinitionError('bad-setting', message);
  }
  if (mode === 'reflow') return text.replace(/[ \t\r\n]+/g, ' ').trim();
  const lines = text
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());
  // A first line that follows the opening quote has no indent to go by.
  const measured = lines.filter((line, at) => /^[ \t]/.test(line) || (line !== '' && at > 0));
  const indent = measured.reduce((least, line) => Math.min(least, line.search(/[^ \t]/)), text.length);
  return lines
    .map((line) => line.slice(Math.min(indent, Math.max(0, line.search(/[^ \t]/)))))
    .join('\n')
    .replace(/^\n+/, '');
}
