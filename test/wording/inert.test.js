// Whatever a translation holds, it is text wherever it is shown.
import assert from 'node:assert/strict';
import { Base, commands, completion, config, getopt, listPhrases, man, translate, usage } from 'alces';
import { capture } from 'alces/testing';
import { test } from 'uvu';
import { folderWith } from '../support/index.js';

const HOSTILE = '.zzrequest \\zzescape "zz\x1b]0;zz\x07\n.zzline\n$(zzcommand)';
const xx = Object.fromEntries(listPhrases().map(({ id }) => [id, HOSTILE]));

const App = Base.with(
  ...[getopt({ name: 'app' }), usage({ version: '1' }), man(), completion(), config('app'), translate({ xx })],
  commands({ go: Base.has({ port: { required: true }, size: { default: 1 } }) }),
);
const cwd = folderWith();

async function outputOf(line) {
  const { stdout, stderr } = await capture(App, { argv: line.split(' '), env: { LANG: 'xx' }, cwd });
  assert.match(stdout + stderr, /zzrequest/i, line);
  return stdout + stderr;
}

test('no screen has a control character', async () => {
  for (const line of [
    '--help',
    'go',
    'og',
    'commands',
    'go --man=text',
    'go --show-config',
    '--alces-complete fish c',
  ]) {
    assert.doesNotMatch(await outputOf(line), /(?![\n\t])\p{Cc}/u, line);
  }
});

test('roff gets no request and no escape', async () => {
  assert.doesNotMatch(await outputOf('--man=roff'), /^[.']zz|(?<!\\)\\zz/im);
});

test('in a completion script it stays inside comments', async () => {
  for (const shell of ['bash', 'zsh', 'fish', 'nushell']) {
    assert.doesNotMatch(await outputOf(`completion ${shell}`), /^(?!#).*zz/m, shell);
  }
});

test.run();
