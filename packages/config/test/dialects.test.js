// Files as other tools taught their users to write them.
import assert from 'node:assert/strict';
import { RecordOf, Str } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { faultOf, load, program, rc, valuesOf } from './program.js';

const warningsOf = async (text, name = '.apprc') =>
  (await load({ [name]: text })).warnings.map((line) => line.replace('warning: ~/project/', ''));

test('JSON after a # line may have comments, and YAML in braces still reads', async () => {
  assert.deepEqual(await rc('# mine\n{"tags": [\n"a#",\n// "b",\n"//c" /* "d" */ # e\n]}'), { tags: ['a#', '//c'] });
  assert.deepEqual(await rc('# mine\n{name: http://a/*, tags: [a, b]}'), { name: 'http://a/*', tags: ['a', 'b'] });
  assert.deepEqual(await warningsOf('{tags: [a,\n// b,\nc]}', '.apprc.yaml'), [
    '.apprc.yaml:2: this was read as a value, since a comment in YAML starts with #',
  ]);
});

test("package.json may repeat a key outside the program's own", async () => {
  for (const end of ['}', ',}']) {
    const manifest = (own) => ({ 'package.json': `{"a": 1, "a": {"app": 1, "app": 2}, "app": ${own}, "a": 3${end}` });
    assert.deepEqual(await valuesOf(manifest('{"port": 1}')), { port: 1 });
    assert.deepEqual((await load(manifest('{"port": 1, "port": 2}'))).codes, ['duplicate-key']);
    assert.deepEqual((await load(manifest('{}, "app": {}'))).codes, ['duplicate-key']);
  }
});

test('a // comment that looks like a setting gets a warning', async () => {
  const warning = 'this looks like a setting, but // starts a comment (put a space after //, or put the key in quotes)';
  assert.deepEqual(await warningsOf('port = 1\n//host/:_token=hunter2\n// name = a\n//note\n//== x =='), [
    `.apprc:2: ${warning}`,
  ]);
  assert.deepEqual(await warningsOf('/* a\nb */\n//host/:_token=hunter2'), [`.apprc:3: ${warning}`]);
});

test("git's sections inside sections", async () => {
  const Class = program({}, { color: { isa: RecordOf(RecordOf(Str)) } });
  const text = '[color "diff"]\n\tmeta = blue\n\told = red\n[color "a.b"] ; note\n\tx = y';
  assert.deepEqual(await rc(text, { Class }), { color: { diff: { meta: 'blue', old: 'red' }, 'a.b': { x: 'y' } } });
});

test('indented lines go on with a value', async () => {
  assert.deepEqual(await rc('name = one\n  two\n# note\n  three = 3\nport = 1'), {
    name: 'one\ntwo\nthree = 3',
    port: 1,
  });
  assert.deepEqual(await rc('tags =\n  a\n  b, c\n\nports = 1\n\t2'), { tags: ['a', 'b', 'c'], ports: [1, 2] });
  assert.equal((await rc('inputs =\n  a\n  b')).inputs.length, 2);
  assert.deepEqual(await rc('name = a\n  port = 1\n    [headers]\n  b = c'), {
    name: 'a',
    port: 1,
    headers: { b: 'c' },
  });
  assert.match(await faultOf('name = a\n  b\nport = x'), /^\.apprc:3: port: /);
  assert.match(await faultOf('  name = a\n  b'), /^\.apprc:2: expected "key = value"/);
  assert.match(await faultOf('name =\n  "a"'), /^\.apprc:2: expected "key = value"/);
  assert.match(await faultOf('name = a\n  b # c'), /^\.apprc:2: the # may start a comment/);
});

test('YAML that only draws a warning from its parser is read', async () => {
  assert.deepEqual(
    await rc('%YAML 1.3\n%OTHER x\n---\nratio: !!float 1\nanything: !!float 2\nname: !!timestamp 2024-01-02'),
    {
      ratio: 1,
      anything: 2,
      name: '2024-01-02',
    },
  );
  const tagged = await load({ '.apprc': 'name: !env HOME' });
  assert.deepEqual([tagged.values, tagged.warnings.length], [{ name: 'HOME' }, 1]);
  assert.match(await faultOf('token: !hunter2'), /^\.apprc:1: invalid YAML: a value starts with a ! tag/);
});

test('a 0 at the very end keeps its text', async () => {
  for (const name of ['.apprc', '.apprc.toml']) assert.deepEqual(await valuesOf({ [name]: 'name = 0' }), { name: '0' });
});

test('YAML that is nothing but a mistake is not taken for an empty file', async () => {
  for (const text of [']', ']\nport: 1']) assert.match(await faultOf(text, '.apprc.yaml'), /:1: invalid YAML/);
});

test('strict JSON and JSON with a comment give the same values and lines', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }),
      fc.constantFrom(0, 1, '\t'),
      async (anything, indent) => {
        const text = JSON.stringify({ anything, port: 'x' }, undefined, indent);
        const read = async (content) => {
          const { errors } = await load({ '.apprc.json': content });
          const { values } = await load({ '.apprc.json': content }, { argv: ['--port=1'] });
          return { errors, values };
        };
        assert.deepEqual(await read(text), await read(`${text} // note`));
      },
    ),
    { seed: 12, numRuns: 40 },
  );
});

test.run();
