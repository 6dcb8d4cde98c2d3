import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'uvu';
import { folderWith, node, root } from '../../../test/support/index.js';

const program = join(root, 'examples/retry/dist/retry.js');
const retry = (args, options) => node([program, ...args], { cwd: folderWith({ 'plain.txt': '' }), ...options });
const failed = (count, times, status) => `retry: attempt ${count} of ${times} failed with status ${status}\n`;

test('it stops at the first success', () => {
  const third = 'echo x >> tries; test $(wc -l < tries) -eq 3 && echo done';
  assert.deepEqual(retry(['--times', '5', '--delay', '1ms', '--', 'sh', '-c', third]), {
    code: 0,
    stdout: 'done\n',
    stderr: failed(1, 5, 1) + failed(2, 5, 1),
  });
});

test('the words after -- and standard input reach the command untouched', () => {
  const words = ['--times', '--help', '-n', '', '--', 'a b', '$HOME'];
  const { code, stdout } = retry(['--', 'sh', '-c', 'cat; printf "[%s]" "$@"', 'sh', ...words], { input: 'in' });
  assert.deepEqual([code, stdout], [0, `in${words.map((word) => `[${word}]`).join('')}`]);
});

test('the exit status is the last attempt’s, as a shell gives it', () => {
  const env = { RETRY_TIMES: '2', RETRY_DELAY: '0' };
  for (const [command, code, stderr] of [
    [['sh', '-c', 'exit 7'], 7, failed(1, 2, 7) + failed(2, 2, 7)],
    [['sh', '-c', 'kill -HUP $$'], 129, failed(1, 2, 129) + failed(2, 2, 129)],
    [['no-such-program'], 127, 'retry: no-such-program: no such command\n'],
    [['./plain.txt'], 126, 'retry: ./plain.txt: cannot be run (EACCES)\n'],
  ]) {
    assert.deepEqual(retry(['--', ...command], { env }), { code, stdout: '', stderr });
  }
});

test('a mistake on the command line runs nothing', () => {
  for (const [args, message] of [
    [['--delay', '5', '--', 'echo', 'ran'], /--delay: .*\b\d*ms\b/],
    [['echo', 'ran'], /<command>/],
  ]) {
    const { code, stdout, stderr } = retry(args);
    assert.deepEqual([code, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

/** Starts it on a shell script. The script's standard input stays open until `child.stdin` is ended. */
function start(script) {
  const child = spawn(process.execPath, [program, '--delay', '1h', '--', 'sh', '-c', script]);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      child.emit('output');
    });
  }
  const closed = once(child, 'close');
  return {
    child,
    async printed(text) {
      while (!output.includes(text)) await once(child, 'output');
    },
    ended: async () => [...(await closed), output],
  };
}

for (const [signal, status] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
  test(`${signal} ends the pause, with the usual status and no error`, async () => {
    const { child, printed, ended } = start('exit 1');
    await printed('failed');
    child.kill(signal);
    assert.deepEqual(await ended(), [status, null, failed(1, 3, 1)]);
  });

  test(`${signal} stops the command, lets it clean up, and does not try again`, async () => {
    const { child, printed, ended } = start(
      'trap "echo cleaned; exit 1" TERM; echo started; while :; do sleep 0.05; done',
    );
    await printed('started');
    child.kill(signal);
    assert.deepEqual(await ended(), [status, null, 'started\ncleaned\n']);
  });

  test(`a second ${signal} ends it at once, though the command will not stop`, async () => {
    const { child, printed, ended } = start(
      'trap "echo refused; read line; exit" TERM; echo started; while :; do sleep 0.05; done',
    );
    await printed('started');
    child.kill(signal);
    await printed('refused');
    child.kill(signal);
    assert.deepEqual(await once(child, 'exit'), [null, signal]);
    child.stdin.end();
    assert.equal((await ended()).at(-1), 'started\nrefused\n');
  });
}

test.run();
