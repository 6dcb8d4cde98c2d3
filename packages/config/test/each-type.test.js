// Each type reads the same from every format and from a variable.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { configSchema } from '@alces/config';
import {
  ArrayOf,
  Bool,
  ByteSize,
  DateTime,
  Duration,
  Enum,
  Func,
  Int,
  Path,
  RecordOf,
  Shape,
  Str,
  Union,
  Url,
} from '@alces/types';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv/dist/2020.js';
import { type } from 'arktype';
import { test } from 'uvu';
import * as v from 'valibot';
import { z } from 'zod';
import { load, output, program, valuesOf } from './program.js';

/** The runs in which each source gives `x` a text. */
const withText = (text) => [
  [{ '.apprc.json': JSON.stringify({ x: text }) }],
  [{ '.apprc.yaml': `x: ${text}` }],
  [{ '.apprc.toml': `x = "${text}"` }],
  [{ '.apprc.ini': `x = ${text}` }],
  [{}, { APP_X: text }],
];

/** The same for one key and a number. */
const withPair = (key, value) => [
  [{ '.apprc.json': JSON.stringify({ x: { [key]: value } }) }],
  [{ '.apprc.yaml': `x:\n  ${key}: ${value}` }],
  [{ '.apprc.toml': `x.${key} = ${value}` }],
  [{ '.apprc.ini': `[x]\n${key} = ${value}` }],
  [{ '.apprc.ini': `x = ${key}=${value}` }],
  [{}, { APP_X: `${key}=${value}` }],
  [{}, { APP_X: JSON.stringify({ [key]: value }) }],
];

async function gives(isa, runs, expected, options) {
  const Class = program({}, { x: { isa, ...options } });
  for (const [files, env] of runs)
    assert.deepEqual((await valuesOf(files, { Class, env })).x, expected, JSON.stringify([files, env]));
}

test('a union takes the first member that reads and accepts', async () => {
  await gives(Union(Shape({ socket: Str }), Shape({ port: Int })), withPair('port', 80), { port: 80 });
  await gives(Union(Bool, Shape({ port: Int })), withPair('port', 80), { port: 80 });
  await gives(z.union([z.object({ socket: z.string() }), z.object({ port: z.int() })]), withPair('port', 80), {
    port: 80,
  });
  await gives(Union(DateTime, Int), withText('5'), 5);
});

test('in Union(Url, Path), a path is resolved against its file, and a URL is not', async () => {
  const Class = program({}, { x: { isa: Union(Url, Path) } });
  for (const [files] of withText('data').slice(0, -1)) {
    const { values, home } = await load(files, { Class });
    assert.equal(values.x, join(home, 'project/data'));
  }
  for (const [files, env] of withText('https://a.test/b'))
    assert.equal(String((await valuesOf(files, { Class, env })).x), 'https://a.test/b');
});

test('text that a type cannot read goes to its coercion', async () => {
  await gives(Int.coerceFrom(Str, Number.parseInt), withText('30s'), 30);
  await gives(
    ArrayOf(Int).coerceFrom(Str, (text) => text.split(':').map(Number)),
    withText('10:20'),
    [10, 20],
  );
  const Address = Shape({ host: Str }).coerceFrom(Str, (text) => ({ host: new URL(text).host }));
  await gives(Address, withText('pg://db/x'), { host: 'db' });
  await gives(Address, withText('pg://db/x?ssl=1'), { host: 'db' });
  await gives(Shape({ to: Address }), [[{ '.apprc': 'x.to = pg://db' }], [{}, { APP_X__TO: 'pg://db' }]], {
    to: { host: 'db' },
  });
});

test('other libraries are read by type', async () => {
  await gives(
    toStandardJsonSchema(
      v.object({
        n: v.pipe(
          v.number(),
          v.check((n) => n > 1),
        ),
      }),
    ),
    withPair('n', 5),
    { n: 5 },
  );
  await gives(type({ '[/^n/]': 'number' }), withPair('n1', 5), { n1: 5 });
  await gives(type({ '[/^n/]': 'number[]' }), [[{ '.apprc': 'x.n1 = 1, 2' }]], { n1: [1, 2] });
});

test('durations and sizes', async () => {
  await gives(Duration, [...withText('1m30s'), [{ '.apprc': 'x = 1m 30s # why' }]], 90_000);
  await gives(ByteSize, [...withText('1.5 KiB'), [{ '.apprc': 'x: 1536' }], [{ '.apprc': 'x = 1.5KiB ; why' }]], 1536);
  const Class = program(
    {},
    { x: { isa: Duration, default: 90_000 }, size: { isa: Shape({ most: ByteSize }), default: { most: 1e7 } } },
  );
  for (const text of ['x: 500', '{"x": 500}', 'x = 500'])
    assert.match((await load({ '.apprc': text }, { Class })).errors.join(), /:1: x: .*the units are/);
  const { stdout } = await output({ '.apprc': 'x: 2s' }, { Class, argv: ['--show-config'] });
  assert.match(stdout, /^x +"2s" .*\n +overrides +"1m30s" +default\nsize\.most +"10MB" +default\n$/);
  const schema = await configSchema(Class);
  assert.deepEqual([schema.properties.x.default, schema.properties.size.default], ['1m30s', { most: '10MB' }]);
  const valid = new Ajv().compile(schema);
  assert.deepEqual(
    [{ x: '1s', size: { most: 5 } }, { x: 0 }, { x: 5 }].map((file) => valid(file)),
    [true, true, false],
  );
});

test('values from another realm are read, shown and described', async () => {
  const foreign = (code) => runInNewContext(`(${code})`);
  const loaders = { noExt: () => foreign('{ x: { a: [1] } }') };
  const Class = program(
    { loaders },
    {
      x: { isa: Shape({ a: ArrayOf(Int) }), default: foreign('{ a: [2] }') },
      when: { default: foreign('new Date(0)') },
    },
  );
  assert.deepEqual((await valuesOf({ '.apprc': '-' }, { Class })).x, { a: [1] });
  assert.match((await output({}, { Class, argv: ['--show-config'] })).stdout, /^x\.a +\[2\] .*\nwhen +"1970/);
  assert.deepEqual((await configSchema(Class)).properties.x.default, { a: [2] });
});

const Port = Shape({ port: Int });

test('text that a member without a type takes is not read as keys and values', async () => {
  const isText = (value) => typeof value === 'string';
  for (const text of ['auto', 'port=80', '{"port": 80}', '[::1]', ' '])
    await gives(Union(Port, isText), [[{}, { APP_X: text }]], text);
  await gives(Union(Enum('auto', false), Port), [[{}, { APP_X: 'auto' }]], 'auto');
  await gives(Union(Enum('auto', false), Port), [[{}, { APP_X: 'no' }]], false);
  await gives(Union(Int, Port, isText), withText('a=b'), 'a=b');
  await gives(Shape({ to: Union(Int, Port, isText) }), [[{ '.apprc': 'x.to = a=b' }]], { to: 'a=b' });
  await gives(Union(Func, Port), withPair('port', 80), { port: 80 });
});

test("a union's text goes as it is to an attribute that coerces it", async () => {
  await gives(Union(Bool, Port), [[{}, { APP_X: '{"port": 80}' }]], { port: 80 }, { coerce: JSON.parse });
  const parse = (text) => ({ port: text.length });
  await gives(Union(Bool, Port), withText('port=80'), { port: 7 }, { coerce: parse });
  await gives(Union(Bool, Port).coerceFrom(Str, parse), withText('port=80'), { port: 7 }, { coerce: true });
  await gives(Union(Bool, Port), withPair('port', 80), { port: 80 }, { coerce: false });
});

test('a coercion gets keys that the type does not have as keys', async () => {
  const translate = (given) => ({ port: Number(typeof given === 'string' ? new URL(given).port : given.listen) });
  await gives(Port, withPair('listen', 80), { port: 80 }, { coerce: translate });
  await gives(Port, withText('pg://db:80/x?ssl=1'), { port: 80 }, { coerce: translate });
  const Either = Port.coerceFrom(Str, translate).coerceFrom(RecordOf(Union(Str, Int)), translate);
  await gives(Either, withPair('listen', 80), { port: 80 });
});

test('a key that looks like no name is kept where something takes it', async () => {
  const routes = { '/api/*': 80 };
  const runs = [[{ '.apprc.json': JSON.stringify({ x: routes }) }], [{}, { APP_X: JSON.stringify(routes) }]];
  const first = (given) => ({ port: Object.values(given)[0] });
  await gives(Port, runs, { port: 80 }, { coerce: first });
  await gives(Port.coerceFrom(RecordOf(Int), first), runs, { port: 80 });
  await gives(
    Union(Port, (value) => typeof value === 'object'),
    runs,
    routes,
  );
  const { codes, errors } = await load(runs[0][0], { Class: program({}, { x: { isa: Port } }) });
  assert.deepEqual(codes, ['unknown']);
  assert.doesNotMatch(errors.join(), /api/);
});

test.run();
