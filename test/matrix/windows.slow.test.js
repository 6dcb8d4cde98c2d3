import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { needing } from '../support/index.js';
import { save } from '../support/samples.js';
import { assertOutcome, CHECKS, FILES } from './checks.js';
import { packedProject } from './packed.js';
import { wineNode } from './wine.js';

const project = packedProject(FILES);
const windows = needing(test, 'wine');

windows('the program works', () => {
  for (const check of CHECKS) {
    assertOutcome(check, wineNode(['awaited.js', ...check.argv], { cwd: project, env: check.env }));
  }
});

windows('commands load from a folder', () => {
  const head = `import { Base } from '@alces/kernel';`;
  save(join(project, 'tasks/add.js'), `${head} export default class extends Base { run() { return 7; } }`);
  save(
    join(project, 'folder.js'),
    `${head} import { commands, commandsIn } from '@alces/commands';
    await Base.with(commands(commandsIn(new URL('tasks', import.meta.url)))).main();`,
  );
  assert.deepEqual(wineNode(['folder.js', 'add'], { cwd: project }), { code: 7, stdout: '', stderr: '' });
});

test.run();
