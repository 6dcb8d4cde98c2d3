import assert from 'node:assert/strict';
import { configSchema } from '@alces/config';
import { Base } from '@alces/kernel';
import { ArrayOf, Enum, Maybe, RecordOf, Shape, Str } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { z } from 'zod';
import { load, output, program } from './program.js';

class Login extends Base.has({ user: { isa: Str }, password: { isa: Str, secret: true, default: 'hunter2' } }) {}

test('no schema and no report holds a secret, however deep it lies', async () => {
  const WRAPS = [
    ([isa, value]) => [ArrayOf(isa), [value]],
    ([isa, value]) => [RecordOf(isa), { key: value }],
    ([isa, value]) => [Shape({ inner: isa }), { inner: value }],
    ([isa, value]) => [Maybe(isa), value],
    ([isa, value]) => [Base.has({ part: { isa, coerce: true, default: value } }), { part: value }],
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...WRAPS), { maxLength: 4 }), async (wraps) => {
      const [isa, value] = wraps.reduce((inner, wrap) => wrap(inner), [Login, { user: 'me', password: 'hunter2' }]);
      const Class = program({}, { db: { isa, coerce: true, default: value } });
      const options = { Class, argv: ['--show-config'], env: { APP_DB: JSON.stringify(value) } };
      const shown = await output({ '.apprc': JSON.stringify({ db: value }) }, options);
      assert.match(shown.stdout, /\(secret\)/);
      assert.doesNotMatch(JSON.stringify([shown, await configSchema(Class)]), /hunter2/);
    }),
    { seed: 12, numRuns: 50 },
  );
});

test("a secret's type keeps its defaults, examples and choices out of the schema", async () => {
  const marked = z.string().meta({ writeOnly: true });
  const Class = program(
    {},
    {
      a: {
        isa: z
          .string()
          .default('hunter2')
          .meta({ examples: ['hunter2'] }),
        secret: true,
      },
      b: { isa: z.object({ default: z.string().default('hunter2') }), secret: true },
      c: { isa: z.object({ key: marked }).default({ key: 'hunter2' }) },
      d: { isa: Enum('hunter2'), secret: true },
      e: { isa: Login, coerce: true, default: { user: 'me', password: 'hunter2' } },
    },
  );
  const schema = await configSchema(Class);
  assert.doesNotMatch(JSON.stringify(schema), /hunter2/);
  assert.deepEqual(
    [schema.properties.b.properties.default, schema.properties.e.default],
    [{ type: 'string' }, { user: 'me' }],
  );
});

test('a mistake has its place, and none of its text', async () => {
  const Class = program(
    {},
    {
      token: { secret: true },
      db: { isa: Login },
      keys: { isa: z.object({ a: z.string().optional() }), secret: true },
    },
  );
  const cases = [
    ['a', 'token:hunter2==', 1],
    ['a', 'token:hunter2.x=', 1],
    ['a', 'token = x\nhunter2==', 2],
    ['a', 'token:hunter2==\ntoken:hunter2==', 2],
    ['a', '[db]\npassword:hunter2==', 2],
    ['a', 'keys:\n  hunter2: x', 2],
    ['a.yaml', '{token:hunter2}', 1],
    ['a.toml', 'token = hunter2', 1],
    ['a.cjs', '\nmodule.exports = { token: x hunter2 }', 2],
    ['a.mjs', 'import "node:os";\nexport default {\n token: "" hunter2 }', 3],
    ['a.mjs', '\nexport default { token: hunter2 }', 2],
    ['a.cjs', 'module.exports = JSON.parse("{hunter2")', 1],
    ['a.cjs', 'module.exports = "hunter2"'],
  ];
  for (const [name, text, line] of cases) {
    const { errors, issues } = await load({ [name]: text }, { Class, argv: ['--config', name] });
    assert.equal(issues[0].origin.line, line, `${text}: ${errors}`);
    assert.doesNotMatch(errors.join(), /hunter2/);
  }
});

test.run();
