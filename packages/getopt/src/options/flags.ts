import type { Io, Meta } from '@alces/kernel';
import { formerNamesOf } from 'alces-internal/deprecations';
import { branchesOf } from 'alces-internal/schema';
import { nesting } from '../chunks.js';
import { configure } from '../parser/configure.js';
import { type Dialect, defaults } from '../parser/dialect.js';
import { NameTable } from '../parser/name-table.js';
import { dashed, isLetter } from '../parser/spec.js';
import { addClearing, type Flag, flagOf, negatedNames, respelled, shortcutsOf } from './flag.js';
import { type Input, isExposed } from './input.js';
import { type Inputs, inputsOf } from './inputs.js';
import { kebab, withoutLeading } from './names.js';
import { isCoercible } from './specs.js';

const DEFAULT_DIALECT = { bundling: 'override', ignoreCase: 'never', compat: false, emptyValues: true } as const;

/** The options of a command line. */
export class Flags {
  /** From the program's class to the command's. */
  readonly lineage: readonly Inputs[];
  readonly flags: readonly Flag[];
  readonly table: NameTable<Flag>;
  readonly dialect: Dialect;
  /** Whether an author's option has taken a name from a plugin's, or a command has renamed one. */
  shadows: boolean;
  /** Under `pass_through`, `--no-tag` and `--db.host` are another program's. */
  readonly #derives: boolean;
  #yielding: NameTable<Flag> | undefined;
  #nested: { table: NameTable<Flag>; leaves: Flag[] } | undefined;

  /** `whole` has the options of every depth, where these are only those down to `depth`. */
  constructor(lineage: readonly Inputs[], posix: boolean, depth: number, whole?: Flags) {
    const { settings, rest } = lineage.at(-1) as Inputs;
    const dialect: Dialect = { ...defaults(posix), ...DEFAULT_DIALECT };
    if (settings.config) configure(dialect, settings.config, posix);
    this.#derives = !dialect.passThrough;
    dialect.rest = rest?.cli.rest ?? false;
    if (dialect.rest === 'unknown') Object.assign(dialect, { passThrough: true, abbreviate: false });
    this.lineage = lineage;
    this.dialect = dialect;
    this.table = new NameTable(dialect);
    const renames = lineage.some(({ settings }) => settings.builtIns);
    this.shadows = lineage.some(({ settings }, at) => at > 0 && settings.builtIns);
    const shared = mergeShared(lineage).filter(({ takers }) => takers.some((taker) => taker <= depth));
    this.flags = this.#enter(
      shared.flatMap((flag) => (renames || hasMoreNames(flag) ? spellingsOf(flag, lineage, depth) : flag)),
    );
    this.table.withholds = (name) => this.#withholds(name);
    this.table.fallback = (name) => this.#fallbackFor(name);
    this.table.coerces = ({ input }, text) => isCoercible(input, text);
    this.table.wider = whole?.table;
  }

  /** The flags for the leaves of nested attributes. */
  get leaves(): readonly Flag[] {
    return this.#nest()?.leaves ?? [];
  }

  /** Whether a name would be a flag, had its author not kept the attribute off the command line. */
  #withholds(name: string): boolean {
    const typed = kebab(name);
    const isNamed = (flag: string) => typed === flag || typed === `no-${flag}` || typed === `no${flag}`;
    return this.lineage
      .flatMap(({ meta, settings }) => meta.attributes.filter((it) => !it.internal && !isExposed(it, settings)))
      .flatMap(({ name, initArg }) => (initArg === undefined || name.startsWith('_') ? [] : kebab(initArg)))
      .some(isNamed);
  }

  /** Gives the flags their names, and returns those that got one. */
  #enter(flags: readonly Flag[]): Flag[] {
    const { table } = this;
    const firm = flags.filter((flag) => !yields(flag));
    for (const flag of [...firm.filter((flag) => !isBuiltIn(flag)), ...firm.filter(isBuiltIn)]) {
      for (const name of flag.spec.names) {
        if (this.#claim(name, flag, false)) flag.names.push(name);
        if (flag.spec.type === 'negatable' && !isLetter(name)) this.#claim(`no-${name}`, flag, true);
      }
    }
    // A name that someone chose beats one that is derived.
    const live = firm.filter(isLive);
    for (const flag of live) for (const name of flag.variants) table.add(name, flag);
    for (const flag of live) {
      if (flag.spec.type === 'negatable') for (const name of negatedNames(flag)) table.addNegations(name, flag);
    }
    for (const { names, spec } of flags.filter(yields)) {
      names.push(...spec.names.filter((name) => table.resolve(name, true).length !== 1));
    }
    return flags.filter(isLive);
  }

  #claim(name: string, flag: Flag, negated: boolean): boolean {
    const rival = this.table.add(name, flag, negated).option;
    if (rival === flag) return true;
    this.shadows = true;
    if (isBuiltIn(flag) !== isBuiltIn(rival)) return false;
    const { owner, name: other } = rival.input.attribute;
    throw flag.input.attribute.mistake('flag-clash', `${dashed(name)} is also the flag of ${owner.label}.${other}`);
  }

  /** Few command lines need these names, so they are worked out when one is typed. */
  #fallbackFor(name: string): NameTable<Flag> {
    const nested = name.includes('.') || isLetter(name) ? this.#nest() : undefined;
    if (nested) return nested.table;
    this.#yielding ??= this.#tableOfYielding();
    return this.#yielding;
  }

  #tableOfYielding(): NameTable<Flag> {
    const table = new NameTable<Flag>(this.dialect);
    if (this.#derives) for (const flag of this.flags) addClearing(table, flag);
    for (const flag of this.flags.filter(yields)) for (const name of flag.names) table.add(name, flag);
    return table;
  }

  #nest() {
    if (this.#nested || !this.#derives || !this.flags.some(hasKeys)) return this.#nested;
    const table = this.#tableOfYielding();
    this.#nested = { table, leaves: nesting().addLeaves(this.flags.filter(hasKeys), this, table) };
    return this.#nested;
  }
}

const isBuiltIn = ({ input }: Flag) => input.attribute.internal;
const yields = ({ input }: Flag) => input.cli.yields === true;
const hasMoreNames = ({ input }: Flag) => input.cli.shortcuts || 'renamedFrom' in input.attribute.options;
const isLive = ({ names }: Flag) => names.length > 0;

function hasKeys({ spec, input: { schema } }: Flag): boolean {
  return spec.container === '%' && branchesOf(schema, schema).some(({ properties }) => properties);
}

const known = new WeakMap<Inputs, { flags: Flags; posix: boolean; depth: number }[]>();

/**
 * The options of the last class in `metas`, together with those of the classes that delegate to it.
 * With `depth`, those that a class at that depth or above has come first, and the others get the names that are left.
 */
export function flagsOf(metas: readonly Meta[], env: Io['env'] = {}, depth = metas.length - 1): Flags {
  const lineage = metas.map(inputsOf);
  const last = lineage.at(-1) as Inputs;
  const posix = env.POSIXLY_CORRECT !== undefined;
  const whole = depth < metas.length - 1 ? flagsOf(metas, env) : undefined;
  const built = known.get(last) ?? [];
  const isSame = (other: Flags['lineage']) =>
    other.length === metas.length && other.every((it, at) => it === lineage[at]);
  const found = built.find((it) => it.posix === posix && it.depth === depth && isSame(it.flags.lineage));
  if (found) return found.flags;
  const flags = new Flags(lineage, posix, depth, whole);
  known.set(last, [...built, { flags, posix, depth }]);
  return flags;
}

/** An attribute that a command has in common with a class above it is one option, and sets both. */
function mergeShared(lineage: readonly Inputs[]): Flag[] {
  const flags: Flag[] = [];
  const byAttribute = new Map<string, Flag>();
  for (const [depth, { options }] of [...lineage.entries()].reverse()) {
    for (const input of options) {
      const twin = byAttribute.get(input.attribute.name);
      if (twin && shapeOf(twin.input) === shapeOf(input)) {
        twin.takers.push(depth);
        continue;
      }
      const flag = flagOf(input, [depth]);
      flags.push(flag);
      byAttribute.set(input.attribute.name, flag);
    }
  }
  return flags;
}

function shapeOf({ scannable: { spec }, attribute: { outline, internal } }: Input): string {
  const { names, type, optional = false, fallback, container, repeat } = spec;
  const choices = internal || (outline.item ?? outline).choices;
  return [names[0], type, optional, fallback, container, repeat?.min, repeat?.max, choices].join(' ');
}

/** An attribute's flag as the author wants it named, then its shortcuts and its old names. */
function spellingsOf(flag: Flag, lineage: readonly Inputs[], depth: number): Flag[] {
  const { attribute } = flag.input;
  if (attribute.internal) {
    const [usual = ''] = flag.spec.names;
    const wanted = lineage.findLast(({ settings }, at) => at <= depth && Object.hasOwn(settings.builtIns ?? {}, usual));
    const names = wanted?.settings.builtIns?.[usual];
    if (names !== undefined) return names ? [respelled(flag, [names].flat()), ...shortcutsOf(flag)] : [];
  }
  const { meta } = lineage[flag.takers[0] as number] as Inputs;
  const former = formerNamesOf(meta, attribute).flatMap((name) => {
    const old = respelled(flag, [kebab(name)]);
    const variants = [...old.variants, withoutLeading('_', name)];
    return flag.spec.names.includes(kebab(name)) ? [] : { ...old, variants, hidden: true, renamedTo: flag };
  });
  return [flag, ...shortcutsOf(flag), ...former];
}
