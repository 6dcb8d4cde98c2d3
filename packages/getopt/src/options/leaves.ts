// A flag for each leaf of a nested attribute, such as `--db.tls.ca-file`.
import type { Attribute } from '@alces/kernel';
import { deprecationOf, formerNamesOf } from 'alces-internal/deprecations';
import { type Leaf, leavesOf } from 'alces-internal/leaves';
import type { NameTable } from '../parser/name-table.js';
import { isLetter } from '../parser/spec.js';
import { type CliOptions, cliOf } from '../settings.js';
import { checkCli } from './check.js';
import { addClearing, type Flag, flagOf, negatedNames, shortcutsOf } from './flag.js';
import type { Flags } from './flags.js';
import { isExposed, namesOf, toInput } from './input.js';
import type { Inputs } from './inputs.js';
import { isOptionName, kebab, variantsOf } from './names.js';

/** The ways to write one step of a path, the usual one first. */
interface Step {
  readonly names: readonly string[];
  readonly variants: readonly string[];
  readonly former: readonly string[];
}

/** Enters the leaves of `parents` in `table`, and returns those that got a name. */
export function addLeaves(parents: readonly Flag[], all: Flags, table: NameTable<Flag>): Flag[] {
  const withheld = new Set<string>();
  table.withholds = (name) => withheld.has(name.replace(/^no-/, ''));
  const flags = parents.flatMap((parent) => {
    if (parent.renamedTo) return [];
    const former = parents.flatMap(({ renamedTo, names }) => (renamedTo === parent ? names : []));
    const longs = parent.names.filter((name) => !isLetter(name) || parent.names.every(isLetter));
    const first = { names: longs, variants: parent.variants, former };
    const inputs = all.lineage[parent.takers[0] as number] as Inputs;
    return leavesOf(parent.input.attribute).flatMap((leaf) => flagsFor(leaf, parent, first, inputs, withheld));
  });

  // A letter says nothing of the path, so a class that is nested twice gives its letters to neither place.
  const letters = flags.flatMap(({ spec }) => spec.names.filter(isLetter));
  const isFree = (name: string) => !all.table.exact(name) && letters.indexOf(name) === letters.lastIndexOf(name);
  for (const flag of flags) {
    flag.names.push(...flag.spec.names.filter((name) => isFree(name) && table.add(name, flag).option === flag));
  }
  const live = flags.filter(({ names }) => names.length > 0);
  for (const flag of live) for (const name of flag.variants) table.add(name, flag);
  for (const flag of live) {
    if (flag.spec.type === 'negatable') for (const name of negatedNames(flag)) table.addNegations(name, flag);
    else addClearing(table, flag);
  }
  return live;
}

/** A leaf's own flag, its shortcuts and its old names. One that is kept off the command line goes to `withheld`. */
function flagsFor(leaf: Leaf, parent: Flag, first: Step, { settings }: Inputs, withheld: Set<string>): Flag[] {
  const { path, schema, outline, secret, attributes } = leaf;
  const nested = attributes.filter((attribute) => attribute !== undefined);
  for (const attribute of nested) checkCli(attribute);
  const steps = [first, ...path.map((key, at) => stepOf(key, attributes[at]))];
  const current = spellings(steps, ({ names, variants }) => [...names, ...variants]);
  if (nested.some(({ options }) => options.cli === false)) for (const name of current) withheld.add(name);
  if (nested.some((it) => !isExposed(it, {})) || !steps.every(({ names }) => isOptionName(names[0] ?? ''))) return [];

  const declared = attributes.at(-1);
  const above = [parent.input.cli, ...nested.map(({ options }) => cliOf(options))];
  const cli: CliOptions = {
    ...cliOf(declared?.options ?? {}),
    ...{ positional: false, rest: false, implies: {}, conflicts: [], requires: [] },
    hidden: above.some(({ hidden }) => hidden),
    group: above.findLast(({ group }) => group)?.group as string,
  };
  const usual = steps.map(({ names }) => names[0] as string);
  const start = `${usual.slice(0, -1).join('.')}.`;
  const aliases = declared ? namesOf(declared, [cli.aliases ?? []].flat()) : [];
  const names = [usual.join('.'), ...aliases.map((alias) => (isLetter(alias) ? alias : start + alias))];
  const target = { attribute: parent.input.attribute, path, declared, cli, schema, outline, secret };
  const advice = nested.map((it) => deprecationOf(it.owner, it)).findLast((it) => it !== undefined);
  const flag = { ...flagOf(toInput(target, names, current, settings), parent.takers), advice };

  const former = spellings(steps, ({ names, former }) => [names[0] as string, ...former]).slice(1);
  const renamed = former.map((name) => {
    const spec = { ...flag.spec, names: [name] };
    return { ...flag, spec, names: [], variants: variantsOf(name), hidden: true, renamedTo: flag };
  });
  return [flag, ...shortcutsOf(flag, start), ...renamed];
}

function stepOf(key: string, attribute: Attribute | undefined): Step {
  const { flag, aliases = [] } = cliOf(attribute?.options ?? {});
  const [usual = kebab(key)] = attribute && flag !== undefined ? namesOf(attribute, [flag]) : [];
  const names = [usual, ...(attribute ? namesOf(attribute, [aliases].flat()).filter((it) => !isLetter(it)) : [])];
  const variants = [...names.flatMap(variantsOf), ...(flag === undefined ? [key] : [])];
  return { names, variants, former: attribute ? formerNamesOf(attribute.owner, attribute).map(kebab) : [] };
}

/** Deep paths have more mixtures of styles than anyone types. */
const MOST_SPELLINGS = 256;

/** Every way to join one word of each step, the usual one first. */
function spellings(steps: readonly Step[], wordsOf: (step: Step) => string[]): string[] {
  return steps
    .map((step) => [...new Set(wordsOf(step))])
    .reduce((starts, words) => starts.flatMap((it) => words.map((word) => `${it}.${word}`)).slice(0, MOST_SPELLINGS));
}
