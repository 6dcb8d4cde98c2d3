import type { DescribedOptions, DescribeSettings, Munge, OptionRow, RowValues } from './describe/types.js';

/** Parses a command line by a table of options, without a class. Throws a `UsageError` whose message has the usage. */
export function describeOptions<const Rows extends readonly OptionRow[], const M extends Munge = 'camel'>(
  format: string,
  rows: Rows,
  settings: DescribeSettings<M> = {},
): DescribedOptions<RowValues<Rows, M>> {
  const chunk = require('./describe/describe.js') as typeof import('./describe/describe.js');
  return chunk.describeOptions(format, rows, settings) as never;
}
