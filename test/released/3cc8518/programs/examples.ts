// The examples of this release, as their users run them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkCommands } from '@alces/commands';
import { capture } from '@alces/kernel/testing';
import { Todo } from './examples/todo/app.js';
import { assertHas, captured, check, folderWith, words } from './support/checks.js';

function spawn(program: string, text: string, cwd: string, env = {}) {
  const script = fileURLToPath(new URL(`examples/${program}.js`, import.meta.url));
  const options = {
    cwd,
    env: { HOME: cwd, ...env },
    input: 'The cat and the dog. THE END, and',
    encoding: 'utf8',
  } as const;
  return spawnSync(process.execPath, [script, ...words(text)], options);
}

check('wordfreq counts input and files, with flags over variables over its rc file', () => {
  const cwd = folderWith({ '.wordfreqrc': 'top: 1\nformat: json\nignore: dog', a: 'cat cat cat dog dog dog dog' });
  const wordfreq = (text: string, env = {}) => spawn('wordfreq/wordfreq', text, cwd, env);
  assertHas(wordfreq(''), { status: 0, stdout: '[{"word":"the","count":3}]\n', stderr: '' });
  const mixed = wordfreq('a - -n2', { WORDFREQ_TOP: '3', WORDFREQ_FORMAT: 'text' });
  assertHas(mixed, { status: 0, stdout: '4 cat\n3 the\n', stderr: '' });
  assertHas(wordfreq('--elbow --top=Lots'), { status: 2, stdout: '' });
  assertHas(wordfreq('absent'), { status: 1, stdout: '' });
  const help = wordfreq('--help');
  assertHas(help, { status: 0, stderr: '' });
  assert.match(help.stdout, /--min-length.*Skip shorter words/s);
});

check('a plugin of a third party ranks between the rc file and variables, and keeps its secret', () => {
  const connect = (pin: string, env = {}) =>
    spawn('plugin-secret-file/connect', '', folderWith({ 'secrets/pin': pin, '.connectrc': 'pin: 12' }), env);
  assert.match(connect('1234\n').stdout, /^guest has a PIN of 4 digits, from .*secrets.pin\n$/);
  assert.equal(connect('1234', { CONNECT_PIN: '1' }).stdout, 'guest has a PIN of 1 digits, from CONNECT_PIN\n');
  const refused = connect('hunter2');
  assert.deepEqual([refused.status, refused.stderr.includes('hunter2')], [2, false]);
});

check('todo keeps its tasks', async () => {
  await checkCommands(Todo);
  const cwd = folderWith({ '.todorc': readFileSync(new URL('../rc/todorc', import.meta.url)) });
  assertHas(spawn('todo/todo', 'add Buy milk', cwd), { status: 0, stdout: 'Added 1 [ ] Buy milk #inbox\n' });
  for (const [text, stdout, env] of [
    ['-q add -p high Pay 007 -t home,shop', ''],
    ['ls', '2 [ ] Pay 007 (high) #home #shop\n1 [ ] Buy milk #inbox\n'],
    ['--tag shop', '2 [ ] Pay 007 (high) #home #shop\n'],
    ['tag rm 2 home -q', ''],
    ['done 1', '1 [x] Buy milk #inbox\n'],
    ['-t inbox', 'Nothing to do.\n', { TODO_ALL: 'no' }],
    ['rm --done', 'Removed 1 [x] Buy milk #inbox\n'],
    ['tag list', 'shop 1\n'],
  ] as const) {
    assert.deepEqual(await capture(Todo, captured(text, env, cwd)), { code: 0, stdout, stderr: '' }, text);
  }
  for (const text of ['remvoe 1', 'remove', 'remove 9', 'add x -p urgent', 'tag add one x', 'list extra']) {
    assertHas(await capture(Todo, captured(text, {}, cwd)), { code: 2, stdout: '' });
  }
  assert.deepEqual(JSON.parse(readFileSync(join(cwd, 'todo.json'), 'utf8')), [
    { id: 2, title: 'Pay 007', priority: 'high', tags: ['shop'], done: false },
  ]);
});
