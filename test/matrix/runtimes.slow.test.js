import { join } from 'node:path';
import { test } from 'uvu';
import { assertWorks } from './checks.js';
import { packedProject } from './packed.js';
import { needingRuntimes, runtime } from './tools.js';

const project = packedProject();
const script = join(project, 'awaited.js');
const pinned = needingRuntimes(test);

for (const name of ['node20', 'node24']) {
  pinned(`${name} runs the program`, () => assertWorks([runtime(name), script]));
}

pinned('Bun runs the program', () => assertWorks([runtime('bun'), '--no-install', script], { DO_NOT_TRACK: '1' }));

pinned('Deno runs the program', () => {
  const permissions = ['--allow-read', '--allow-env', '--allow-sys'];
  assertWorks([runtime('deno'), 'run', ...permissions, script], { DENO_NO_UPDATE_CHECK: '1' });
});

test.run();
