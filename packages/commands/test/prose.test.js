import assert from 'node:assert/strict';
import { checkCommands, command, commands } from '@alces/commands';
import { commandModel } from '@alces/getopt';
import { Base } from '@alces/kernel';
import fc from 'fast-check';
import { test } from 'uvu';

const abstractOf = (description, more) => commandModel(Base.with(command({ description, ...more }))).abstract;

test('a missing abstract comes from the Markdown', () => {
  for (const [markdown, abstract] of [
    ['Add a task. It goes last.', 'Add a task'],
    ['# add\r\n\r\nAdd a\r\ntask\r\n\r\nMore.', 'Add a task'],
    ['Read `a.json`, e.g. from **the** [web](https://example.com).', 'Read a.json, e.g. from the web'],
    ['Multiply 2 * 3 * 4\n## Examples', 'Multiply 2 * 3 * 4'],
    ['Prose first.\n\n## Name\n\ntag add - give tags. Any number.', 'give tags. Any number.'],
    ['# Synopsis\n\n```\nadd x\n```', undefined],
    ['# Only a heading', undefined],
    ['', undefined],
  ]) {
    assert.equal(abstractOf(markdown), abstract);
  }
  assert.equal(abstractOf('Prose.', { abstract: 'Given' }), 'Given');
});

test('any Markdown gives one line or none', () => {
  const piece = fc.constantFrom('# ', 'NAME', '\n', '\r\n', '`', '```', '*', '[', '](', ')', '. ', ' - ', 'word');
  const property = fc.property(fc.string({ unit: piece, maxLength: 30 }), (markdown) => {
    assert.doesNotMatch(abstractOf(markdown) ?? '', /[\r\n]/);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('a description that cannot be read leaves a gap, which checkCommands finds', async () => {
  const absent = new URL('absent.md', import.meta.url);
  assert.equal(abstractOf(absent), undefined);
  const App = Base.with(commands({ group: { description: absent, commands: {} } }));
  const { cause } = await checkCommands(App).catch((error) => error);
  assert.deepEqual(
    cause.errors.map(({ code }) => code),
    ['unreadable-file'],
  );
  assert.match(cause.errors[0].message, /absent\.md: ENOENT/);
});

test.run();
