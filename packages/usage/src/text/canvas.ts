import type { Io, Output } from '@alces/kernel';
import { columnsFor } from 'alces-internal/columns';
import type { Span, Text } from '../document/model.js';
import type { Look } from '../settings.js';
import { painter, wantsColor } from './color.js';

const WIDTH_WITHOUT_TERMINAL = 72;

/** The settings and the stream, resolved into what drawing needs. */
export interface Canvas {
  readonly width: number;
  /** The width for messages, which stay on one line for logs and grep unless there is a terminal or a setting. */
  readonly messageWidth: number;
  readonly tabstop: number;
  readonly color: boolean;
  draw(lines: readonly Text[]): string;
}

export function canvasFor(look: Look, stream?: Output, env: Io['env'] = {}): Canvas {
  const { tabstop = 8, unexpand } = look;
  const known = look.width ?? columnsFor(stream, env);
  const color = wantsColor(look.color, stream, env);
  const paint = painter(color, look.theme);
  const tabbed = (spaces: string) => '\t'.repeat(spaces.length / tabstop) + spaces.slice(0, spaces.length % tabstop);
  const drawLine = (line: Text) => {
    const text = joined(line).map(paint).join('').trimEnd();
    return `${unexpand ? text.replace(/^ +/, tabbed) : text}\n`;
  };
  return {
    width: known ?? WIDTH_WITHOUT_TERMINAL,
    messageWidth: (stream?.isTTY ? known : look.width) ?? Number.POSITIVE_INFINITY,
    tabstop,
    color,
    draw: (lines) => lines.map(drawLine).join(''),
  };
}

/** One span for each run of a style, and so one pair of escape codes. */
function joined(line: Text): Span[] {
  const runs: { text: string; style: Span['style'] }[] = [];
  for (const { text, style } of line) {
    const last = runs.at(-1);
    if (last && last.style === style) last.text += text;
    else runs.push({ text, style });
  }
  return runs;
}
