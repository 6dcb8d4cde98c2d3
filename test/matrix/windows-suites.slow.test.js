// The packages' own tests, on the packed packages and Node for Windows.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { root } from '../support/index.js';
import { lend, packedProject } from './packed.js';
import { SUITES } from './windows-suites.js';
import { needingWine, wineNode } from './wine.js';

const project = packedProject();
for (const folder of ['test/support', ...Object.keys(SUITES).map((name) => `packages/${name}/test`)]) {
  cpSync(join(root, folder), join(project, folder), { recursive: true });
}
const lacking = (name) => !name.startsWith('.') && !existsSync(join(project, 'node_modules', name));
lend(project, join(root, 'node_modules'), readdirSync(join(root, 'node_modules')).filter(lacking));

for (const [name, files] of Object.entries(SUITES)) {
  for (const [file, posixOnly] of Object.entries(files)) {
    const path = `packages/${name}/test/${file}.test.js`;
    needingWine(test)(`${path} passes on Windows`, () => {
      const { stdout, stderr } = wineNode([path], { cwd: project, env: { NO_COLOR: '1' } });
      const failed = Array.from(stdout.matchAll(/^ +FAIL +.*?"(.*)"\r?$/gm), ([, title]) => title);
      const unexpected = failed.filter((title) => !posixOnly.some((start) => title.startsWith(start)));
      assert.deepEqual(unexpected, [], stdout);
      const [total, passed] = ['Total', 'Passed'].map((word) =>
        Number(new RegExp(`${word}: +(\\d+)`).exec(stdout)?.[1]),
      );
      assert.ok(passed > 0 && passed + failed.length === total, stdout + stderr);
    });
  }
}

test.run();
