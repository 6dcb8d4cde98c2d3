import assert from 'node:assert/strict';
import { stripVTControlCharacters } from 'node:util';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { formatBlocks, helpPage, usage } from '@alces/usage';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { test } from 'uvu';

const program = (settings, specs = {}) => Base.with(usage({ name: 'app', ...settings })).has(specs);
const help = async (App, options) => (await capture(App, { argv: ['-h'], ...options })).stdout;
const paragraph = (text, look) => formatBlocks([{ kind: 'paragraph', text: [{ text }] }], look);
const widest = (text) => Math.max(...text.split('\n').map((line) => stringWidth(line)));

const Wordy = program({}, { output: { documentation: 'a '.repeat(200), cli: { aliases: 'o' } } });

test('text fills the terminal, or 72 columns', async () => {
  for (const [columns, width] of [
    [40, 40],
    [80, 80],
    [140, 140],
    [undefined, 72],
    [0, 72],
  ]) {
    assert.ok([width - 1, width].includes(widest(await help(Wordy, { columns }))), `${columns}`);
  }
});

test('COLUMNS is over the terminal and under the setting, and wraps no error in a log', async () => {
  for (const [App, columns, COLUMNS, width] of [
    [Wordy, undefined, '100', 100],
    [Wordy, 80, '50', 50],
    [Wordy, 80, '0', 80],
    [Wordy, undefined, '50x', 72],
    [Wordy.with(usage({ width: 60 })), 80, '50', 60],
  ]) {
    assert.ok([width - 1, width].includes(widest(await help(App, { columns, env: { COLUMNS } }))), COLUMNS);
  }
  const { stderr } = await capture(Wordy, { argv: ['--elbow-grease'], env: { COLUMNS: '20' } });
  assert.ok(stderr.startsWith('error: unknown option --elbow-grease\n'));
});

test('a long text is measured in pieces, none of which cuts a letter', () => {
  for (const letter of ['👨‍👩‍👧', '🇩🇪', '𠮷', '日']) {
    for (const lead of ['', 'a', 'aa', 'aaa']) {
      const term = [{ text: `${lead}${letter.repeat(150)}` }];
      const [line] = formatBlocks(
        [
          {
            kind: 'table',
            rows: [
              [term, term],
              [[], [{ text: '|' }]],
            ],
          },
        ],
        { width: 1000 },
      )
        .split('\n')
        .slice(1);
      assert.equal(line.indexOf('|'), lead.length + 302, letter);
    }
  }
  assert.equal(paragraph('𠮷'.repeat(500), { width: 20 }), `${'𠮷'.repeat(10)}\n`.repeat(50));
  assert.equal(paragraph('сло\u0301во '.repeat(4000), { width: 11 }), 'сло\u0301во сло\u0301во\n'.repeat(2000));
});

test('on a narrow screen the text goes under its option', async () => {
  assert.match(await helpPage(Wordy, { width: 40 }), /\n {2}-o, --output <value>\n {6}a a/);
});

test('one long option does not push the others aside', async () => {
  const App = program({}, { a: { documentation: 'A' }, ['b'.repeat(40)]: { documentation: 'B' } });
  assert.match(await helpPage(App), /\n {2}-a <value> {2}A\n {6}--b+ <value>\n {14}B\n/);
});

test('columns align by display width', async () => {
  const App = program(
    {},
    {
      名前: { documentation: '|日本語' },
      party: { documentation: '|🎉', cli: { placeholder: '👨‍👩‍👧' } },
      a: { documentation: '|' },
    },
  );
  const starts = (await helpPage(App)).match(/^.*\|/gm).map((line) => stringWidth(line));
  assert.deepEqual(starts, [starts[0], starts[0], starts[0]]);
});

test('Japanese breaks between letters, but not before a full stop; a URL does not break', () => {
  assert.equal(paragraph('あいう。えお「か」', { width: 6 }), 'あい\nう。え\nお\n「か」\n');
  assert.equal(paragraph('see https://example.com/long now', { width: 10 }), 'see\nhttps://example.com/long\nnow\n');
});

test('newlines, indents and tabs are kept, and other controls are escaped', () => {
  assert.equal(paragraph('a\tb\r\n  c d e\x1b[2J', { width: 12, tabstop: 4 }), 'a   b\n  c d\n  e\\u001b[2J\n');
  assert.equal(paragraph('a', { indent: 9, tabstop: 4, unexpand: true }), '\t\t a\n');
});

test('wrapping loses nothing, and a line is too long only for one word', () => {
  const text = fc.array(fc.constantFrom('a', 'bcd', ' ', ' ', '\n', '日本', '🎉', 'é', 'e\u0301'), { size: 'medium' });
  const property = fc.property(text, fc.integer({ min: 4, max: 30 }), (parts, width) => {
    const wrapped = paragraph(parts.join(''), { width });
    assert.equal(wrapped.replace(/\s/g, ''), parts.join('').replace(/\s/g, ''));
    for (const line of wrapped.split('\n')) assert.ok(stringWidth(line) <= width || !line.trim().includes(' '), line);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('colour follows the setting, the variables and the stream', async () => {
  for (const [color, columns, env, expected] of [
    ['auto', 80, {}, true],
    ['auto', undefined, {}, false],
    ['auto', 80, { NO_COLOR: '1' }, false],
    ['auto', 80, { NO_COLOR: '' }, true],
    ['auto', 80, { ANSI_COLORS_DISABLED: '1' }, false],
    ['auto', 80, { TERM: 'dumb' }, false],
    ['auto', 80, { FORCE_COLOR: '0' }, false],
    ['auto', undefined, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
    ['auto', 80, { CLICOLOR: '0' }, false],
    ['auto', undefined, { CLICOLOR: '1' }, false],
    ['auto', undefined, { CLICOLOR_FORCE: '1', CLICOLOR: '0' }, true],
    ['auto', undefined, { CLICOLOR_FORCE: '0' }, false],
    ['auto', 80, { CLICOLOR_FORCE: '1', NO_COLOR: '1' }, false],
    ['env', undefined, {}, true],
    ['env', 80, { ANSI_COLORS_DISABLED: '1' }, false],
    ['always', undefined, { NO_COLOR: '1' }, true],
    ['never', 80, { FORCE_COLOR: '1' }, false],
  ]) {
    const text = await help(program({ color }), { columns, env });
    assert.equal(text.includes('\x1b'), expected, JSON.stringify([color, columns, env]));
  }
});

test('each stream decides for itself', async () => {
  let errors = '';
  const stdout = { isTTY: true, write() {} };
  const stderr = { write: (text) => (errors += text) };
  await assert.rejects(Wordy.newWithOptions({ argv: ['-x'], env: {}, stdout, stderr, exit() {} }));
  assert.ok(errors.startsWith('error: ') && !errors.includes('\x1b'));
});

test('colour changes no layout, and a theme changes the colour', async () => {
  const coloured = await helpPage(Wordy, { color: 'always', theme: { flag: 'yellow', heading: '' } });
  assert.equal(stripVTControlCharacters(coloured), await helpPage(Wordy));
  assert.ok(coloured.includes('\nOptions:\n  \x1b[33m-o\x1b[39m, '));
});

test('the usual theme is painted as ansi-colors paints it', async () => {
  const App = program({ description: '**a** *b* `c` <https://d.example>' }, { e: { default: 1 } });
  assert.equal(await helpPage(App, { color: 'always' }), await helpPage(App, { color: 'always', theme: {} }));
});

test.run();
