import {
  type Attribute,
  formatOrigin,
  type Invocation,
  type Origin,
  type Phrase,
  phrase,
  type Reading,
  say,
} from '@alces/kernel';
import { asWritten } from 'alces-internal/amounts';
import { argumentsOf } from 'alces-internal/arguments';
import { type Leaf, leavesOf } from 'alces-internal/leaves';
import { isPlainObject, startsWith } from 'alces-internal/plain';
import { softOption } from 'alces-internal/plugins';
import { hasSecretPart } from 'alces-internal/schema';
import { looksLikeName } from '../formats/words.js';
import { write } from './write.js';

export type Row = readonly [name: string, value: string, origin: string];

type Path = readonly string[];

/** What one source has for a setting. */
interface Source {
  readonly value: unknown;
  readonly origin: string;
  readonly isDefault?: boolean;
  /** Something stronger has ended the merging, or has set it aside. */
  readonly cutOff?: boolean;
  /** What it lost a conflict to. */
  readonly lostTo?: Origin | undefined;
}

const COMPUTED = Symbol('computed');

const WORDS = {
  default: phrase('show.default', 'default'),
  required: phrase('show.required', 'required'),
  notSet: phrase('show.not-set', '(not set)'),
  secret: phrase('show.secret', '(secret)'),
  computed: phrase('show.computed', '(computed)'),
  merged: phrase('show.merged', 'merged'),
  joined: phrase('show.joined', 'joined'),
  from: phrase('show.from', 'from'),
  overrides: phrase('show.overrides', 'overrides'),
  dropped: phrase('show.dropped', 'dropped'),
};

/** The rows of one attribute, or those of each of its leaves where its type has known keys. */
export function rowsFor(link: Invocation, attribute: Attribute): Row[] {
  const { name, jsonSchema } = attribute;
  const readings = link.offersFor(name);
  const leaves = leavesOf(attribute);
  const said = (text: Phrase) => say(link, text);
  // One flag, variable or key sets the attribute of that name in every class of the run.
  const namesakes = link.chain.flatMap(({ meta }) => meta.findAttribute(name) ?? []);
  const secretElsewhere = namesakes.some((other) => other !== attribute && holdsOtherSecrets(other, attribute));
  const allSecret = attribute.options.secret || secretElsewhere;
  const leafAt = (path: Path) => leaves.find((leaf) => leaf.path.length === path.length && startsWith(path, leaf.path));

  function show(value: unknown, path: Path): string {
    if (value === COMPUTED) return said(WORDS.computed);
    const leaf = leafAt(path);
    // What is no known leaf may be a secret under a mistyped key, or text that holds one.
    if (allSecret || (hasSecretPart(jsonSchema) && (!leaf || mayBeSecret(leaf)))) return said(WORDS.secret);
    return write(path.length > 0 && !leaf ? value : asWritten(jsonSchema, value, leaf?.schema));
  }

  function rowsAt(path: Path): Row[] {
    const sources = [...offered(path), ...defaultAt(path)];
    const winner = sources.find(({ cutOff }) => !cutOff);
    const keys = leaves.flatMap((leaf) => (startsWith(leaf.path, path) ? (leaf.path[path.length] ?? []) : []));
    if (keys.length > 0 && opened(winner?.value) && !sources.some(({ lostTo }) => lostTo)) {
      const others = allSecret
        ? []
        : sources.flatMap(({ value }) => Object.keys(opened(value) ?? {})).filter(looksLikeName);
      return [...new Set([...keys, ...others])].flatMap((key) => rowsAt([...path, key]));
    }

    const parts = sources.filter((source) => !source.cutOff && joinsIn(source, winner));
    const whole = parts.length > 1 ? partOf(link.valueFor(name), path) : undefined;
    const isMixed = whole !== undefined && write(whole) !== write(winner?.value);
    const label = [name, ...path].join('.');
    const required = path.length === 0 ? attribute.required : leafAt(path)?.attributes.at(-1)?.required;
    const head: Row = isMixed
      ? [label, show(whole, path), said(Array.isArray(whole) ? WORDS.joined : WORDS.merged)]
      : winner
        ? [label, show(winner.value, path), winner.origin]
        : [label, said(WORDS.notSet), required ? said(WORDS.required) : ''];
    const under = (source: Source): Row => {
      const { value, origin, lostTo } = source;
      const word = lostTo ? WORDS.dropped : isMixed && parts.includes(source) ? WORDS.from : WORDS.overrides;
      const why =
        lostTo &&
        phrase('show.conflict', '{origin}, in conflict with {other}', { origin, other: formatOrigin(lostTo) });
      return [`  ${said(word)}`, show(value, path), why ? said(why) : origin];
    };
    return [head, ...sources.filter((source) => isMixed || source !== winner).map(under)];
  }

  function joinsIn({ value, isDefault }: Source, winner: Source | undefined): boolean {
    if (isPlainObject(winner?.value)) return isPlainObject(value);
    const appends = softOption(link.meta, attribute, 'merge') === 'append';
    return appends && Array.isArray(winner?.value) && Array.isArray(value) && !isDefault;
  }

  /** The offers that have a part at `path`. Only the kernel knows which of them it used. */
  function offered(path: Path): Source[] {
    const sources: Source[] = [];
    const decider = link.originOf(name, path);
    const isSet = path.length === 0 || partOf(link.valueFor(name), path) !== undefined;
    let stop: Reading | undefined;
    let found = path.length === 0;
    for (const reading of readings) {
      const value = partOf(reading.value, path);
      const origin = formatOrigin(reading.offer?.originAt?.(path) ?? reading.origin);
      if (value !== undefined) {
        found ||= isSet && (decider === undefined || origin === formatOrigin(decider));
        const lostTo = stop?.origin.kind === 'conflict' ? stop.origin : undefined;
        sources.push({ value, origin, lostTo, cutOff: stop !== undefined || !found });
      }
      if (reading.offer?.replace) stop ??= reading;
    }
    return sources;
  }

  /** The attribute's own default, or else that of a nested class. */
  function defaultAt(path: Path): Source[] {
    const origin = said(WORDS.default);
    const own = defaultOf(attribute);
    if (path.length === 0) return own === undefined ? [] : [{ value: own, origin, isDefault: true }];
    const isLeftOut = readings.length > 0 && readings.every(({ value }) => partOf(value, path) === undefined);
    const used = isLeftOut ? partOf(link.valueFor(name), path) : undefined;
    const stated = own === COMPUTED ? undefined : partOf(own, path);
    const nested = leaves.find((leaf) => startsWith(leaf.path, path))?.attributes[path.length - 1];
    const value = used ?? stated ?? (nested && defaultOf(nested));
    const cutOff = isLeftOut && used === undefined && stated !== undefined;
    return value === undefined ? [] : [{ value, origin, cutOff, isDefault: true }];
  }

  return rowsAt([]);
}

function defaultOf({ options }: Attribute): unknown {
  return options.builder || typeof options.default === 'function' ? COMPUTED : options.default;
}

function holdsOtherSecrets(other: Attribute, attribute: Attribute): boolean {
  return (
    other.options.secret === true || (other.options.isa !== attribute.options.isa && hasSecretPart(other.jsonSchema))
  );
}

const mayBeSecret = ({ secret, schema }: Leaf) => secret || hasSecretPart(schema) || refers(schema);

const refers = (node: unknown): boolean =>
  typeof node === 'object' && node !== null && ('$ref' in node || Object.values(node).some(refers));

/** A plain object as it is, and an instance of a nested class as its arguments. */
function opened(value: unknown): Record<string, unknown> | undefined {
  return isPlainObject(value) ? value : argumentsOf(value);
}

function partOf(whole: unknown, path: Path): unknown {
  return path.reduce((value, key) => Object.getOwnPropertyDescriptor(opened(value) ?? {}, key)?.value, whole);
}
