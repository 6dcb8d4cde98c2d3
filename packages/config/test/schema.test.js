import assert from 'node:assert/strict';
import { configSchema } from '@alces/config';
import { Base } from '@alces/kernel';
import { ArrayOf, BigInteger, Enum, Int, Shape, Str } from '@alces/types';
import Ajv from 'ajv/dist/2020.js';
import { test } from 'uvu';
import { z } from 'zod';
import { load, program } from './program.js';

const validatorFor = async (Class) => new Ajv().compile(await configSchema(Class));

test('a validator and the program agree on files', async () => {
  const valid = await validatorFor(program());
  const files = [
    [true, {}],
    [true, { $schema: 'a.json', $import: [], port: 1, out: 'a', big: 1, anything: [{}] }],
    [true, { 'dry-run': true, TAGS: ['a'], ports: 1, headers: { a: 'b' } }],
    [true, { servers: [{ hostName: 'a', maxSize: 1 }] }],
    [false, { prot: 1 }],
    [false, { port: 1.5 }],
    [false, { DRY_RUN: 'maybe' }],
    [false, { ports: ['a'] }],
    [false, { $import: 1 }],
    [false, { configfile: 'a' }],
    [false, { servers: [{ hostName: 'a' }] }],
  ];
  for (const [good, file] of files) {
    const text = JSON.stringify(file);
    assert.equal(valid(file), good, text);
    assert.equal((await load({ '.apprc': text })).errors.length === 0, good, text);
  }
});

test('it has descriptions and defaults, but no secret and nothing required', async () => {
  const schema = await configSchema(
    program(
      {},
      {
        format: { isa: Enum('text', 'json'), default: 'text', documentation: 'How to print' },
        port: { isa: Int, required: true },
        token: { isa: Str, secret: true, default: 'hunter2' },
        jobs: { isa: Int, default: () => 1 },
        big: { isa: BigInteger, default: 1n },
        db: { isa: Shape({ host: Str, port: Int }), default: { host: 'a', port: 1 } },
      },
    ),
  );
  const { format, jobs, db } = schema.properties;
  assert.deepEqual([format.description, format.default, format.enum], ['How to print', 'text', ['text', 'json']]);
  assert.deepEqual([jobs.default, db.default], [undefined, { host: 'a', port: 1 }]);
  assert.doesNotMatch(JSON.stringify(schema), /hunter2|required/);
  assert.ok(new Ajv().validate(schema, { db: { port: 2 } }));
});

test('references inside a type still lead where they did', async () => {
  const Node = z.object({
    id: z.number(),
    get nodes() {
      return z.array(Node).optional();
    },
  });
  const valid = await validatorFor(
    program({}, { tree: { isa: Node }, trees: { isa: z.array(Node) }, more: { isa: ArrayOf(Node) } }),
  );
  const [good, bad] = [
    { id: 1, nodes: [{ id: 2 }] },
    { id: 1, nodes: [{ id: 'x' }] },
  ];
  assert.ok(valid({ tree: good, trees: [good], more: good }));
  for (const file of [{ tree: bad }, { trees: [bad] }, { trees: bad }, { more: [bad] }])
    assert.ok(!valid(file), JSON.stringify(file));
});

test('unknown keys are allowed where they are only a warning', async () => {
  assert.ok((await validatorFor(program({ unknownKeys: 'warn' })))({ other: 1 }));
});

test('it needs a class with config', async () => {
  for (const Class of [Base.has({}), undefined])
    await assert.rejects(configSchema(Class), { name: 'DefinitionError', code: 'missing-plugin' });
});

test.run();
