import { readFileSync } from 'node:fs';
import { capture } from '@alces/kernel/testing';
import { Hail } from './app.js';

for (const { argv, env, code, stdout, stderr } of JSON.parse(readFileSync('checks.json', 'utf8'))) {
  test(`hail ${argv.join(' ')}`, async () => {
    expect(await capture(Hail, { argv, env })).toEqual({
      code,
      stdout: expect.stringMatching(new RegExp(...stdout)),
      stderr: expect.stringMatching(new RegExp(...stderr)),
    });
  });
}
