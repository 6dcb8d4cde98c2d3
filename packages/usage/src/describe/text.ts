import type { CommandOption } from '@alces/getopt';
import type { Output } from '@alces/kernel';
import { optionEntry } from '../document/entries.js';
import type { Text } from '../document/model.js';
import { synopsisOf } from '../document/synopsis.js';
import { apart, sectionLines } from '../screens/draw.js';
import { hanging } from '../text/blocks.js';
import { type Canvas, canvasFor } from '../text/canvas.js';
import { termsLayout } from '../text/terms.js';
import { linesOf, pad, wrap } from '../text/wrap.js';
import { setting } from './constrain.js';
import { isOption, type Option, type Remark } from './rows.js';
import type { DescribeSettings } from './types.js';

export type Part = 'leader' | 'rows';

const INDENT = 2;
const PLACEHOLDERS = new Map(Object.entries({ s: 'text', i: 'int', o: 'int', f: 'num' }));

/** With no stream, the text is for an error's message, and has no colour. */
export function tableText(
  { format, rows, parts }: { format: string; rows: readonly (Option | Remark)[]; parts: readonly Part[] },
  settings: DescribeSettings,
  stream: Output | undefined,
): string {
  const script = process.argv[1]?.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[cm]?[jt]s$/, '');
  const { name = script ?? 'node', showDefaults = true, env = process.env } = settings;
  const canvas = canvasFor(stream ? settings : { ...settings, color: 'never' }, stream, env);
  const linesFor = (part: Part) =>
    part === 'leader' ? leaderLines(format, name, rows, canvas) : rowLines(rows, showDefaults, canvas);
  return canvas.draw(apart(parts.map(linesFor)));
}

/** What help needs to know of a row, in the terms of getopt's model. */
function modelOf(option: Option, showDefaults: boolean): CommandOption {
  const { spec, constraints, group } = option;
  const word = PLACEHOLDERS.get(spec.type);
  const required = constraints.required === true && constraints.default === undefined && option.members.length === 0;
  const chosen = group?.constraints.default === option.key;
  return {
    ...{ attribute: option.key, label: option.label, description: option.description, hidden: option.hidden, required },
    ...{
      type: 'any',
      variables: [],
      requires: [],
      conflicts: [],
      secret: false,
      completes: false,
      global: false,
      builtIn: false,
    },
    spec: option.source,
    longs: spec.names.filter((name) => [...name].length > 1),
    shorts: spec.names.filter((name) => [...name].length === 1),
    value: word ? (spec.optional ? 'optional' : 'required') : 'none',
    placeholder: `${spec.container === '%' ? 'key=' : ''}${word}`,
    collects: spec.container && (spec.container === '@' ? 'list' : 'record'),
    negatable: spec.type === 'negatable',
    counts: spec.type === 'counter',
    default: showDefaults ? constraints.default : undefined,
    implies: option.implies.filter(([{ hidden }]) => !hidden).map(([target, value]) => setting(target, value)),
    tags: [...(required ? ['required'] : []), ...(chosen && showDefaults ? ['default'] : [])],
  };
}

function leaderLines(format: string, name: string, rows: readonly (Option | Remark)[], canvas: Canvas): Text[] {
  const options = rows.filter(isOption).map((option) => modelOf(option, false));
  const command = { path: [name], options, parameters: [], commands: [] };
  return sectionLines(
    { name: '', title: 'Usage', blocks: [{ kind: 'synopsis', lines: synopsisOf(command, format, String) }] },
    canvas,
  );
}

function rowLines(rows: readonly (Option | Remark)[], showDefaults: boolean, { width, tabstop }: Canvas): Text[] {
  const shown = rows.filter(isOption).filter(({ hidden }) => !hidden);
  const entries = new Map(
    shown.map((option) => [
      option,
      optionEntry(modelOf(option, showDefaults), { say: String }, [], option.spec.type === 'negatable'),
    ]),
  );
  const entryLines = termsLayout([...entries.values()], width - INDENT, tabstop);
  return rows.flatMap((row) => {
    if (typeof row === 'string') return wrap([{ text: row }], width, tabstop);
    if (!isOption(row)) return linesOf([{ text: row.verbatim }], tabstop);
    const entry = entries.get(row);
    return entry ? hanging([pad(INDENT)], entryLines(entry)) : [];
  });
}
