import assert from 'node:assert/strict';
import { env } from '@alces/config';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { man } from '@alces/man';
import { ArrayOf, Enum, Int, Maybe, RecordOf, Shape, Str, Union } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';

const SECRET = 'hunter2';

class Login extends Base.has({
  user: { isa: Str, default: 'ada' },
  password: { isa: Str, secret: true, default: SECRET },
  realm: { isa: Enum(`${SECRET}a`, `${SECRET}b`), secret: true },
}) {}

const WRAPPERS = {
  list: ({ isa, value }) => ({ isa: ArrayOf(isa), value: [value] }),
  record: ({ isa, value }) => ({ isa: RecordOf(isa), value: { key: value } }),
  shape: ({ isa, value }) => ({ isa: Shape({ inner: isa }), value: { inner: value } }),
  maybe: ({ isa, value }) => ({ isa: Maybe(isa), value }),
  union: ({ isa, value }) => ({ isa: Union(Int, isa), value }),
  class: ({ isa, value }) => ({
    isa: Base.has({ inner: { isa, coerce: true, default: value } }),
    value: { inner: value },
  }),
};

test('neither help nor the manual has a secret, at any depth', async () => {
  const depths = fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { maxLength: 4 });
  const property = fc.asyncProperty(depths, async (wrappers) => {
    const login = { isa: Login, value: { user: 'grace', password: SECRET } };
    const { isa, value } = wrappers.reduce((inner, name) => WRAPPERS[name](inner), login);
    const App = Base.with(man(), env('APP')).has({
      db: { isa, coerce: true, default: value, cli: { shortcuts: { local: value } } },
      test: { cli: { implies: { db: value } } },
      token: { isa: Str, secret: true, default: SECRET, cli: { bare: SECRET, shortcuts: { demo: SECRET } } },
    });
    for (const flag of ['--help', '--man']) {
      const { code, stdout } = await capture(App, { argv: [flag], env: { APP_TOKEN: SECRET } });
      assert.deepEqual([code, stdout.includes('grace'), stdout.includes(SECRET)], [0, true, false], stdout);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.run();
