import type { Text } from '../document/model.js';

// Setting up Unicode's tables costs more than all the rest of a help screen, and Latin, Greek and Cyrillic do without them.
const isNarrow = (text: string) =>
  /^[ -~\u00a0-\u00ac\u00ae-\u017f\u0384-\u0482\u048a-\u052f\u2010-\u2027]*$/.test(text);
const unicode = () => require('./unicode.js') as typeof import('./unicode.js');

/** The columns that a terminal gives to a text. */
export const columnsOf = (text: string): number => (isNarrow(text) ? text.length : unicode().displayWidth(text));

export const widthOf = (text: Text): number => text.reduce((sum, span) => sum + columnsOf(span.text), 0);

export const partsOf = (word: string): string[] => (isNarrow(word) ? [word] : unicode().breakable(word));

export const widest = (widths: readonly number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);
