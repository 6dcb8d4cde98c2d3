import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { stringify } from 'yaml';
import { homeWith, load } from './program.js';

const home = homeWith();
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 5, numRuns });

function read(content, name = 'file') {
  writeFileSync(join(home, 'project', name), content);
  return load({}, { home, argv: ['--config', name] });
}

const PIECES = [
  'name',
  'tags',
  'anything',
  'headers',
  '__proto__',
  '$import',
  ' = ',
  '=',
  ': ',
  '\n',
  '\n  ',
  '\r',
  '- ',
  '"',
  "'",
  '"""',
  '[',
  ']',
  '{',
  '}',
  ',',
  '.',
  ' #',
  ';',
  '\\',
  '//',
  '/*',
  '&a ',
  '*a',
  '<<',
  '!',
  '|',
  '? ',
  '1',
  '0x',
  '1e',
  'é',
  '\0',
  '---',
  '%',
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(''));

test('any file gives values or a usage error that names it', () =>
  check(
    3000,
    fc.constantFrom('', 'anything = ', 'anything: ', '{"anything": '),
    soup,
    fc.constantFrom('a', 'a', 'a.toml'),
    async (start, rest, name) => {
      const { errors } = await read(start + rest, name);
      for (const error of errors) assert.ok(error.startsWith('~/project/'), error);
      assert.deepEqual(Object.keys(Object.prototype), []);
    },
  ));

test('any bytes give values or a usage error', () =>
  check(500, fc.uint8Array({ maxLength: 12 }), async (bytes) => {
    const { values, errors } = await read(bytes);
    assert.ok(values || errors[0].startsWith('~/project/file'));
  }));

test('unquoted text comes back as written, or is refused for a comment’s mark', () =>
  check(1000, fc.oneof(fc.string(), soup), async (text) => {
    const name = text.trim();
    fc.pre(!/^["'[{]|[\r\n\0]/.test(name));
    const { values, errors } = await read(`name = ${name}\nport = 1`);
    if (!/(?:^|\s)(?:[#;]|\/\/)/.test(name)) assert.deepEqual(values, { name, port: 1 });
    else if (values) assert.deepEqual(values, { name, port: 1 });
    else assert.match(errors[0], /may (?:start|be) a comment/);
  }));

test('TOML means the same in a bare file as in a .toml one', () =>
  check(
    1500,
    fc.constantFrom('', '"', '[', "['", '{a=', '"""'),
    soup,
    fc.constantFrom('', '"', ']', "']", '}', '"""'),
    async (...parts) => {
      const text = `anything = ${parts.join('')}`;
      const { values } = await read(text, 'a.toml');
      if (values) assert.deepEqual((await read(text)).values, values);
    },
  ));

test('data comes back from JSON and from YAML', () => {
  const leaf = fc.oneof(fc.string({ unit: 'grapheme' }), fc.integer(), fc.boolean(), fc.constant(null));
  const data = fc.dictionary(fc.string(), fc.oneof(leaf, fc.array(leaf)), { noNullPrototype: true });
  return check(200, data, async (anything) => {
    for (const write of [JSON.stringify, stringify])
      assert.deepEqual((await read(write({ anything }))).values, { anything });
  });
});

test('any variable gives values or a usage error that names it', () =>
  check(500, soup, async (text) => {
    const { errors } = await load({}, { home, env: { APP_TAGS: text, APP_HEADERS: text, APP_SERVERS: text } });
    for (const error of errors) assert.match(error, /^APP_/);
  }));

test.run();
