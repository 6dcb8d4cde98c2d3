import type { NameTable, Scannable } from '../parser/name-table.js';
import { isLetter } from '../parser/spec.js';
import { type Input, namesOf } from './input.js';
import { variantsOf } from './names.js';

/** One option of a command line. */
export interface Flag extends Scannable {
  readonly input: Input;
  /** The classes that get its value, by their place in the lineage, deepest first. */
  readonly takers: number[];
  /** The names that it kept: a plugin's own option gives way to an author's. */
  readonly names: string[];
  readonly variants: readonly string[];
  /** For an old name: the option as it is called today. */
  readonly renamedTo?: Flag | undefined;
  /** For a leaf that a nested class has deprecated: what to use instead, or `''`. */
  readonly advice?: string | undefined;
}

export function flagOf(input: Input, takers: number[]): Flag {
  return { input, takers, names: [], variants: input.variants, ...input.scannable };
}

/** The same option under other names. */
export function respelled(flag: Flag, given: readonly string[]): Flag {
  const names = namesOf(flag.input.attribute, given);
  return { ...flag, spec: { ...flag.spec, names }, names: [], variants: names.flatMap(variantsOf) };
}

/** A flag for each of `cli.shortcuts`. `start` goes before a long name. */
export function shortcutsOf(flag: Flag, start = ''): Flag[] {
  return Object.entries(flag.input.cli.shortcuts ?? {}).map(([name, value]) => {
    const { spec, ...rest } = respelled(flag, [isLetter(name) ? name : start + name]);
    return { ...rest, spec: { names: spec.names, type: 'flag' }, fixed: { value } };
  });
}

/** The names to which `no-` is put. A letter gets it only when there is no other. */
export function negatedNames({ names, variants }: Flag): string[] {
  return [...names, ...variants].filter((name) => !isLetter(name) || names.every(isLetter));
}

/** Whether `--no-` turns off or empties an option that takes a value. */
export function isClearable({ input: { turnsOff, attribute, path, schema }, spec, fixed }: Flag): boolean {
  if (fixed || attribute.internal) return false;
  // An empty record in a leaf would only be merged, and one that lacks a required key would be refused.
  const empties = spec.container === '@' || (spec.container === '%' && !path && !(schema.required as [])?.length);
  return turnsOff || empties;
}

export function addClearing(table: NameTable<Flag>, flag: Flag): void {
  if (isClearable(flag)) for (const name of negatedNames(flag)) table.add(`no-${name}`, flag, true);
}
