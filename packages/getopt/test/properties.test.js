import assert from 'node:assert/strict';
import { formatSpec, getOptions, getopt, humanizeSpec, parseSpec } from '@alces/getopt';
import { Base, DefinitionError, UsageError } from '@alces/kernel';
import { ArrayOf, Bool, Int, RecordOf, Str } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';

const madeOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const word = madeOf(
  '-',
  '-',
  '--',
  '+',
  '=',
  ',',
  'v',
  'n',
  's',
  'D',
  'l',
  'no-',
  'name',
  '1',
  '.',
  '__proto__',
  'constructor',
  '🙂',
  '\ud83d',
  '\x1b',
  ' ',
);
const argv = fc.array(word, { maxLength: 6 });
const config = fc.shuffledSubarray([
  'bundling',
  'bundling_override',
  'bundling_values',
  'gnu_getopt',
  'pass_through',
  'require_order',
  'ignore_case_always',
  'getopt_compat',
  'prefix_pattern=-*',
]);
const pristine = Reflect.ownKeys(Object.prototype);
// biome-ignore lint/suspicious/noControlCharactersInRegex: none may reach the terminal
const CONTROL = /[\x00-\x09\x0b-\x1f]/;

test.after.each(() => assert.deepEqual(Reflect.ownKeys(Object.prototype), pristine));

test('any text is a spec that formats back to itself, or a DefinitionError', () => {
  const text = fc.tuple(
    madeOf('a', 'b', '|', '-', '?'),
    madeOf('=', ':', '!', '+', 's', 'i', '5', '-', '@', '%', '{', '{1', ',', '}', '2}'),
  );
  const check = ([names, suffix]) => {
    let spec;
    try {
      spec = parseSpec(names + suffix);
    } catch (error) {
      return assert.ok(error instanceof DefinitionError);
    }
    assert.deepEqual(parseSpec(formatSpec(spec)), spec);
    assert.match(humanizeSpec(names + suffix), /^-/);
  };
  fc.assert(fc.property(text, check), { seed: 1, numRuns: 10_000 });
});

test('getOptions gives a result for any command line', () => {
  const specs = ['v+', 'name|n:i', 's=s@{2,}', 'D|__proto__:f%', 'l|constructor!', '🙂=o'];
  const check = (words, settings) => {
    const { ok, values, errors } = getOptions(specs, { argv: words, config: settings });
    assert.equal(ok, errors.length === 0);
    for (const object of [values, values.D ?? {}]) assert.equal(Object.getPrototypeOf(object), Object.prototype);
    for (const { message } of errors) assert.doesNotMatch(message, CONTROL);
  };
  fc.assert(fc.property(argv, config, check), { seed: 1, numRuns: 10_000 });
});

test('a program gives an instance or a UsageError for any command line', async () => {
  const specs = {
    v: { isa: Int, cli: { count: true } },
    name: { isa: Str, cli: { aliases: ['n'] } },
    s: { isa: ArrayOf(Int), cli: { split: true } },
    D: { isa: RecordOf(ArrayOf(Str)), cli: { split: true } },
    l: { isa: Bool },
    rest: { isa: RecordOf(Str), cli: { positional: true } },
  };
  const check = (words, settings) =>
    Base.with(getopt({ config: settings }))
      .has(specs)
      .newWithOptions({ argv: words })
      .then(
        (app) => assert.equal(Object.getPrototypeOf(app.D ?? app.rest ?? {}), Object.prototype),
        (error) => assert.ok(error instanceof UsageError && !CONTROL.test(error.message), error.stack),
      );
  await fc.assert(fc.asyncProperty(argv, config, check), { seed: 1, numRuns: 3000 });
});

test('huge command lines overflow nothing', async () => {
  const App = Base.with(getopt()).has({
    v: { isa: Int, cli: { count: true } },
    files: { isa: ArrayOf(Str), cli: { positional: true } },
  });
  const app = await App.newWithOptions({ argv: [`-${'v'.repeat(200_000)}`, ...Array(200_000).fill('x')] });
  assert.deepEqual([app.v, app.files.length], [200_000, 200_000]);
  assert.equal(
    getOptions(['v+'], { argv: [`-${'v'.repeat(200_000)}`], config: ['bundling_override'] }).values.v,
    200_000,
  );
});

test.run();
