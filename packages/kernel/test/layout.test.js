import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const filesIn = (room) =>
  readdirSync(new URL(`../src/${room}`, import.meta.url), { recursive: true }).filter((name) => name.endsWith('.ts'));
const sourceOf = (room) =>
  filesIn(room)
    .map((name) => read(`../src/${room}/${name}`))
    .join('');
const importsOf = (room) =>
  Array.from(sourceOf(room).matchAll(/^import (?!type )[^;]*'([^']+)';/gm), ([, path]) => path);

test('the core has at most 1,200 lines', () => {
  const lines = sourceOf('core').split('\n').length - 1;
  assert.ok(lines <= 1200, `it has ${lines}`);
});

// The aim is 4,000. Lower this figure whenever the kernel shrinks.
test('the kernel does not grow', () => {
  const lines = sourceOf('.').split('\n').length - 1;
  assert.ok(lines <= 4878, `it has ${lines} lines: make the feature a plugin`);
});

test('at run time the core needs only errors, tapable and the shared helpers', () => {
  const outside = (room, allowed) => importsOf(room).filter((path) => !allowed.test(path));
  assert.deepEqual(outside('core', /^(?:\.\/|\.\.\/errors\/|tapable\/|alces-internal\/)/), []);
  assert.deepEqual(outside('errors', /^(?:\.\/|alces-internal\/(?:plain|schema)$)/), []);
  assert.deepEqual(importsOf('typing'), []);
});

test('the manual walks through each file of the core', () => {
  const page = read('../../../docs/architecture.md');
  assert.deepEqual(
    filesIn('core').filter((name) => !page.includes(`core/${name}`)),
    [],
  );
});

test.run();
