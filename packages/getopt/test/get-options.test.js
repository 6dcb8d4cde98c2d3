import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { getOptions, optionParser } from '@alces/getopt';
import { test } from 'uvu';
import { assertAgrees, inPerl, parse } from './perl/cases.js';

test('agrees with the recorded cases', () => assertAgrees(readFileSync(inPerl('getopt-long.jsonl'), 'utf8'), 2500));

// Each row: config, specs, argv, values, then the rest and the kinds of error if there are any.
const DEPARTURES = [
  ['', 'f=f', '--f 1x5 --f 1,5', {}, [], ['invalid-value', 'invalid-value']],
  ['', 'f=f', '--f 1.', { f: 1 }],
  ['', 'n=o m=o', '--n -0 --m -017', { n: 0, m: -15 }],
  ['', 'n=i', '--n 5\n', {}, [], ['invalid-value']],
  ['', 'n=i', '--n 9007199254740993', {}, [], ['invalid-value']],
  ['gnu_compat', 'foo', '-foo', { foo: true }],
  ['gnu_getopt', 'n:5 c:+', '--n= --c --c=', { n: 5, c: 2 }],
  ['', 'd:s% v', '--d --v', { d: {}, v: true }],
  ['', 'd:i%', '--d a=x', {}, [], ['invalid-value']],
  ['bundling', 'v V', '--V', { V: true }],
  ['bundling_values', 'V=s', '-Vx', { V: 'x' }],
  ['bundling', 'X!', '--noX', { X: false }],
  ['bundling', 'v+', '-v- x -v', { v: 2 }, ['x'], ['unknown']],
  ['bundling_override', 'D=s%', '-Da=3', { D: { a: '3' } }],
  ['bundling_values', 'D=s%', '-Da=3', { D: { a: '3' } }],
  ['bundling pass_through', 'n=i', '-nx', {}, ['-nx']],
  ['pass_through', 'd=s%', '--d x', {}, ['--d', 'x']],
  ['pass_through', 'p=s@{2}', '--p x', {}, ['--p', 'x']],
  ['gnu_getopt no_gnu_getopt', 'foo', '-foo', { foo: true }],
  ['bundling', 'n=i', '-n1_000', { n: 1000 }],
  ['gnu_getopt', 'd=s%', '--d=', {}, [], ['missing-value']],
  ['', 'l:+@ m:+%', '--l --l --m a --m a', { l: [1, 2], m: { a: 2 } }],
  ['', 'p=i{2} q:s{,}', '--p 1 2 --q', { p: [1, 2], q: [] }],
  ['bundling', 'p=i@{2}', '-p1 2 3', { p: [1, 2] }, ['3']],
  ['bundling', '🙂 größe=i', '-🙂 --GRÖ 1', { '🙂': true, größe: 1 }],
];

test('does the sensible thing where Perl has a defect or a gap', () => {
  for (const [config, specs, argv, values, rest = [], kinds = []] of DEPARTURES) {
    const result = parse(specs.split(' '), argv.split(' '), config.split(' ').filter(Boolean));
    assert.deepEqual([result.values, result.rest, result.errors.map(({ kind }) => kind)], [values, rest, kinds], argv);
  }
  assert.deepEqual(parse(['v'], ['+bar'], ['bundling']).errors, [{ kind: 'unknown', option: 'bar' }]);
});

test('an optional value may be empty', () => {
  const { ok, values } = parse(['bar:s', 'n:i', 'five:5'], ['--bar=', '--n=', '--five=']);
  assert.deepEqual([ok, values], [true, { bar: '', n: 0, five: 5 }]);
  assert.deepEqual(parse(['bar=s'], ['--bar=']).errors, [{ kind: 'missing-value', option: 'bar' }]);
});

test('a first spec of punctuation lists what starts an option', () => {
  const { values, rest } = parse(['/', 'foo'], ['/foo', '-foo', '--', '/foo']);
  assert.deepEqual([values, rest], [{ foo: true }, ['-foo', '/foo']]);
  assert.deepEqual(parse(['-+/', 'a', 'b', 'c'], ['-a', '+b', '/c']).values, { a: true, b: true, c: true });
  assert.deepEqual(parse(['?', 'a'], ['-?', '-a']).values, { '?': true, a: true });
});

test('takes custom prefixes', () => {
  const windows = ['prefix_pattern=--|-|\\/', 'long_prefix_pattern=--|\\/', 'bundling'];
  assert.deepEqual(parse(['out=s', 'v'], ['/out=a', '-v', '+v'], windows), {
    ok: true,
    values: { out: 'a', v: true },
    rest: ['+v'],
    errors: [],
  });
  assert.deepEqual(parse(['v'], ['.v', 'xv', '-v'], ['prefix=.']).rest, ['xv', '-v']);
});

test('POSIXLY_CORRECT changes the defaults, and words change them back', () => {
  const env = { POSIXLY_CORRECT: '' };
  assert.deepEqual(parse(['foo'], ['a', '--foo'], [], env).rest, ['a', '--foo']);
  assert.equal(parse(['foo'], ['--fo'], ['default'], env).ok, false);
  assert.deepEqual(parse(['foo'], ['a', '--fo'], ['no_posix_default'], env).values, { foo: true });
});

test('a lone dash, auto_help and auto_version can be options', () => {
  assert.deepEqual(parse(['stdio|'], ['-', '-?', '--version'], ['auto_help', 'AutoVersion']).values, {
    stdio: true,
    help: true,
    version: true,
  });
});

test('names of Object.prototype are ordinary names', () => {
  const { values } = parse(['__proto__=s%', 'constructor+'], ['--__proto__', '__proto__=1', '--constructor']);
  assert.equal(JSON.stringify(values), '{"__proto__":{"__proto__":"1"},"constructor":1}');
});

test('errors have messages in the user’s terms', () => {
  const argv = [
    '--ver',
    '--x\x1b',
    '--quiet=1',
    '--size',
    'big',
    '--size',
    '99999999999999999999',
    '--map',
    'k',
    '--pair',
    '1',
  ];
  const { errors } = getOptions(['verbose', 'verify', 'quiet', 'size=i', 'map=s%', 'pair=f@{2}'], { argv });
  assert.deepEqual(
    errors.map(({ message }) => message),
    [
      '--ver is ambiguous: it could be --verbose or --verify',
      'unknown option --x\\u001b',
      '--quiet takes no value',
      '--size needs an integer, got "big"',
      '--size needs an integer within ±9007199254740991, got "99999999999999999999"',
      '--map needs key=value, got "k"',
      '--pair needs 2 values',
    ],
  );
});

test('a parser keeps nothing between command lines', () => {
  const parser = optionParser(['n=i@']);
  assert.deepEqual([parser(['--n=1']).values, parser(['--n=2']).values], [{ n: [1] }, { n: [2] }]);
});

test('bad specs and settings are the author’s mistakes', () => {
  for (const spec of ['a=x', 'a b', 'a!+', 'a=s{3,2}', 'a=s{0}', 'a:5{2}', 7])
    assert.throws(() => parse([spec], []), { code: 'bad-spec' });
  assert.throws(() => parse(['foo', 'Foo=s'], []), { code: 'flag-clash', message: /"foo" and "Foo=s"/ });
  assert.throws(() => parse([], [], ['bundlng']), { code: 'bad-setting', message: /did you mean "bundling"/ });
  assert.throws(() => parse([], [], ['prefix_pattern=(']), { code: 'bad-setting' });
  assert.throws(() => parse([], [], ['prefx=/']), { code: 'bad-setting', message: /did you mean "prefix"/ });
  assert.throws(() => parse([], [], 'bundling'), { code: 'bad-setting', message: /a list of words/ });
  assert.throws(() => parse([], [1]), { code: 'bad-setting' });
});

test.run();
