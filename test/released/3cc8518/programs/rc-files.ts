// The files in rc/files, and the values that this release read from them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { config } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import * as t from '@alces/types';
import { check, folderWith, line } from './support/checks.js';

const Host = t.Shape({ host: t.Str, port: t.Optional(t.Int) });

const App = Base.with(getopt(), config('app')).has({
  name: { isa: t.Str },
  note: { isa: t.Maybe(t.Str) },
  port: { isa: t.Int },
  ratio: { isa: t.Num },
  id: { isa: t.BigInteger },
  dryRun: { isa: t.Bool },
  since: { isa: t.DateTime },
  out: { isa: t.Path },
  tags: { isa: t.ArrayOf(t.Str), cli: { split: true } },
  headers: { isa: t.RecordOf(t.Str) },
  db: { isa: Host },
  servers: { isa: t.ArrayOf(Host) },
  either: { isa: t.Union(t.Int, t.Str) },
  free: {},
});

const folder = fileURLToPath(new URL('../rc/files', import.meta.url));
const home = folderWith();
const db = { host: 'h', port: 5 };
const plain = { name: 'Zoë', port: 8080, ratio: 0.5, dryRun: true, tags: ['a', 'b'], headers: { 'X-Id': '1' }, db };
const numbers = { name: '1.10', port: 10, id: 9007199254740993n };
const encoded = { name: 'Zoë €', port: 8080 };

for (const [file, values] of Object.entries({
  'plain.json': { ...plain, note: null },
  'numbers.json': { ...numbers, dryRun: false, tags: ['one'], free: 1.1, either: '5' },
  'comments.jsonc': { name: 'http://a/*b*/é\n', tags: ['a', 'b'] },
  'json.conf': { port: 8080 },
  'plain.yaml': { ...plain, note: null },
  'numbers.yml': {
    ...numbers,
    since: new Date('2024-01-31'),
    tags: ['01234', 'no', '1e3', 'a, b'],
    free: 1.1,
    either: 5,
  },
  'anchors.yaml': { headers: { host: 'h' }, db, name: 'two\nlines\n', note: 'one line', tags: [] },
  'yaml.conf': { name: 'a=b', tags: ['a, b'] },
  'flow.yaml': { name: 'two words', tags: ['a', 'b'] },
  'flow-after-comment.conf': { name: 'http://a//b', port: 80 },
  'plain.toml': plain,
  'numbers.toml': {
    ...numbers,
    port: 16,
    since: new Date('2024-01-31T09:30Z'),
    note: 'two\nlines',
    servers: [{ host: 'a' }, { host: 'b' }],
  },
  'plain.ini': plain,
  'text.ini': {
    name: 'C:\\new folder',
    note: '#fff;a#b',
    tags: ['a, b'],
    headers: { single: 'C:\\new', double: 'a\tb', url: 'http://a/?b=c', zeros: '007' },
  },
  'indented.ini': { name: 'a', port: 80, db },
  'lines.conf': { port: 8080, tags: ['a', 'b'], name: 'two words' },
  'module.mjs': { name: 'Zoë', port: 8080, tags: ['a'], db: { host: 'h' } },
  'common.cjs': { dryRun: true, port: 8080 },
  'empty.conf': {},
  'imports.yaml': {
    ...plain,
    note: null,
    port: 9000,
    tags: ['shared'],
    headers: { 'X-Id': '1', own: '2' },
    out: join(folder, 'base/dist'),
  },
  'home.yaml': { out: join(home, 'notes') },
  'dash.yaml': { out: '-' },
  'utf8-bom.json': encoded,
  'utf16le.yaml': encoded,
  'utf16be.yaml': encoded,
  'windows-1252.ini': encoded,
  'crlf.toml': encoded,
  'cr.yaml': encoded,
})) {
  check(file, async () => {
    const app = await App.newWithOptions({ ...line('', { cwd: home }), argv: ['--config', join(folder, file)] });
    assert.deepEqual(app.getAttributes(), values);
  });
}
