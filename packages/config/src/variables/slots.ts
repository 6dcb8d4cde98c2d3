import type { Attribute, Invocation, Outline } from '@alces/kernel';
import { formerNamesOfCommand } from 'alces-internal/commands';
import { formerNamesOf } from 'alces-internal/deprecations';
import { type Leaf, leavesOf } from 'alces-internal/leaves';
import { constantCase, declaredNames, namesTaken, type Variable, variablesInRun } from './names.js';

/** What one variable sets: an attribute, or a part of it. */
export interface Slot extends Omit<Variable, 'depth'> {
  /** Its names from before the attribute, the part or the command was renamed. */
  readonly former: readonly string[];
  readonly path: readonly string[];
  readonly kind: Outline['kind'];
  /** Absent for what has parts, and for a whole attribute. */
  readonly leaf?: Leaf | undefined;
}

/** The slots of one class in a run, with their old names. */
export function slotsInRun(invocation: Invocation, prefix: string): Slot[] {
  const taken = namesTaken(invocation, prefix);
  // By depth. The first of each is the current one.
  const prefixes = [[prefix]];
  for (const { name = '', meta } of invocation.chain.slice(1)) {
    const words = [name, ...formerNamesOfCommand(meta)].map(constantCase);
    prefixes.push((prefixes.at(-1) as string[]).flatMap((start) => words.map((word) => `${start}_${word}`)));
  }
  return slotsOf(variablesInRun(invocation, prefix), ({ attribute, names, depth, usual }) => {
    const endings = [...(usual ? [attribute.name] : []), ...formerNamesOf(invocation.meta, attribute)].map(
      constantCase,
    );
    const all = (prefixes[depth] as string[]).flatMap((start) => endings.map((ending) => `${start}_${ending}`));
    return all.filter((name) => !names.includes(name) && !taken.includes(name));
  });
}

/** Each variable and those for its parts, the outer first. A name that an attribute has is no part's. */
export function slotsOf(variables: readonly Variable[], formerOf: (variable: Variable) => string[] = () => []): Slot[] {
  const taken = new Set(variables.flatMap(({ names }) => names));
  const seen = new Set<Attribute>();
  return variables.flatMap((variable) => {
    const { attribute } = variable;
    const whole: Slot = { ...variable, former: formerOf(variable), path: [], kind: attribute.outline.kind };
    const slots = new Map([['', whole]]);
    for (const leaf of leavesOf(attribute)) {
      let outer = whole;
      for (const depth of leaf.path.keys()) {
        const id = JSON.stringify(leaf.path.slice(0, depth + 1));
        outer = slots.get(id) ?? partOf(outer, leaf, depth, taken);
        slots.set(id, outer);
      }
    }
    // A command's prefix gives an attribute a second variable, but does nothing to a name of the author's.
    const again = seen.has(attribute);
    seen.add(attribute);
    return [...slots.values()].filter(({ names, usual }) => names.length > 0 && (usual || !again));
  });
}

function partOf(outer: Slot, leaf: Leaf, depth: number, taken: ReadonlySet<string>): Slot {
  const key = leaf.path[depth] as string;
  const nested = leaf.attributes[depth];
  const declared = nested && declaredNames(nested);
  const inside = (starts: readonly string[], keys: readonly string[]) =>
    starts.flatMap((start) => keys.map((each) => `${start}__${constantCase(each)}`)).filter((name) => !taken.has(name));
  const names = declared ?? inside(outer.names, [key]);
  const earlier = nested ? formerNamesOf(nested.owner, nested) : [];
  const former = [...inside(outer.former, declared ? earlier : [key, ...earlier]), ...inside(outer.names, earlier)];
  const isLast = depth === leaf.path.length - 1;
  return {
    attribute: outer.attribute,
    path: [...outer.path, key],
    names,
    former: names.length > 0 ? former : [],
    usual: outer.usual && !declared,
    ...(isLast ? { kind: leaf.outline.kind, leaf } : { kind: 'record' }),
  };
}
