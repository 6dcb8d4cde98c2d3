import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { DefinitionError, UsageError } from '@alces/kernel';
import { describeOptions } from '@alces/usage';
import fc from 'fast-check';
import { test } from 'uvu';
import { z } from 'zod';
import { node, projectWith, thrownBy } from '../../../test/support/index.js';
import { assertAgrees, inPerl } from './perl/cases.js';

test('agrees with the recorded cases', () => assertAgrees(readFileSync(inPerl('describe-options.jsonl'), 'utf8'), 400));

const quiet = { name: 'app', env: {}, stdout: { write() {} } };
const parse = (rows, line = '', settings = {}) =>
  describeOptions('%c %o <file>', rows, { ...quiet, argv: line.split(' ').filter(Boolean), ...settings });
const issuesOf = (...args) => thrownBy(() => parse(...args)).message.split('\n\n')[0];

test('keys are munged as asked, and a group names its member by key', () => {
  const rows = [
    ['dry-run', ''],
    ['keep_going', ''],
    ['mode', [['List-all', '']]],
  ];
  const line = '--dry-run --keep_going --List-all';
  assert.deepEqual(parse(rows, line).values, { dryRun: true, keepGoing: true, ListAll: true, mode: 'ListAll' });
  assert.equal(parse(rows, line, { munge: 'snake' }).values.mode, 'list_all');
  assert.deepEqual(Object.keys(parse(rows, line, { munge: false }).values), [
    'dry-run',
    'keep_going',
    'List-all',
    'mode',
  ]);
});

test('names of Object.prototype are ordinary', () => {
  const rows = [
    ['__proto__=s', ''],
    ['constructor', '', { required: true }],
  ];
  const { values } = parse(rows, '--__proto__ x --constructor', { munge: false });
  assert.deepEqual(Object.entries(values), [
    ['__proto__', 'x'],
    ['constructor', true],
  ]);
  assert.equal(issuesOf(rows), '--constructor is required');
});

test('members with a dash in their names conflict, in both forms of oneOf', () => {
  const members = [
    ['ten-minute', ''],
    ['hour', ''],
  ];
  for (const row of [
    ['period', members],
    ['period', 'hidden', { oneOf: members }],
  ]) {
    assert.equal(issuesOf([row], '--ten-minute --hour'), '--ten-minute and --hour cannot be used together');
  }
  assert.equal(issuesOf([['period', members, { required: true }]]), 'one of --ten-minute, --hour is required');
});

test("does the sensible thing where Perl's module does not", () => {
  assert.deepEqual(parse([['a', '', { required: false }]]).values, {});
  assert.deepEqual(parse([['all', '']], '--ALL', { config: ['ignore_case'] }).values, { all: true });
  assert.deepEqual(
    parse(
      [
        ['m', [['get', '', { implies: 'v' }]]],
        ['v', ''],
      ],
      '--get',
    ).values,
    { get: true, v: true, m: 'get' },
  );
  assert.deepEqual(
    parse(
      [
        ['a', '', { implies: { r: 1.5 } }],
        ['r=f', ''],
      ],
      '-a -r 1.50',
    ).values,
    { a: true, r: 1.5 },
  );
  const rows = [
    ['all', '', { implies: 'dry-run' }],
    ['dry-run!', ''],
  ];
  assert.equal(issuesOf(rows, '--all --no-dry-run'), '--all implies --dry-run, but --no-dry-run was given');
});

test('isa checks and transforms, and all problems come at once', () => {
  const rows = [
    ['port=i', '', { isa: (port) => port > 0 }],
    ['tag=s', '', { isa: z.string().toUpperCase() }],
    ['n=i', '', { required: true }],
  ];
  assert.deepEqual(parse(rows, '--tag a -n1').values, { tag: 'A', n: 1 });
  assert.equal(issuesOf(rows, '--port 0'), '-n is required\n--port: expected a valid value, got 0');
  assert.equal(thrownBy(() => parse(rows, '--port 0 -n1')).code, 'validation');
  assert.equal(
    issuesOf(rows, '--prot -n x'),
    'unknown option --prot (did you mean --port?)\n-n needs an integer, got "x"',
  );
});

const TABLE = [
  ['Connection:'],
  ['server|s=s', 'Where to connect', { required: true }],
  ['port|p:i', 'Which port', { default: 79 }],
  [],
  ['cache!', 'Keep answers', { implies: { port: 80, debug: true } }],
  ['debug', 'hidden'],
  ['trace', 'Secret', { hidden: true }],
  [
    'mode',
    [
      ['get', 'Read'],
      ['set=f%', 'Write'],
    ],
    { default: 'get' },
  ],
  [{ verbatim: `  ${'x '.repeat(40)}y` }],
];
const LEADER = 'Usage: app [options] --server <text> <file>\n';
const OPTIONS = `Connection:
  -s, --server <text>  Where to connect [required]
  -p, --port[=<int>]   Which port [default: 79]

      --[no-]cache     Keep answers [implies: --port=80]
      --get            Read [default]
      --set <key=num>  Write [repeatable]
  ${'x '.repeat(40)}y
`;

test('the usage keeps the order of the rows, with text and spacers', () => {
  const { usage } = parse(TABLE, '-s x');
  assert.deepEqual([usage.leaderText, usage.optionText, usage.text], [LEADER, OPTIONS, `${LEADER}\n${OPTIONS}`]);
  assert.doesNotMatch(parse(TABLE, '-s x', { showDefaults: false }).usage.text, /default/);
  assert.equal(thrownBy(() => parse(TABLE)).message, `--server is required\n\n${usage.text.trimEnd()}`);
});

test('warn writes for its own stream, and die throws', () => {
  let written = '';
  const stderr = { isTTY: true, columns: 80, write: (text) => (written += text) };
  const { usage } = parse(TABLE, '-s x', { stderr });
  usage.warn();
  assert.ok(written.startsWith('\x1b[1m\x1b[32mUsage:'));
  const error = thrownBy(() => usage.die({ before: 'No file', after: 'Bye' }));
  assert.ok(error instanceof UsageError);
  assert.equal(error.message, `No file\n\n${usage.text}\nBye`);
  assert.equal(thrownBy(() => usage.die()).message, usage.text.trimEnd());
});

test("takes the process's arguments and the script's name", () => {
  const source = `import { describeOptions } from '@alces/usage';
    const { values, rest, usage } = describeOptions('%c %o', [['v', 'Talk']]);
    console.log(values.v, rest[0], usage.leaderText);`;
  assert.equal(
    node(['tool.mjs', '-v', 'a'], { cwd: projectWith({ 'tool.mjs': source }) }).stdout,
    'true a Usage: tool [options]\n\n',
  );
});

test("the author's mistakes are named", () => {
  for (const [rows, code, pattern] of [
    [{}, 'bad-row', /a list of rows/],
    [['v'], 'bad-row', /a row is/],
    [[['v', 1]], 'bad-row', /unlike that of "v"/],
    [[['v=x', '']], 'bad-spec', /v=x/],
    [[['v', '', { one_of: [] }]], 'bad-setting', /did you mean "oneOf"/],
    [
      [
        ['all', '', { implies: 'forse' }],
        ['force', ''],
      ],
      'bad-row',
      /did you mean "force"/,
    ],
    [
      [
        ['a-b', ''],
        ['a_b', ''],
      ],
      'flag-clash',
      /both have the key "aB"/,
    ],
  ]) {
    const error = thrownBy(() => parse(rows));
    assert.equal(error.code, code);
    assert.match(error.message, pattern);
  }
  assert.equal(thrownBy(() => describeOptions([['v', '']])).code, 'bad-setting');
});

test('any table and any words give a result or one of our errors', () => {
  const spec = fc.constantFrom('a', 'b!', 'c+', 'd=s', 'e=i@', 'f:s%', '__proto__', '', 'a|b');
  const constraints = fc.dictionary(
    fc.constantFrom('required', 'default', 'implies', 'oneOf', 'hidden'),
    fc.oneof(fc.jsonValue(), fc.constantFrom('a', true)),
    { maxKeys: 2 },
  );
  const row = fc.oneof({ arbitrary: fc.tuple(spec, fc.string(), constraints), weight: 9 }, fc.jsonValue());
  const property = fc.property(
    fc.array(row, { maxLength: 3 }),
    fc.array(fc.constantFrom('-a', '-d', 'x', '--nob')),
    (rows, argv) => {
      try {
        assert.match(parse(rows, '', { argv }).usage.text, /^Usage: app/);
      } catch (error) {
        if (!(error instanceof UsageError || error instanceof DefinitionError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a shortcircuit option with a default gets a warning', () => {
  const written = [];
  const stderr = { write: (text) => written.push(text) };
  const valuesOf = (more) =>
    describeOptions('', [['help', '', { shortcircuit: true, ...more }]], { argv: [], stderr }).values;
  assert.deepEqual([valuesOf({}), written], [{}, []]);
  assert.deepEqual(valuesOf({ default: false }), { help: false });
  assert.deepEqual(written, ['warning: --help has both shortcircuit and a default, which never short-circuits\n']);
});

test.run();
