import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'uvu';
import { releases } from './support/releases.js';

for (const { name, folder } of releases) {
  test(`no file of ${name} has been edited, added or removed`, () => {
    const read = (file) => readFileSync(join(folder, file));
    const sums = readdirSync(folder, { recursive: true })
      .filter((file) => file !== 'SHA256SUMS' && statSync(join(folder, file)).isFile())
      .map((file) => `${createHash('sha256').update(read(file)).digest('hex')}  ./${file.replaceAll(sep, '/')}`);
    assert.deepEqual(sums.sort(), String(read('SHA256SUMS')).trimEnd().split('\n').sort());
  });
}

test.run();
