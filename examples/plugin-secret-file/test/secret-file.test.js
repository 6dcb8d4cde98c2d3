import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { folderWith, node } from '../../../test/support/index.js';

const program = fileURLToPath(new URL('../dist/connect.js', import.meta.url));

function connect(files, args = [], env = {}) {
  const cwd = folderWith(files);
  const { code, stdout, stderr } = node([program, ...args], { cwd, env });
  return { code, output: (stdout + stderr).replaceAll(`${cwd}/`, '') };
}

test('a mounted file ranks above the rc file and below a variable', () => {
  const files = { 'secrets/pin': '1234\n', '.connectrc': 'pin: 12' };
  assert.equal(connect(files).output, 'guest has a PIN of 4 digits, from secrets/pin\n');
  assert.equal(connect(files, [], { CONNECT_PIN: '1' }).output, 'guest has a PIN of 1 digits, from CONNECT_PIN\n');
});

test('--show-config names the file, and masks the value', () => {
  const { output } = connect({ 'secrets/pin': '98765' }, ['--show-config']);
  assert.match(output, /^pin +\(secret\) +secrets\/pin$/m);
});

test('errors name the file, and not the value', () => {
  const { code, output } = connect({ 'secrets/pin': 'hunter2' });
  assert.deepEqual([code, output.split('\n')[0]], [2, 'error: secrets/pin: pin: expected an integer']);
  assert.match(connect({ 'secrets/pin/folder': '' }).output, /^error: secrets\/pin: pin: cannot be read \(EISDIR\)/);
  assert.match(connect({}).output, /^error: --pin: is required/);
});

test.run();
