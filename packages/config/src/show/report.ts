import { type Invocation, printable } from '@alces/kernel';
import { isPublic } from '../names.js';
import { type Row, rowsFor } from './rows.js';

const WIDEST_ALIGNED = 32;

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
