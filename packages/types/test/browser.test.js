import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { test } from 'uvu';
import { root } from '../../../test/support/index.js';

test('a minified browser bundle runs with nothing of Node, and with no code generation', async () => {
  const contents = `
    import { Base } from '@alces/kernel';
    import { types } from '@alces/types';
    const Job = Base.with(types()).has({ days: { isa: 'ArrayRef[DateTime]', coerce: true } });
    report(JSON.stringify(new Job({ days: ['2024-01-31'] })));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  const reports = [];
  runInNewContext(
    outputFiles[0].text,
    { report: (text) => reports.push(text) },
    { contextCodeGeneration: { strings: false } },
  );
  assert.deepEqual(reports, ['{"days":["2024-01-31T00:00:00.000Z"]}']);
});

test.run();
