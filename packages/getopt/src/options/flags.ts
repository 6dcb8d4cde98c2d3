import type { Meta } from '@alces/kernel';
import { type Dialect, dialectOf } from '../parser/dialect.js';
import { NameTable, type Scannable } from '../parser/name-table.js';
import { dashed, formatSpec, isLetter } from '../parser/spec.js';
import { settingsOf } from '../settings.js';
import type { Input } from './input.js';
import { inputsOf } from './inputs.js';

/** One option of a command line. */
export interface Flag extends Scannable {
  readonly input: Input;
  /** The classes that get its value, by their place in the lineage, deepest first. */
  readonly takers: number[];
  /** The names that it kept: a plugin's own option gives way to an author's. */
  readonly names: string[];
}

export interface Flags {
  readonly flags: readonly Flag[];
  readonly table: NameTable<Flag>;
  readonly dialect: Dialect;
  /** Whether an author's option has taken a name from a plugin's. */
  readonly shadows: boolean;
}

const DEFAULT_DIALECT = { bundling: 'override', ignoreCase: 'never', compat: false, emptyValues: true } as const;

/**
 * The options of the last class in `lineage`, together with those of the classes that delegate to it.
 * With `depth`, only those that a class at that depth or above has.
 */
export function flagsOf(
  lineage: readonly Meta[],
  env: Readonly<Record<string, string | undefined>> = {},
  depth = lineage.length - 1,
): Flags {
  const config = settingsOf(lineage.at(-1) as Meta).config ?? [];
  const dialect = dialectOf(config, env, DEFAULT_DIALECT);
  const table = new NameTable<Flag>(dialect);
  const flags = mergeShared(lineage).filter(({ takers }) => takers.some((taker) => taker <= depth));

  let shadows = false;
  for (const flag of flags.toSorted((a, b) => Number(isBuiltIn(a)) - Number(isBuiltIn(b)))) {
    const claim = (name: string, negated: boolean) => {
      const rival = table.add(name, flag, negated).option;
      if (rival === flag) return true;
      shadows = true;
      if (isBuiltIn(flag) !== isBuiltIn(rival)) return false;
      const { owner, name: other } = rival.input.attribute;
      throw flag.input.attribute.mistake('flag-clash', `${dashed(name)} is also the flag of ${owner.label}.${other}`);
    };
    for (const name of flag.spec.names) {
      if (claim(name, false)) flag.names.push(name);
      if (flag.spec.type === 'negatable' && !isLetter(name)) claim(`no-${name}`, true);
    }
  }
  // A name that someone chose beats one that is derived.
  const live = flags.filter(({ names }) => names.length > 0);
  for (const flag of live) for (const name of flag.input.variants) table.add(name, flag);
  for (const flag of live) {
    if (flag.spec.type !== 'negatable') continue;
    for (const name of [...flag.names, ...flag.input.variants]) {
      if (!isLetter(name) || flag.names.every(isLetter)) table.addNegations(name, flag);
    }
  }
  return { flags: live, table, dialect, shadows };
}

const isBuiltIn = ({ input }: Flag) => input.attribute.internal;

/** An attribute that a command has in common with a class above it is one option, and sets both. */
function mergeShared(lineage: readonly Meta[]): Flag[] {
  const flags: Flag[] = [];
  const byAttribute = new Map<string, Flag>();
  for (const [depth, meta] of [...lineage.entries()].reverse()) {
    for (const input of inputsOf(meta).options) {
      const twin = byAttribute.get(input.attribute.name);
      if (twin && shapeOf(twin.input) === shapeOf(input)) {
        twin.takers.push(depth);
        continue;
      }
      const { spec, textual, hidden, choices } = input;
      const flag = { spec, textual, hidden, choices, input, takers: [depth], names: [] };
      flags.push(flag);
      byAttribute.set(input.attribute.name, flag);
    }
  }
  return flags;
}

function shapeOf({ spec, attribute: { outline, internal } }: Input): string {
  return `${formatSpec({ ...spec, names: spec.names.slice(0, 1) })} ${internal || (outline.item ?? outline).choices}`;
}

/** An option by its best name, or a positional in angle brackets. */
export function labelOf({ positional, cli, spec }: Input, names = spec.names): string {
  const [first = ''] = names;
  return positional ? `<${cli.placeholder ?? first}>` : dashed(names.find((name) => !isLetter(name)) ?? first);
}
