import { COMPARISON, compare, heading, node } from '../measure.js';

export default function parsing(project) {
  const { built, withSetUp, mri, parseArgs } = JSON.parse(node(['programs/parsing.js'], project));
  heading('Parsing ten arguments', ...COMPARISON);
  compare('`optionParser`, already built', 'µs', built, 'mri', mri, 1);
  compare('`getOptions`, with set-up', 'µs', withSetUp, 'mri', mri);
  compare('`getOptions`, with set-up', 'µs', withSetUp, '`util.parseArgs`', parseArgs);
}
