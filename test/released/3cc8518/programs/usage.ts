// Help may be reworded, so these look only for the author's own words, and for what a setting changes.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandModel } from '@alces/getopt';
import { Base, UsageError } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { Int, PositiveInt, Str } from '@alces/types';
import {
  type Block,
  type DescribeSettings,
  describeOptions,
  formatBlocks,
  helpPage,
  type OptionRow,
  type Section,
  type Span,
  sectionsOf,
  type UsageScreen,
  type UsageSettings,
  usage,
} from '@alces/usage';
import {
  assertHas,
  check,
  folderWith,
  line,
  mistakeIn,
  rejectionOf,
  sink,
  thrownBy,
  typed,
  untyped,
  words,
} from './support/checks.js';

const description = 'OPENING words.\n\n## Calls\n\n    %c CALLFORM\n\n## Internals\n\nINNARDS';

class Pack extends Base.with(usage({ name: 'pack', version: '1.2.0', license: 'MIT', abstract: 'BRIEF' })).has({
  zeta: { isa: Int, default: 66, documentation: 'ZETADOC' },
  alpha: { isa: Str, documentation: 'ALPHADOC and many more words, which have to be wrapped somewhere on a screen' },
  token: { isa: Str, default: 'hunter2', secret: true },
}) {
  run() {}
}

const ESCAPE = '\x1b[';

check('--help, --version and a usage error', async () => {
  const help = await capture(Pack, { argv: ['--elbow', '--help'] });
  assertHas(help, { code: 0, stderr: '' });
  assert.match(help.stdout, /BRIEF.*pack.*--zeta.*ZETADOC.*66/s);
  assert.doesNotMatch(help.stdout, /hunter2/);
  assert.equal(await helpPage(Pack, { path: [] }), help.stdout);
  assert.deepEqual(await capture(Pack, { argv: ['--version'] }), { code: 0, stdout: 'pack 1.2.0\n', stderr: '' });
  const wrong = await capture(Pack, { argv: ['--elbow'] });
  assert.deepEqual([wrong.code, wrong.stdout, wrong.stderr.includes('--elbow')], [2, '', true]);
  const exits: number[] = [];
  for (const text of ['--help', '--elbow']) {
    await rejectionOf(Pack.newWithOptions(line(text, { exit: (code) => exits.push(code) })));
  }
  assert.deepEqual(exits, [0, 2]);
});

check('each setting of usage()', async () => {
  const file = pathToFileURL(join(folderWith({ 'a.md': 'FROMFILE' }), 'a.md'));
  const headings = { usage: 'U1', commands: 'C1', otherCommands: 'C2', arguments: 'A1', required: 'R1', global: 'G1' };
  const cases: [UsageSettings, RegExp][] = [
    [{ name: 'RENAMED', abstract: 'OTHER' }, /OTHER.*RENAMED/s],
    [{ description }, /^(?!.*INNARDS).*OPENING/s],
    [{ description: file }, /FROMFILE/],
    [{ description, helpSections: ['Internals'] }, /^(?!.*ZETADOC).*INNARDS/s],
    [{ description, formatSections: 'Calls' }, /pack CALLFORM/],
    [{ format: '%c 100%% <x>' }, /pack 100% <x>/],
    [{ headings: { ...headings, options: 'O1' } }, /U1.*O1/s],
    [{ sort: 'declared' }, /--zeta.*--alpha/s],
    [{ sort: 'name' }, /--alpha.*--zeta/s],
    [{ sort: (a, b) => b.label.localeCompare(a.label) }, /--zeta.*--token.*--alpha/s],
    [{ width: 200 }, /ALPHADOC.*screen/],
    [{ width: 40 }, /^(?:.{0,40}\n)*$/],
    [{ unexpand: true, tabstop: 2 }, /^\t/m],
  ];
  for (const [settings, pattern] of cases) assert.match(await helpPage(Pack, settings), pattern);
  assert.notEqual(await helpPage(Pack, { headings: false }), await helpPage(Pack, { headings: true }));
  const theme = { heading: '', command: '', type: '', default: '', note: '', error: '', strong: '', emphasis: '' };
  const magenta = await helpPage(Pack, { color: 'always', theme: { ...theme, code: '', link: '', flag: 'magenta' } });
  assert.ok(magenta.includes(`${ESCAPE}35m--zeta`));
});

check('when there is colour', async () => {
  for (const [color, env, columns, expected] of [
    ['auto', {}, undefined, false],
    ['auto', {}, 80, true],
    ['auto', { NO_COLOR: '1' }, 80, false],
    ['auto', { ANSI_COLORS_DISABLED: '1' }, 80, false],
    ['auto', { TERM: 'dumb' }, 80, false],
    ['auto', { FORCE_COLOR: '1' }, undefined, true],
    ['env', {}, undefined, true],
    ['always', { NO_COLOR: '1' }, undefined, true],
    ['never', { FORCE_COLOR: '1' }, 80, false],
  ] as const) {
    const { stdout } = await capture(Pack.with(usage({ color })), { argv: ['-h'], env, columns });
    assert.equal(stdout.includes(ESCAPE), expected, JSON.stringify([color, env, columns]));
  }
});

check('render, usageSettings, usageText and showUsage', async () => {
  const render = ({ kind, command, errors, width, color, text }: UsageScreen) =>
    `${[kind, command.name, errors.length, width, color, text.length > 0]}\n`;
  class Own extends Pack {
    static usageSettings(): UsageSettings {
      return { render, width: 50 };
    }
  }
  assert.equal((await capture(Own, { argv: ['-h'] })).stdout, 'help,pack,0,50,false,true\n');
  assert.equal((await capture(Own, { argv: ['--elbow'] })).stderr, 'error,pack,1,50,false,true\n');

  const [stdout, stderr] = [sink(), sink()];
  const pack = await Pack.newWithOptions(line('', { stdout, stderr }));
  assert.match(pack.usage, /ZETADOC/);
  assert.match(pack.usageText({ abstract: 'CALLED' }), /CALLED/);
  assert.deepEqual([pack.showUsage(), stdout.text.includes('ZETADOC'), stderr.text], [0, true, '']);
  assert.deepEqual([pack.showUsage({ error: 'MINE' }), pack.showUsage({ error: 'a', exitCode: 64 })], [2, 64]);
  assert.match(stderr.text, /MINE/);
});

check('a renderer of a third party', () => {
  const text: Span[] = [{ text: 'SPAN', style: 'strong', href: 'https://example.com', whole: true }];
  const paragraph: Block = { kind: 'paragraph', text };
  const blocks: Block[] = [
    paragraph,
    { kind: 'heading', text: 'SPAN', depth: 1 },
    { kind: 'code', text: 'SPAN', language: 'sh' },
    { kind: 'synopsis', lines: [text] },
    { kind: 'terms', entries: [{ term: text, text }] },
    { kind: 'list', items: [[paragraph]], start: 1 },
    { kind: 'quote', blocks: [paragraph] },
    { kind: 'table', rows: [[text]] },
  ];
  for (const block of blocks) assert.match(formatBlocks([block], { width: 60 }), /SPAN/);
  assert.match(formatBlocks([paragraph], { indent: 3 }), /^ {3}SPAN/);
  const fallbacks: Section[] = [{ name: 'BUGS', title: 'Bugs', blocks }];
  const sections = sectionsOf(commandModel(Pack), { select: 'NAME|SYNOPSIS|OPTIONS|BUGS', fallbacks, sort: 'name' });
  assert.deepEqual(
    sections.map(({ name }) => name),
    ['NAME', 'SYNOPSIS', 'OPTIONS', 'BUGS'],
  );
});

const rows = [
  ['server|s=s', 'SERVERDOC', { required: true }],
  ['max-age=i', 'Age', { default: 60, isa: PositiveInt }],
  ['fast', 'hidden', { implies: { 'max-age': 1 } }],
  ['loud', 'Loud', { implies: 'fast', hidden: true }],
  [],
  ['HEADING'],
  [{ verbatim: 'A   B' }],
  [
    'mode',
    [
      ['get', 'Get'],
      ['delete', 'Delete'],
    ],
  ],
  ['side', 'hidden', { oneOf: [['left', 'Left']] }],
  ['help|h', 'Help', { shortcircuit: true }],
] as const satisfies readonly OptionRow[];

const quiet = { name: 'fetch', env: {}, stdout: sink(), width: 80, color: 'never' } satisfies DescribeSettings;
const describe = (text: string) => describeOptions('%c %o <key>', rows, { ...quiet, argv: words(text) });

check('describeOptions gives values and a usage', () => {
  const { values, rest, usage } = describe('-s a --delete --left key');
  assert.ok(!values.help);
  assert.deepEqual([typed<string>()(values.server), typed<number>()(values.maxAge), rest], ['a', 60, ['key']]);
  assertHas(values, { mode: 'delete', delete: true, side: 'left' });
  assert.deepEqual(describe('-sa --fast').values, { server: 'a', fast: true, maxAge: 1 });
  assert.deepEqual(describe('-h').values, { help: true });
  assert.match(usage.leaderText, /fetch.*<key>/);
  assert.match(usage.optionText, /SERVERDOC.*60.*HEADING.*A {3}B/s);
  assert.doesNotMatch(usage.text, /fast|loud/);
  const error = thrownBy(() => usage.die({ before: 'BEFORE', after: 'AFTER' }));
  assert.ok(error instanceof UsageError && error.code === 'usage');
  assert.match(error.message, /BEFORE.*SERVERDOC.*AFTER/s);

  const stderr = sink();
  const settings = { ...quiet, argv: ['--SERVER=a'], config: ['ignore_case'], showDefaults: false, stderr };
  const snake = describeOptions('%c', rows, { ...settings, munge: 'snake' });
  snake.usage.warn();
  assert.deepEqual([snake.values.max_age, /SERVERDOC/.test(stderr.text), /60/.test(stderr.text)], [60, true, false]);
  assert.equal(describeOptions('%c', rows, { ...settings, munge: false }).values['max-age'], 60);
});

for (const [code, text] of Object.entries({
  parse: '-s a --elbow',
  required: '',
  'one-of': '-s a --get --delete',
  implies: '-s a --fast --max-age 2',
  validation: '-s a --max-age 0',
})) {
  check(`the UsageError ${code}`, () => {
    const error = thrownBy(() => describe(text));
    assert.equal(error instanceof UsageError && error.code, code);
  });
}

const table = (...rows: unknown[]) => describeOptions('%c', untyped(rows), { ...quiet, argv: [] });

for (const [code, action] of Object.entries({
  'bad-setting': () => usage(untyped({ widht: 1 })),
  'bad-row': () => table(5),
  'bad-spec': () => table(['a=x', '']),
  'flag-clash': () => table(['a', ''], ['a', '']),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
