import assert from 'node:assert/strict';
import { command, commands } from '@alces/commands';
import { config, env } from '@alces/config';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { man, manPage, manPages } from '@alces/man';
import { Int, Str } from '@alces/types';
import { usage } from '@alces/usage';
import fc from 'fast-check';
import { marked } from 'marked';
import { test } from 'uvu';
import { needing, run, thrownBy } from '../../../test/support/index.js';

const date = '2024-05-31';
const program = (settings, specs = {}, ...plugins) =>
  Base.with(usage({ name: 'app', ...settings }), man({ date }), ...plugins).has(specs);
const ask = (App, line, options) => capture(App, { argv: line.split(' '), ...options });
const headings = (roff) => roff.match(/(?<=^\.SH ).*/gm).map((name) => name.replaceAll('"', ''));
const lint = (input) =>
  assert.deepEqual(run('mandoc', ['-Tlint'], { input }), { code: 0, stdout: '', stderr: '' }, input);

function groff(input, columns = 200) {
  const { stdout, stderr } = run('groff', ['-man', '-Tutf8', '-ww', `-rLL=${columns}n`, '-P-cbou'], { input });
  assert.equal(stderr, '');
  return stdout;
}

const PROSE = `Does **much**. See [this](https://example.com/a-b).

## Examples

\`\`\`sh
.dot\tC:\\new

'quote
\`\`\`

## Tuning "fine"

9. one

   more
   - inner
10.

> quoted

| A | B |
|---|---|
| a | b |

| A | B | C |
|---|---|---|
| a | \\| b | c |

### Deep

#### Deeper

*Text* with \`code\` and \`\` \`ticks\` \`\`.
`;
const Rich = program(
  { abstract: 'Do things', description: PROSE, version: '1.0', license: 'MIT' },
  {
    to: { isa: Str, required: true, documentation: `Where to.\n\n  Really. ${'A long sentence. '.repeat(12)}` },
    token: { isa: Str, secret: true, default: 'hunter1' },
    debug: { isa: Int, cli: { hidden: true } },
    file: { isa: Str, documentation: '日本語の説明です。'.repeat(12), cli: { positional: true } },
  },
  config('app'),
  env('APP'),
);

test('a page has the usual sections in the usual order, and nothing hidden or secret', async () => {
  const roff = await manPage(Rich);
  const usual = [
    'NAME',
    'SYNOPSIS',
    'DESCRIPTION',
    'ARGUMENTS',
    'OPTIONS',
    'TUNING \\(dqFINE\\(dq',
    'ENVIRONMENT',
    'FILES',
    'EXIT STATUS',
    'EXAMPLES',
    'LICENSE',
  ];
  assert.deepEqual(headings(roff), usual);
  assert.ok(roff.startsWith('.TH "APP" 1 2024-05-31 "app 1.0"\n'));
  assert.doesNotMatch(roff, /hunter|debug/i);
});

needing(
  test,
  'mandoc',
  'groff',
)('mandoc finds no fault, and groff shows the text', async () => {
  for (const App of [Rich, program(), Todo]) for (const { text } of await manPages(App)) lint(text);
  const shown = groff(await manPage(Rich), 78);
  for (const part of [
    'app - Do things',
    'app [options] --to <text> [file]',
    'this <https://example.com/a-b>.',
    ".dot    C:\\new\n\n           'quote",
    'C: c',
    '日本語',
  ]) {
    assert.ok(shown.includes(part), `${part}\n${shown}`);
  }
});

const awkward = fc.string({
  unit: fc.constantFrom(...'.\'"\\-`^~ ef&*_[]()<>#!|:1+=é', '\\fB', '.SH', 'C:\\new'),
  minLength: 1,
});
const samples = ['.SH x', "'x", 'C:\\new', ...fc.sample(awkward, { seed: 1, numRuns: 400 })]
  .map((text) => text.trim())
  .filter(Boolean);
const Awkward = program({}, Object.fromEntries(samples.map((documentation, at) => [`o${at}`, { documentation }])));

needing(
  test,
  'mandoc',
  'groff',
)("the author's text stays text in roff", async () => {
  const roff = await manPage(Awkward);
  lint(roff);
  const shown = Array.from(groff(roff).matchAll(/--o\d+ <value>\n +(.*)/g), ([, text]) => text);
  assert.deepEqual(shown, samples);
});

test("the author's text stays text in Markdown", async () => {
  const html = marked.parse(await manPage(Awkward, { format: 'markdown' }));
  const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  const shown = Array.from(html.matchAll(/--o\d+ &lt;value&gt;<\/code>: (.*)<\/li>/g), ([, text]) => text);
  assert.deepEqual(
    shown,
    samples.map((text) => text.replace(/[&<>"']/g, (char) => entities[char])),
  );
});

needing(test, 'mandoc')('any prose gives a clean page', async () => {
  const piece = fc.constantFrom(
    '\n',
    '\n\n',
    '\n## ',
    '\n### ',
    '\n#### ',
    '\n- ',
    '\n1. ',
    '\n> ',
    '\n```\n',
    '    ',
    '\na|b\n-|-\n',
    '*',
    '`',
    '.',
    ' ',
    '\t',
    '\x1b',
    '\ud800',
    'a',
  );
  const property = fc.asyncProperty(fc.string({ unit: piece, maxLength: 25, size: 'max' }), async (description) => {
    lint(await manPage(program({ description }, { a: { documentation: description } })));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('Markdown prose comes out meaning the same', async () => {
  const body = PROSE.slice(PROSE.indexOf('9. one'));
  const page = await manPage(program({ description: `## Notes\n\n${body}` }), {
    format: 'markdown',
    sections: 'NOTES',
  });
  const html = (markdown) => marked.parse(markdown).replace(/<\/?p>|\n/g, '');
  assert.equal(html(page.slice(page.indexOf('9. one'))), html(body));
  assert.match(
    await manPage(Rich, { format: 'markdown' }),
    /^# app\(1\)\n.*\*\*much\*\*\. See \[this\]\(<https:.*```sh\n\.dot/s,
  );
});

test('--man prints the source, or plain text without a terminal, whatever else is missing', async () => {
  for (const [line, format] of [
    ['--man=roff', 'roff'],
    ['--man markdown', 'markdown'],
    ['--man', 'text'],
    ['--man a.txt', 'text'],
  ]) {
    assert.deepEqual(await ask(Rich, line), { code: 0, stdout: await manPage(Rich, { format }), stderr: '' });
  }
  assert.match((await ask(Rich, '--man')).stdout, /^NAME\n {4}app - Do things\n\nSYNOPSIS\n {4}app /);
  assert.match(
    (await ask(Rich, '--man=pdf')).stderr,
    /^error: --man: expected one of roff, markdown, text, got "pdf"\n\nUsage/,
  );
});

test("an author's own --man wins", async () => {
  const { man } = await program({}, { man: { isa: Str } }).newWithOptions({ argv: ['--man', 'x'] });
  assert.equal(man, 'x');
});

test('the date is the setting, or SOURCE_DATE_EPOCH, or today', async () => {
  const Undated = Base.with(man({ section: '8x', manual: 'Tools' }));
  const header = async (epoch) =>
    (await ask(Undated, '--man=roff', { env: { SOURCE_DATE_EPOCH: epoch } })).stdout.split('\n')[0];
  assert.equal(await header('86399'), '.TH "PROGRAM" 8x 1970-01-01 "program" "Tools"');
  assert.match(await header(''), / 20\d\d-\d\d-\d\d /);
  assert.match(await manPage(Rich, { env: { SOURCE_DATE_EPOCH: '0' } }), / 2024-05-31 /);
  await assert.rejects(
    manPage(Undated, { env: { SOURCE_DATE_EPOCH: 'soon' } }),
    /SOURCE_DATE_EPOCH: expected the seconds/,
  );
});

test("patterns choose sections, and the author's EXIT STATUS replaces ours", async () => {
  assert.deepEqual(headings(await manPage(Rich, { sections: ['E*', '!ENV*'] })), ['NAME', 'EXIT STATUS', 'EXAMPLES']);
  const text = await manPage(program({ description: 'Counts. Fast.\n\n# Exit status\n\nAlways 0.' }), {
    format: 'text',
  });
  assert.match(text, /^NAME\n {4}app - Counts\n.*\nEXIT STATUS\n {4}Always 0.\n$/s);
});

const Add = Base.with(command({ abstract: 'Add a task', description: '# Examples\n\n    todo add milk' })).has({
  priority: { isa: Int, default: 2 },
});
const Todo = program(
  { name: 'todo', abstract: 'Keep tasks', version: '3' },
  { file: { isa: Str } },
  env('TODO'),
  commands(
    { add: async () => Add, tag: { commands: { new: Add } }, old: { load: Add, hidden: true } },
    { builtIns: { help: false, commands: false } },
  ),
);

test("an app's page covers every visible command", async () => {
  const { stdout } = await ask(Todo, '--man');
  assert.match(
    stdout,
    /COMMAND REFERENCE\n {2}todo add\n {4}Add a task\n.*--priority <int>.*todo add milk\n\n {2}todo tag\n.* {2}todo tag new\n/s,
  );
  assert.equal(stdout.match(/--file <text>/g).length, 1);
  assert.match(stdout, /\n {4}TODO_PRIORITY +Sets --priority of todo add\.\n/);
  assert.doesNotMatch(stdout, /\bold\b/);
});

test('each command has its own page', async () => {
  const pages = await manPages(Todo);
  assert.deepEqual(
    pages.map(({ file }) => file),
    ['todo.1', 'todo-add.1', 'todo-tag.1', 'todo-tag-new.1'],
  );
  const { stdout } = await ask(Todo, 'tag new --man=roff');
  assert.equal(stdout, pages[3].text);
  assert.match(stdout, /\n\.SH "OPTIONS"\n\.TP\n/);
  assert.equal(await manPage(Todo, { path: ['tag', 'new'] }), stdout);
  assert.match(
    stdout,
    /^\.TH "TODO\\-TAG\\-NEW" 1 2024-05-31 "todo 3"\n.*Add a task.*SEE ALSO"\n\\fBtodo\\-tag\\fR\(1\)\n$/s,
  );
});

test('an empty list of sections means all', async () => {
  assert.equal(await manPage(Rich, { sections: [] }), await manPage(Rich));
});

test('required options stay in the one list, and no heading repeats OPTIONS', async () => {
  const roff = await manPage(Rich);
  assert.deepEqual(roff.match(/(?<=^\.SS ).*/gm), ['"General options"', '"Deep"']);
  assert.match(roff, /"OPTIONS"\n\.TP\n\\&\\fB\\-\\-to.*\[required\].*\\-\\-token/s);
});

needing(test, 'groff')('a short name does not run into its text', async () => {
  const App = program({}, {}, commands({ go: Add, remove: Add, replace: Add }));
  const shown = groff(await manPage(App, { sections: 'COMMANDS' }));
  assert.deepEqual(shown.match(/\w+(?=\n {14}Add a task\n)/g), ['go', 'remove', 'replace']);
});

test("another plugin's settings lie beneath the author's", async () => {
  const brand = {
    name: 'brand',
    manSettings: () => ({ manual: 'Acme', date: '2000-01-01', section: 8 }),
    usageSettings: () => ({ version: '7', headings: { general: 'Always' } }),
  };
  const roff = await manPage(program({ headings: { usage: 'Call' } }, { top: {} }, brand));
  assert.match(roff, /^\.TH "APP" 8 2024-05-31 "app 7" "Acme"\n.*\.SS "Always"/s);
});

test('showUsage({ man: true }) shows what --man does', async () => {
  const showing = (Parent, options) =>
    class extends Parent {
      run() {
        return this.showUsage({ man: true, ...options });
      }
    };
  const App = program({ abstract: 'Do things' }, { top: { documentation: 'How many' } });
  const { stdout: page } = await ask(App, '--man');
  assert.deepEqual(await capture(showing(App)), { code: 0, stdout: page, stderr: '' });
  assert.deepEqual(await capture(showing(App, { error: 'no' })), {
    code: 2,
    stdout: '',
    stderr: `error: no\n\n${page}`,
  });
  assert.throws(() => new (showing(Base.with(usage())))().run(), { code: 'missing-plugin' });
});

test('a missing description file is a warning for the user, and an error for the packager', async () => {
  const App = program({ description: new URL('gone.md', import.meta.url) }, { top: {} });
  const { code, stdout, stderr } = await ask(App, '--man');
  assert.deepEqual([code, stdout.includes('--top')], [0, true]);
  assert.match(stderr, /^warning: cannot read the description .*gone\.md: ENOENT\n$/);
  await assert.rejects(manPages(App), { code: 'unreadable-file' });
});

test('wrong settings are named', async () => {
  assert.match(thrownBy(() => man({ date: '2024-02-30' })).message, /date must be a day/);
  assert.match(thrownBy(() => man({ section: '../1' })).message, /section must be/);
  await assert.rejects(manPage(Rich, { format: 'pdf' }), /format must be one of/);
  await assert.rejects(manPage(Rich, { width: 0 }), /width must be/);
  await assert.rejects(manPages(), { code: 'bad-setting' });
});

test('an abbreviation does not end the first sentence', async () => {
  const page = await manPage(program({ description: 'Converts files, e.g. PNG to JPEG. It is quick.' }));
  assert.match(page, /^app \\- Converts files, e\.g\. PNG to JPEG$/m);
});

test.run();
