import assert from 'node:assert/strict';
import { join } from 'node:path';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Enum, Int, Maybe, Path, RecordOf, Shape, Str, subtype, Union } from '@alces/types';
import { usage } from '@alces/usage';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { assertOutcomes, assertRows, classWith, described, outcome } from './support.js';

test('a pasted dash is an error where the word would be an option', async () => {
  const specs = {
    dryRun: { isa: Bool },
    v: { isa: Bool },
    n: { isa: Int },
    token: { isa: Str, secret: true },
    words: { isa: ArrayOf(Str), cli: { positional: true } },
  };
  const meant = (typed, flag) => `${typed} starts with a dash that is not a hyphen (did you mean ${flag}?)`;
  await assertRows(specs, [
    ...['—dry-run', '–-dry-run', '––dry‑run', '−−dry-run', '－－dry'].map((word) => [word, meant(word, '--dry-run')]),
    ['-–dry-run', /did you mean --dry-run\?/],
    ['–v', meant('–v', '-v')],
    ['–vn3', meant('–vn3', '-vn3')],
    ['—token=hunter2', meant('—token', '--token')],
    [['—', '—Anon', '—not so', '–5'], { words: ['—', '—Anon', '—not so', '–5'] }],
    ['-- —dry-run', { words: ['—dry-run'] }],
    ['--token —dry-run', { token: '—dry-run' }],
  ]);
  await assertRows(specs, [['-–dry-run', meant('-–dry-run', '--dry-run')]], { config: ['pass_through'] });
});

test('a boolean in a word of its own gets a warning when nothing takes it', async () => {
  const force = { isa: Bool, cli: { aliases: 'f' } };
  const hint = (word) => `(to give that text as the value, write --force=${word})`;
  const warned = (word) => `--force does not take the next word as its value ${hint(word)}`;
  await assertRows({ force, v: { isa: Int, cli: { count: true } } }, [
    ['--force false', { force: true, extra: ['false'], warned: warned('false') }],
    ['-vf No', { force: true, v: 1, extra: ['No'], warned: warned('No') }],
    ['--force file', { force: true, extra: ['file'] }],
    ['--force=true false', { force: true, extra: ['false'] }],
    ['--force -- false', { force: true, extra: ['false'] }],
    ['-v 1', { v: 1, extra: ['1'] }],
  ]);
  await assertRows({ force, word: { cli: { positional: true } } }, [['--force false', { force: true, word: 'false' }]]);
  await assertRows({ force }, [['--force false', `unexpected argument "false" ${hint('false')}`]], { strict: true });
});

test('a declared option after -- gets a warning when nothing takes it', async () => {
  const specs = { json: { isa: Bool }, token: { secret: true }, id: { isa: Int, cli: { positional: true } } };
  const warned = (flag) =>
    `${flag} is not read as an option, because it comes after -- (put it before --, or leave -- out)`;
  await assertRows(specs, [
    ['-- 7 --json', { id: 7, extra: ['--json'], warned: warned('--json') }],
    ['-- 7 --token=x', { id: 7, extra: ['--token=x'], warned: warned('--token') }],
    ['-- 7 --other --js', { id: 7, extra: ['--other', '--js'] }],
  ]);
  await assertRows(specs, [['-- 7 --token=x', warned('--token')]], { strict: true });
  await assertRows(specs, [['7 -- --json', { id: 7, extra: ['--', '--json'] }]], { config: ['pass_through'] });
  await assertRows({ json: { isa: Bool }, file: { cli: { positional: true } } }, [['-- --json', { file: '--json' }]]);
});

test('the name of an attribute that is no option is not a prefix of another', async () => {
  const deleteAll = { isa: Bool, cli: true };
  const rows = [
    ['--delete', '--delete cannot be set by a flag'],
    ['--no-delete', '--no-delete cannot be set by a flag'],
    ['--delete-a', { deleteAll: true }],
  ];
  await assertRows({ delete: { isa: Bool, cli: false }, deleteAll }, rows);
  await assertRows({ delete: { isa: Bool }, deleteAll }, rows, { explicit: true });
  await assertRows({ _delete: {}, deleteAll }, [['--delete', { deleteAll: true }]]);
});

test('under pass_through a word passes whole unless it reads whole', () =>
  assertRows(
    { v: { isa: Bool }, n: { isa: Int }, o: { isa: Str }, tag: { isa: ArrayOf(Str) }, db: { isa: Shape({ a: Str }) } },
    [
      ['-hide_banner -nostdin -vcodec', { extra: ['-hide_banner', '-nostdin', '-vcodec'] }],
      ['-vn3v -vofile', { v: true, n: 3, o: 'file' }],
      ['--no-tag --db.a=1', { extra: ['--no-tag', '--db.a=1'] }],
    ],
    { config: ['pass_through'] },
  ));

test('-V is met with --version, and not with -v', async () => {
  const App = classWith({ v: { isa: Bool } });
  const { stderr } = await capture(App.with(usage({ version: '1' })), { argv: ['-V'] });
  assert.match(stderr, /unknown option -V \(did you mean --version\?\)/);
  await assertOutcomes(App, [['-V', 'unknown option -V (did you mean -v?)']]);
});

test('a mapped type is read by its spec as a member too', async () => {
  const Octal = subtype('Octal', { as: Int });
  const [zod, valibot, ark] = [z.int(), v.pipe(v.number(), v.integer(), v.title('Octal')), type('number.integer >= 0')];
  for (const [Mapped, either, list] of [
    [Octal, Union(Octal, Enum('keep')), ArrayOf(Maybe(Octal))],
    [zod, z.union([zod, z.literal('keep')]).optional(), z.array(zod)],
    [described(valibot), described(v.union([valibot, v.literal('keep')])), described(v.array(valibot))],
    [ark, ark.or("'keep'"), ark.array()],
  ]) {
    const specs = { mode: { isa: either }, modes: { isa: list }, port: { isa: z.array(z.int()) } };
    await assertRows(
      { ...specs, word: { isa: either, cli: { positional: true } } },
      [
        ['--mode 0755 0x10', { mode: 493, word: 16 }],
        ['--mode keep keep', { mode: 'keep', word: 'keep' }],
        ['--modes 010 --modes 10 --port 010', { modes: [8, 10], port: [10] }],
        ['--mode 089', '--mode needs an integer, got "089"'],
      ],
      { specs: [[Mapped, '=o']] },
    );
  }
  const nested = { file: { isa: Shape({ mode: Octal }) } };
  await assertRows(nested, [['--file.mode 0755', { file: { mode: 493 } }]], { specs: [[Octal, '=o']] });
});

test('a list that is mapped to =s gets its coercion from text', async () => {
  const Results = subtype('Results', { as: ArrayOf(Int) }).coerceFrom(Str, (text) => text.split(',').map(Number));
  const Names = subtype('Names', { as: ArrayOf(Str) }).coerceFrom(Str, (text) => text.split(','));
  const Plain = subtype('Plain', { as: ArrayOf(Int) });
  const Piped = z.string().transform((text) => text.split(',').map(Number));
  await assertRows(
    { results: { isa: Results }, names: { isa: Names, coerce: true }, plain: { isa: Plain }, piped: { isa: Piped } },
    [
      ['--results 1,2 --names a,b', { results: [1, 2], names: ['a', 'b'] }],
      ['--plain 1 --piped 1,2', { plain: [1], piped: [1, 2] }],
      ['--results 1,x', /^--results: expected an integer/],
    ],
    { specs: [Results, Names, Plain, Piped].map((isa) => [isa, '=s']) },
  );
});

test('~ is home in a path that the shell has not seen the start of', async () => {
  const specs = {
    out: { isa: Path, cli: { aliases: 'o' } },
    name: { isa: Str },
    dirs: { isa: ArrayOf(Path), cli: { split: true } },
    map: { isa: RecordOf(Path) },
    db: { isa: Shape({ file: Path }) },
    file: { isa: Path, cli: { positional: true } },
  };
  const [HOME, x] = ['/home/me', join('/home/me', 'x')];
  for (const [argv, expected] of [
    ['--out=~/x --name=~/x', { out: x, name: '~/x' }],
    ['-o~/x --db.file=~/x', { out: x, db: { file: x } }],
    ['--out ~/x ~/x', { out: '~/x', file: '~/x' }],
    ['--out ~/x --out=~/x', { out: x }],
    ['--out=~you/x', { out: '~you/x' }],
    ['--dirs ~/a,~/x --map k=~/x', { dirs: ['~/a', x], map: { k: x } }],
  ]) {
    assert.deepEqual(await outcome(specs, argv, {}, { env: { HOME } }), expected);
  }
});

test('under pass_through a word reads whole by a coercion, and with a number left out', async () => {
  const inBytes = (value) => (/^\d+k$/.test(value) ? Number.parseInt(value, 10) * 1024 : value);
  const Size = subtype('Size', { as: Int }).coerceFrom(Str, inBytes);
  const specs = { s: { isa: Int, coerce: inBytes }, l: { isa: ArrayOf(Size) }, v: { isa: Int, cli: { spec: ':+' } } };
  await assertRows(
    specs,
    [
      ['-s1k -l2k -vv', { s: 1024, l: [2048], v: 2 }],
      ['-vs1k', { v: 1, s: 1024 }],
      ['-strict -loop -vx', { extra: ['-strict', '-loop', '-vx'] }],
    ],
    { config: ['pass_through'] },
  );
});

test('a list that is mapped to =s reaches the attribute’s own coercion as a list', async () => {
  const Names = subtype('Names', { as: ArrayOf(Str) }).coerceFrom(Str, (text) => text.split(','));
  const names = { isa: Names, coerce: (list) => list.map((name) => name.toUpperCase()), cli: { spec: '=s' } };
  await assertRows({ names }, [['--names ann', { names: ['ANN'] }]]);
});

test.run();
