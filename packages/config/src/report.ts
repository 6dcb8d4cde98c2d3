import { type Attribute, formatOrigin, type Invocation, printable, showValue } from '@alces/kernel';
import { isPlain } from './formats/tree.js';
import { isPublic } from './names.js';

type Row = readonly [name: string, value: string, origin: string];

const WIDEST_ALIGNED = 32;
const DEEPEST_SHOWN = 16;

/** The text of `--show-config`: each value and its origin, and under it the values that it overrode. */
export function report(chain: readonly Invocation[]): string {
  const blocks = chain.map((link, depth) => {
    const shown = link.meta.attributes.filter(
      (attribute) => isPublic(attribute) || (!attribute.internal && link.offersFor(attribute.name).length > 0),
    );
    const command = chain.slice(1, depth + 1).map(({ name }) => name);
    return { command, rows: shown.flatMap((attribute) => rowsFor(link, attribute)) };
  });
  const widthOf = (column: 0 | 1) =>
    blocks
      .flatMap(({ rows }) => rows.map((row) => row[column].length))
      .reduce((widest, width) => (width > WIDEST_ALIGNED ? widest : Math.max(widest, width)), 0);
  const [names, values] = [widthOf(0), widthOf(1)];
  const line = ([name, value, origin]: Row) => `${name.padEnd(names)}  ${value.padEnd(values)}  ${origin}`.trimEnd();
  return blocks
    .filter(({ rows }) => rows.length > 0)
    .map(({ command, rows }) => [...(command.length > 0 ? [`[${command.join('.')}]`] : []), ...rows.map(line)])
    .map((lines) => `${lines.map(printable).join('\n')}\n`)
    .join('\n');
}

function rowsFor(link: Invocation, attribute: Attribute): Row[] {
  const { name, options, hasDefault, required, jsonSchema } = attribute;
  // One flag, variable or key sets the attribute of that name in every class of the run.
  const secret = link.chain.some(({ meta }) => meta.findAttribute(name)?.options.secret) || hasSecretPart(jsonSchema);
  const show = (value: unknown) => (secret ? '(secret)' : write(value, 0));
  const computed = Boolean(options.builder) || typeof options.default === 'function';
  const offers = link.offersFor(name);
  const sources = offers.map(({ value, origin }) => ({ value, text: show(value), origin: formatOrigin(origin) }));
  if (hasDefault) {
    sources.push({ value: options.default, text: computed ? '(computed)' : show(options.default), origin: 'default' });
  }

  const [winner, ...weaker] = sources;
  if (!winner) return [[name, '(not set)', required ? 'required' : '']];
  const effective = offers.length > 0 ? link.valueFor(name) : winner.value;
  // The kernel makes a new record only when it merges.
  if (isPlain(effective) && write(effective, 0) !== write(winner.value, 0) && weaker.length > 0) {
    return [[name, show(effective), 'merged'], ...sources.map(({ text, origin }): Row => ['  from', text, origin])];
  }
  return [[name, winner.text, winner.origin], ...weaker.map(({ text, origin }): Row => ['  overrides', text, origin])];
}

/** A class that serves as a type marks its secret attributes `writeOnly`. */
function hasSecretPart(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return false;
  return Object.entries(schema).some(([key, part]) => (key === 'writeOnly' && part === true) || hasSecretPart(part));
}

/** A value in full and on one line, much as JSON has it. */
function write(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint' || value instanceof RegExp || value instanceof URL) return String(value);
  if (value instanceof Date) return JSON.stringify(value);
  if (depth > DEEPEST_SHOWN) return showValue(value);
  if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1)).join(', ')}]`;
  if (!isPlain(value)) return showValue(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${write(member, depth + 1)}`);
  return `{${members.join(', ')}}`;
}
