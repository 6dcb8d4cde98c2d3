import assert from 'node:assert/strict';
import { getopt } from '@alces/getopt';
import { Base, type Io, invocationOf, originOf, type ProcessedArgv, UsageError } from '@alces/kernel';
import { type Captured, type CaptureOptions, capture } from '@alces/kernel/testing';
import { ArrayOf, BigInteger, Bool, DateTime, Enum, Int, Num, RecordOf, Str, Union, Url } from '@alces/types';
import { z } from 'zod';
import { assertHas, check, definitionCode, line, refusalOf, rejectionOf, sink, typed } from './support/checks.js';

const running = (body: (io: Io) => unknown) =>
  class extends Base {
    run(io: Io) {
      return body(io);
    }
  };

const raise = (error: unknown) => Promise.reject(error);

check('main gives the exit code', async () => {
  const Strict = Base.has({ n: { isa: Int, required: true } });
  for (const [code, body] of [
    [0, () => {}],
    [0, () => 'text'],
    [7, async () => 7],
    [1, () => 300],
    [1, () => raise(new Error('no'))],
    [2, () => raise(new UsageError('no'))],
    [1, () => new Strict(JSON.parse('{}'))],
  ] as const) {
    assert.equal((await capture(running(body))).code, code, String(body));
  }
  class Needy extends Strict {
    run() {}
  }
  assert.deepEqual([(await capture(Needy)).code, (await capture(Needy, { defaults: { n: 1 } })).code], [2, 0]);
});

check('main puts the code in process.exitCode, and prints an error to standard error', async () => {
  const [stdout, stderr, before] = [sink(), sink(), process.exitCode];
  const App = running(() => raise(new Error('the author wrote this')));
  const code = typed<number>()(await App.main({ argv: [], env: {}, stdout, stderr }));
  const after = process.exitCode;
  process.exitCode = before;
  assert.deepEqual([code, after, stdout.text], [1, 1, '']);
  assert.match(stderr.text, /the author wrote this/);
  assert.doesNotMatch(stderr.text, /^ +at /m);
  assert.match((await capture(App, { env: { ALCES_DEBUG: '1' } })).stderr, /^ +at /m);
});

check('run gets the io that capture was given', async () => {
  const App = running(async ({ argv, env, cwd, script, stdin, stdout, stderr }) => {
    let input = '';
    for await (const chunk of stdin) input += chunk;
    stdout.write(JSON.stringify([argv, env, cwd, script, input, stdout.isTTY, stdout.columns]));
    stderr.write('a');
    console.error('b');
  });
  const options: CaptureOptions = { argv: ['x'], env: { A: '1' }, cwd: '/w', script: '/s', stdin: 'in', columns: 40 };
  const result: Captured = await capture(App, options);
  assert.deepEqual(result, { code: 0, stdout: '[["x"],{"A":"1"},"/w","/s","in",true,40]', stderr: 'ab\n' });
});

class Tool extends Base.with(getopt()).has({
  a: { isa: Int, default: 1 },
  b: { isa: Int, default: 1 },
  c: { isa: Int, default: 1 },
  file: { isa: Str, cli: { positional: true } },
  map: { isa: RecordOf(Int), default: { x: 1 } },
  list: { isa: ArrayOf(Int), default: [1] },
}) {}

check('newWithOptions merges by rank and keeps origins', async () => {
  const defaults = { a: 2, b: 2, map: { y: 2 }, list: [2] };
  const tool = typed<Tool>()(await Tool.newWithOptions(line('-a 3 f --map z=3 --list 3', { defaults })));
  assert.deepEqual(tool.getAttributes(), { a: 3, b: 2, c: 1, file: 'f', map: { x: 1, y: 2, z: 3 }, list: [3] });
  const kinds = (['a', 'b', 'c', 'file'] as const).map((name) => originOf(tool, name)?.kind);
  assert.deepEqual(kinds, ['flag', 'defaults', 'default', 'argument']);
  assert.equal(originOf(tool, 'a')?.name, '-a');
  assertHas(invocationOf(tool), { instance: tool, entry: 'newWithOptions' });
  assert.deepEqual([invocationOf(new Tool()), originOf(new Tool(), 'a')], [undefined, undefined]);
  const error = await rejectionOf(Tool.newWithOptions(line('', { defaults: { none: 1 } })));
  assert.equal(definitionCode(error), 'no-such-attribute');
});

check('processArgv stops before constructing', async () => {
  const { values, argv, extraArgv, invocation }: ProcessedArgv = await Tool.processArgv(line('-a 3 f g'));
  assertHas(values, { a: 3, file: 'f' });
  assert.deepEqual([argv, extraArgv], [['-a', '3', 'f', 'g'], ['g']]);
  assertHas(invocation, { entry: 'processArgv', instance: undefined });
});

const Typed = Base.with(getopt()).has({
  str: { isa: Str },
  int: { isa: Int },
  num: { isa: Num },
  bool: { isa: Bool },
  big: { isa: BigInteger },
  date: { isa: DateTime },
  url: { isa: Url },
  choice: { isa: Enum(1, 'two') },
  either: { isa: Union(Int, Str) },
  zod: { isa: z.number() },
  plain: { default: 0 },
  free: {},
  length: { isa: Int, coerce: (value: unknown) => (typeof value === 'string' ? value.length : Number(value)) },
});

check('text is read by the type, and never by its looks', async () => {
  for (const [name, text, value] of [
    ['str', '007', '007'],
    ['int', '-010', -10],
    ['num', '1e3', 1000],
    ['num', '.5', 0.5],
    ['bool', 'YES', true],
    ['bool', 'off', false],
    ['big', '9007199254740993', 9007199254740993n],
    ['date', '2024-01-31', new Date('2024-01-31')],
    ['url', 'https://example.com/a', new URL('https://example.com/a')],
    ['choice', '1', 1],
    ['either', '5', 5],
    ['either', '5x', '5x'],
    ['zod', '2.5', 2.5],
    ['plain', '4', 4],
    ['free', '4', '4'],
    ['length', 'abc', 3],
  ] as const) {
    assert.deepEqual((await Typed.newWithOptions(line(`--${name}=${text}`)))[name], value, `${name} ${text}`);
  }
  for (const text of ['--int=1x', '--int=9007199254740993', '--num=1,5', '--choice=3', '--date=2023-02-30']) {
    assert.deepEqual(await refusalOf(Typed.newWithOptions(line(text))), ['invalid'], text);
  }
});
