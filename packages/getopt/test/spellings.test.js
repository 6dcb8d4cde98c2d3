import assert from 'node:assert/strict';
import { config, env } from '@alces/config';
import { ArrayOf, Bool, Enum, Int, RecordOf, Str, subtype, Union } from '@alces/types';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { folderWith } from '../../../test/support/index.js';
import { assertHas, assertOutcomes, assertRows, classWith, described, optionsOf } from './support.js';

test('shortcuts give fixed values, and the last flag wins', async () => {
  const App = classWith({
    timeout: { isa: Int, default: 2000, cli: { shortcuts: { 'no-timeout': 0 } } },
    stdin: { isa: Bool, cli: { shortcuts: { I: false } } },
    v: { isa: Int, cli: { count: true, shortcuts: { q: 0, debug: 5 } } },
    kind: { isa: ArrayOf(Str), cli: { shortcuts: { all: ['a', 'b'] } } },
  });
  const timeout = 2000;
  await assertOutcomes(App, [
    ['--timeout 5 --no-timeout', { timeout: 0 }],
    ['--noTimeout --timeout 5', { timeout: 5 }],
    ['--stdin -Iv', { timeout, stdin: false, v: 1 }],
    ['-vvq', { timeout, v: 0 }],
    ['--debug -v', { timeout, v: 6 }],
    ['--kind c --all', { timeout, kind: ['a', 'b'] }],
    ['--all --kind c', { timeout, kind: ['c'] }],
    ['--no-timeout=1', '--no-timeout takes no value'],
    ['--no-timout', 'unknown option --no-timout (did you mean --no-timeout?)'],
  ]);
  const options = optionsOf(App);
  assertHas(options['--no-timeout'], {
    shortcutOf: '--timeout',
    value: 'none',
    default: undefined,
    description: 'Same as --timeout=0',
  });
  assertHas(options['-I'], { attribute: 'stdin', negatable: false, description: 'Same as --no-stdin' });
  assert.throws(() => classWith({ a: { cli: { shortcuts: { b: 1 } } }, b: {} }).meta.seal(), { code: 'flag-clash' });
});

test('a bare flag gives its value, and takes the next word only if it is a choice', async () => {
  const App = classWith({
    color: { isa: Enum('always', 'never'), cli: { bare: 'always' } },
    jobs: { isa: Int, cli: { bare: 0, aliases: 'j' } },
    file: { isa: Str, cli: { positional: true } },
  });
  const warned = '--jobs does not take the next word as its value (to give that text as the value, write --jobs=4)';
  await assertOutcomes(App, [
    ['--color --jobs', { color: 'always', jobs: 0 }],
    ['--color=never -j4', { color: 'never', jobs: 4 }],
    ['--color never', { color: 'never' }],
    ['--color a', { color: 'always', file: 'a' }],
    ['--color=never --color', { color: 'always' }],
    ['a -j 4', { jobs: 0, file: 'a', extra: ['4'], warned }],
    ['--color=', /^--color: expected one of/],
  ]);
  assertHas(optionsOf(App)['--color'], { value: 'optional', bare: 'always', negatable: false });
  assert.throws(() => classWith({ a: { isa: Bool, cli: { bare: true } } }).meta.seal(), { message: /takes a value/ });
});

test('a union with a boolean is a switch that may take a value', async () => {
  for (const isa of [
    Union(Bool, Enum('auto')),
    z.union([z.boolean(), z.literal('auto')]),
    described(v.union([v.boolean(), v.literal('auto')])),
    type("boolean | 'auto'"),
  ]) {
    const App = classWith({
      color: { isa, cli: { aliases: 'c' } },
      v: { isa: Bool },
      file: { cli: { positional: true } },
    });
    await assertOutcomes(App, [
      ['--color', { color: true }],
      ['--no-color', { color: false }],
      ['--color=auto', { color: 'auto' }],
      ['--color auto', { color: 'auto' }],
      ['--color off', { color: false }],
      ['--color a -cv', { color: true, v: true, file: 'a' }],
      ['-cauto', { color: 'auto' }],
      ['--color=atuo', /did you mean "auto"/],
      ['--no-color=1', '--no-color takes no value'],
    ]);
    const option = optionsOf(App)['--color'];
    assertHas(option, { value: 'optional', negatable: true, bare: undefined });
    assert.deepEqual(option.choices.toSorted(), ['auto', 'false', 'true']);
  }
  await assertRows({ map: { isa: Union(Bool, Str) }, depth: { isa: Union(Bool, Int) }, verbose: { isa: Bool } }, [
    ['--map inline --depth -3', { map: 'inline', depth: -3 }],
    ['--map -x', { map: '-x' }],
    ['--map --verb', { map: true, verbose: true }],
    ['--depth --map -- a', { map: true, depth: true, extra: ['a'] }],
  ]);
  await assertRows({ limit: { isa: z.union([z.literal(false), z.int()]) } }, [
    ['--no-limit', { limit: false }],
    ['--limit', '--limit needs a value'],
  ]);
});

test('--no- empties a list or a record, over the default and other sources', async () => {
  const App = classWith({
    tag: { isa: ArrayOf(Str), default: ['default'], merge: 'append' },
    define: { isa: RecordOf(Int), default: { a: 1 } },
  }).with(config('app'), env('APP'));
  const sources = { cwd: folderWith({ '.apprc': 'tag: [file]\ndefine: { b: 2 }' }), env: { APP_TAG: 'env' } };
  await assertOutcomes(App, [
    ['--no-tag --no-define', { tag: [], define: {} }],
    ['--tag a', { tag: ['file', 'env', 'a'], define: { a: 1, b: 2 } }, sources],
    ['--tag a --no-tag --no-define', { tag: [], define: {} }, sources],
    ['--no-tag --tag b --tag c --no-define --define c=3', { tag: ['b', 'c'], define: { c: 3 } }, sources],
  ]);
  assertHas(optionsOf(App)['--tag'], { clearable: true, negatable: false });
});

test('a derived or yielding flag gives way to a prefix that works without it', async () => {
  const App = classWith({ tag: { isa: ArrayOf(Str) }, tagged: { isa: Bool }, tty: { isa: Bool } });
  await assertOutcomes(App, [['--no-tag', { tagged: false }]]);
  assert.equal(optionsOf(App)['--tag'].clearable, undefined);

  const quiet = { default: false, cli: { flag: 'no-input', yields: true } };
  const plugin = { name: 'quiet', extend: (meta) => meta.addAttribute('quiet', quiet, { internal: true }) };
  for (const [specs, flag, expected] of [
    [{ index: { isa: Bool } }, '--no-i', { index: false, quiet: false }],
    [{ index: { isa: Bool } }, '--no-input', { quiet: true }],
    [{ inputs: { isa: Bool } }, '--no-input', { inputs: false, quiet: false }],
    [{ noInput: { isa: Bool } }, '--no-input', { noInput: true, quiet: false }],
  ]) {
    assertHas(
      await classWith(specs)
        .with(plugin)
        .newWithOptions({ argv: [flag] }),
      expected,
    );
  }
});

test('an old name works with a warning, and is never listed or suggested', async () => {
  const App = classWith({
    store: { isa: ArrayOf(Str), renamedFrom: ['cacheRoot', 'cache'] },
    cacheSize: { isa: Int },
    color: { isa: Bool, renamedFrom: 'colour' },
  });
  await assertOutcomes(App, [
    ['--cache-root a --cacheRoot b', { store: ['a', 'b'], warned: '--cache-root: has been renamed to --store' }],
    ['--cache a', { store: ['a'], warned: '--cache: has been renamed to --store' }],
    ['--no-colour', { color: false, warned: '--colour: has been renamed to --color' }],
    ['--cach 1 --colo', { cacheSize: 1, color: true }],
    ['--cache-root a --store b', '--cache-root is the old name of --store: give only one'],
    ['--cache-rot', 'unknown option --cache-rot'],
  ]);
  assert.deepEqual(Object.keys(optionsOf(App)), ['--help', '--store', '--cache-size', '--color']);
});

test('a deprecated option works with a warning, and the model says so', async () => {
  const App = classWith({ fast: { isa: Bool, deprecated: 'use --mode' }, old: { deprecated: true } });
  await assertOutcomes(App, [
    ['--fast', { fast: true, warned: '--fast: is deprecated (use --mode)' }],
    ['', {}],
  ]);
  assert.deepEqual(
    Object.values(optionsOf(App)).map(({ deprecated }) => deprecated),
    [undefined, 'use --mode', ''],
  );
});

test('a union with a boolean takes a word that only a coercion can read', async () => {
  const fromWord = (value) => (value === 'max' ? 9 : value);
  for (const spec of [
    { isa: Union(Bool, Int), coerce: fromWord },
    { isa: subtype('Level', { as: Union(Bool, Int) }).coerceFrom(Str, fromWord) },
  ]) {
    await assertRows({ level: { ...spec, cli: { aliases: 'l' } }, v: { isa: Bool } }, [
      ['--level max', { level: 9 }],
      ['-lmax', { level: 9 }],
      ['-lv file', { level: true, v: true, extra: ['file'] }],
    ]);
  }
});

test.run();
