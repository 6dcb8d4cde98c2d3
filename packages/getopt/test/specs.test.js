import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { detectScript, formatSpec, humanizeSpec, parseSpec } from '@alces/getopt';
import { test } from 'uvu';
import { folderWith } from '../../../test/support/index.js';

test('parseSpec takes a spec apart', () => {
  assert.deepEqual(parseSpec('--help|h|?'), { names: ['help', 'h', '?'], type: 'flag' });
  assert.deepEqual(parseSpec('n:-5%'), { names: ['n'], type: 'i', optional: true, fallback: -5, container: '%' });
  assert.deepEqual(parseSpec('rgb=f{3}'), {
    names: ['rgb'],
    type: 'f',
    optional: false,
    container: '@',
    repeat: { min: 3, max: 3 },
  });
});

test('formatSpec is its inverse', () => {
  for (const spec of ['a', 'a|b!', 'a+', 'a=s', 'a:o@', 'a:+', 'a:0', 'a=i%{2}', 'a=s@{1,}', 'a:s@{0,3}']) {
    assert.equal(formatSpec(parseSpec(spec)), spec);
  }
});

test('humanizeSpec', () => {
  assert.deepEqual(['help|h|?', 'debug|d!', 'size=i', 'size:i', 'tag=s@', 'D=s%', 'v+'].map(humanizeSpec), [
    '--help, -h, -?',
    '--(no)debug, -d',
    '--size=i',
    '--size[=i]',
    '--tag=s...',
    '-D=key=s...',
    '-v...',
  ]);
});

test('detectScript tells what a script uses, or why it is none', () => {
  const verdict = (text) => detectScript({ text }).uses ?? detectScript({ text }).reason;
  assert.equal(verdict('#!/usr/bin/env perl\nuse strict; use Getopt::Long qw(:config bundling);'), 'Getopt::Long');
  assert.equal(verdict("#!/usr/bin/env node\r\nimport {\n  getopt,\n} from '@alces/getopt';"), 'Alces');
  assert.equal(verdict('#!/usr/bin/node\nconst { Base } = require("alces");'), 'Alces');
  assert.match(verdict('use Getopt::Long;'), /does not start with #!/);
  assert.match(verdict('#!/bin/sh\nuse Getopt::Long;'), /neither Perl nor Node/);
  for (const inert of ['# x; use Getopt::Long;', '=pod\n\nuse Getopt::Long;\n\n=cut', '__END__\nuse Getopt::Long;']) {
    assert.match(verdict(`#!perl\n${inert}\n`), /has no "use Getopt::Long"/);
  }
  assert.match(verdict("#!node\n// import 'alces';\n/*\nimport 'alces';\n*/"), /imports neither/);
});

test('detectScript reads files', () => {
  const folder = folderWith({ tool: '#!/usr/bin/perl\nrequire Getopt::Long;' });
  assert.deepEqual(detectScript({ file: join(folder, 'tool') }), { ok: true, uses: 'Getopt::Long' });
  assert.deepEqual(detectScript({ file: join(folder, 'absent') }), { ok: false, reason: 'there is no such file' });
  assert.deepEqual(detectScript({ file: folder }), { ok: false, reason: 'it is not a regular file' });
});

test('detectScript can refuse a file that may not be executed, and refuses a misspelt setting', () => {
  const file = join(folderWith({ tool: '#!/usr/bin/perl\nuse Getopt::Long;' }), 'tool');
  assert.equal(detectScript({ file, includeNoexec: false }).ok, true);
  chmodSync(file, 0o644);
  assert.equal(detectScript({ file }).ok, true);
  assert.equal(detectScript({ file, includeNoexec: false }).ok, process.platform === 'win32');
  assert.throws(() => detectScript({ file, includeNoexex: false }), {
    code: 'bad-setting',
    message: /"includeNoexec"/,
  });
  assert.throws(() => detectScript({}), { code: 'bad-setting', message: /a file or a text/ });
});

test('detectScript takes an object with further keys, and any path that Node does', () => {
  const text = '#!/usr/bin/perl\nuse Getopt::Long;';
  const file = join(folderWith({ tool: text }), 'tool');
  for (const source of [{ text, name: 'tool' }, { file, size: 1 }, { file: pathToFileURL(file) }]) {
    assert.deepEqual(detectScript(source), { ok: true, uses: 'Getopt::Long' });
  }
  assert.equal(detectScript({ file: undefined }).ok, false);
});

test.run();
