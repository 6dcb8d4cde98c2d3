import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { getOptions, optionParser } from '@alces/getopt';
import mri from 'mri';
import { interleave, milliseconds } from '../measure.js';

const argv = ['-v', '--name', 'world', '--count=3', '--tag', 'a', '--tag', 'b', '--force', 'file.txt'];
const specs = ['verbose|v', 'name=s', 'count=i', 'tag=s@', 'force!'];
const config = ['bundling', 'no_ignore_case'];
const parser = optionParser(specs, { config });
const options = {
  verbose: { type: 'boolean', short: 'v' },
  name: { type: 'string' },
  count: { type: 'string' },
  tag: { type: 'string', multiple: true },
  force: { type: 'boolean' },
};

const parsers = {
  built: () => parser(argv).values,
  withSetUp: () => getOptions(specs, { argv, config }).values,
  // mri changes the options that it is given, so it needs new ones each time.
  mri: () => mri(argv, { alias: { v: 'verbose' }, boolean: ['verbose', 'force'], string: ['name', 'tag'] }),
  parseArgs: () => parseArgs({ args: argv, options, allowPositionals: true }).values,
};

const COUNT = 20_000;
const contenders = Object.entries(parsers).map(([contender, parse]) => {
  const { verbose, name, count, tag, force } = parse();
  assert.deepEqual([verbose, name, Number(count), tag, force], [true, 'world', 3, ['a', 'b'], true]);
  const repeat = () => {
    for (let n = 0; n < COUNT; n++) parse();
  };
  return [contender, () => (milliseconds(repeat) * 1000) / COUNT];
});
console.log(JSON.stringify(interleave(Object.fromEntries(contenders), 21)));
