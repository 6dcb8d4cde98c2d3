import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { man, manPage } from '@alces/man';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { folderWith, needing, node, projectWith, run } from '../../../test/support/index.js';

class App extends Base.with(man()) {}

const onTerminal = (env) => capture(App, { argv: ['--man'], columns: 50, env });

test('plain text stands in where man is missing, fails or is a stub, and no file is left', async () => {
  const stdout = await manPage(App, { format: 'text', width: 50 });
  const TMPDIR = folderWith();
  for (const files of [
    {},
    { man: '#!/bin/sh\necho NAME; exit 3' },
    { man: '#!/bin/sh\necho This system has been minimized.' },
  ]) {
    assert.deepEqual(await onTerminal({ PATH: folderWith(files), TMPDIR }), { code: 0, stdout, stderr: '' });
  }
  assert.deepEqual(readdirSync(TMPDIR), []);
  assert.equal((await onTerminal({})).stdout, stdout);
  assert.equal((await onTerminal({ PATH: process.env.PATH, TMPDIR: join(TMPDIR, 'none') })).stdout, stdout);
});

needing(
  test,
  'man',
  'groff',
)('man formats the page for a terminal that it cannot be handed', async () => {
  assert.match((await onTerminal({ PATH: process.env.PATH })).stdout, /^APP\(1\) .{30,36} APP\(1\)\n/);
});

const cwd = projectWith({
  'app.js': `import { Base } from '@alces/kernel';
    import { man, replaceSection } from '@alces/man';
    await Base.with(man()).main();
    console.log(replaceSection({ markdown: '# A', heading: 'A', usage: 'a' }).status);`,
  pager: '#!/bin/sh\ntest -t 1 && echo "paged $(head -c 6)"',
  interrupted: '#!/bin/sh\ntrap "" INT; kill -INT "$(cat pid)"; cat >/dev/null; echo survived',
  broken: '#!/bin/sh\ncat >/dev/null; exit 1',
});

const inTerminal = (pager) =>
  run('script', ['-qec', `echo $$ >pid; exec '${process.execPath}' app.js --man`, '/dev/null'], {
    cwd,
    env: { MANPAGER: join(cwd, pager), SHELL: '/bin/sh' },
  }).stdout;

needing(
  test,
  'man',
  'groff',
  'script',
)("on a real terminal the page goes to man's pager", () => {
  assert.equal(inTerminal('pager'), 'paged APP(1)\r\nreplaced\r\n');
  assert.equal(inTerminal('interrupted'), 'survived\r\nreplaced\r\n');
  assert.match(inTerminal('broken'), /NAME\r\n {4}app - /);
});

test('a bundled application has the same page', () => {
  const outfile = join(folderWith(), 'app.mjs');
  buildSync({ entryPoints: [join(cwd, 'app.js')], bundle: true, format: 'esm', platform: 'node', outfile });
  const expected = node(['app.js', '--man'], { cwd });
  assert.match(expected.stdout, /^NAME\n.*replaced\n$/s);
  assert.deepEqual(node(['--disallow-code-generation-from-strings', outfile, '--man']), expected);
});

test.run();
