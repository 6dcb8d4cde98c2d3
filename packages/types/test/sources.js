import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { folderWith } from '../../../test/support/index.js';

export const folder = folderWith();

const isRecord = (value) => value.constructor === Object;
const wordsOf = (value) => (isRecord(value) ? Object.entries(value).map((pair) => pair.join('=')) : [value].flat());
const tomlOf = (value) =>
  isRecord(value) ? `{ ${Object.entries(value).map(([key, it]) => `${key} = ${tomlOf(it)}`)} }` : JSON.stringify(value);

function file(extension, text) {
  writeFileSync(join(folder, `rc.${extension}`), text);
  return { argv: ['--config', join(folder, `rc.${extension}`)] };
}

/** How a person gives the attribute `value` a scalar, or a list or a record of scalars. */
const WRITERS = {
  flag: (value) => ({ argv: wordsOf(value).map((word) => `--value=${word}`) }),
  variable: (value) => ({ env: { APP_VALUE: wordsOf(value).join(',') } }),
  json: (value) => file('json', JSON.stringify({ value })),
  yaml: (value) => file('yaml', `value: ${JSON.stringify(value)}\n`),
  toml: (value) => file('toml', `value = ${tomlOf(value)}\n`),
  ini: (value) =>
    file('ini', isRecord(value) ? `[value]\n${wordsOf(value).join('\n')}\n` : `value = ${wordsOf(value)}\n`),
};

export const SOURCES = Object.keys(WRITERS);

const Program = Base.with(getopt(), config('app'), env('APP'));

/** What an attribute of this type holds when a source has the value. */
export async function read(isa, source, written) {
  const { argv = [], env = {} } = WRITERS[source](written);
  const app = await Program.has({ value: { isa } }).newWithOptions({
    argv,
    env: { HOME: folder, ...env },
    cwd: folder,
  });
  return app.value;
}
