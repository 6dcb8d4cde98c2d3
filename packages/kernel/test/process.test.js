import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'uvu';
import { node, projectWith, run } from '../../../test/support/index.js';

/** Runs a program whose `run` has this body, inside a shell pipeline in which `app` stands for it. */
function shell(body, pipeline = 'app') {
  const cwd = projectWith({
    'app.js': `import { Base } from '@alces/kernel';
      await class extends Base { async run(io) { ${body} } }.main();`,
  });
  return run('bash', ['--norc', '-c', `set -o pipefail; app() { '${process.execPath}' app.js; }; ${pipeline}`], {
    cwd,
  });
}

test('the exit code reaches the shell, and the program’s own is respected', () => {
  assert.equal(shell('return 3').code, 3);
  assert.equal(shell('process.exitCode = 4').code, 4);
});

test('a stream that is not the process’s own is not made to block', () => {
  const body = `const cat = (await import('node:child_process')).spawn('cat');
    let echoed = 0;
    cat.stdout.on('data', ({ length }) => { echoed += length; });
    await class extends Base { run({ stdout }) { stdout.write('x'.repeat(2e6)); } }.main({ stdout: cat.stdin });
    await new Promise((done) => cat.on('close', done).stdin.end());
    console.log(echoed)`;
  assert.deepEqual(shell(body), { code: 0, stdout: '2000000\n', stderr: '' });
});

const SLEEP = `(await import('node:timers/promises')).setTimeout`;

for (const [signal, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 })) {
  test(`${signal} aborts io.signal, so that finally runs and the status is ${code}`, () => {
    const body = `const { signal } = io;
      process.kill(process.pid, '${signal}');
      try { await ${SLEEP}(60_000, 0, { signal }); } finally { console.log('cleaned'); }`;
    assert.deepEqual(shell(body), { code, stdout: 'cleaned\n', stderr: '' });
  });
}

test('a second signal ends the process, as the first does a program that never reads io.signal', () => {
  const killed = `process.kill(process.pid, 'SIGTERM'); await ${SLEEP}(60_000); console.log('survived')`;
  for (const start of ['({ ...io });', `io.signal.onabort = () => process.kill(process.pid, 'SIGTERM');`]) {
    const { code, stdout } = shell(start + killed);
    assert.deepEqual([code, stdout], [143, '']);
  }
});

test('a run that never settles is an error', () => {
  assert.deepEqual(shell('await new Promise(() => {})'), {
    code: 1,
    stdout: '',
    stderr: 'error: run() never finished: nothing is left for it to wait for\n',
  });
});

test('every byte reaches a slow pipe before an error', () => {
  const result = shell(`io.stdout.write('x'.repeat(300_000)); throw new Error('late')`, 'app | (sleep 0.3; wc -c)');
  assert.deepEqual([result.code, result.stdout.trim(), result.stderr], [1, '300000', 'error: late\n']);
});

for (const [how, body] of Object.entries({
  'an endless loop': `for (;;) io.stdout.write('y\\n')`,
  'an endless loop that waits': `for (;;) { io.stdout.write('y\\n'); await new Promise(setImmediate); }`,
  'console.log': `for (let n = 0; n < 1e5; n++) console.log('y')`,
  'process.stdout': `process.stdout.write('y\\n'.repeat(1e6))`,
})) {
  test(`a closed pipe ends ${how} quietly`, () => {
    assert.deepEqual(shell(body, 'app | head -1'), { code: 0, stdout: 'y\n', stderr: '' });
  });
}

test('an endless loop ends when a slow reader quits', () => {
  assert.deepEqual(shell(`for (;;) io.stdout.write('y\\n')`, 'app | (sleep 0.5; head -1)'), {
    code: 0,
    stdout: 'y\n',
    stderr: '',
  });
});

test('a closed pipe ends a wait for it to drain, and hides no later failure', () => {
  const fill = `process.stdout.write('y\\n'.repeat(1e6));`;
  const waiting = shell(`${fill} await new Promise((done) => process.stdout.on('drain', done))`, 'app | head -1');
  assert.deepEqual([waiting.code, waiting.stderr], [0, '']);
  const failing = shell(
    `${fill} await new Promise((done) => process.stdout.on('error', done)); throw new Error('late')`,
    'app | head -1',
  );
  assert.deepEqual([failing.code, failing.stderr], [1, 'error: late\n']);
});

(existsSync('/dev/full') ? test : test.skip)('output that cannot be written is an error (needs /dev/full)', () => {
  for (const body of [`io.stdout.write('x')`, `console.log('x')`]) {
    const { code, stderr } = shell(body, 'app > /dev/full');
    assert.equal(code, 1);
    assert.match(stderr, /^error: ENOSPC[^\n]*\n$/);
  }
});

(existsSync('/dev/full') ? test : test.skip)(
  'a write that fails after newWithOptions is not swallowed (needs /dev/full)',
  () => {
    const cwd = projectWith({
      'app.js': `import { Base } from '@alces/kernel'; await Base.newWithOptions(); process.stdout.write('x');`,
    });
    const { code, stderr } = run('sh', ['-c', '"$0" app.js > /dev/full', process.execPath], { cwd });
    assert.deepEqual([code, /ENOSPC/.test(stderr)], [1, true]);
  },
);

(existsSync('/dev/full') ? test : test.skip)(
  'an answer that cannot be written fails newWithOptions (needs /dev/full)',
  () => {
    const answer = `(run) => { run.io.stdout.write('help'); run.finish(); }`;
    const cwd = projectWith({
      'app.js': `import { Base } from '@alces/kernel';
    await Base.with({ name: 'p', apply: (meta) => meta.hooks.parse.tap('p', ${answer}) }).newWithOptions();`,
    });
    const { code, stderr } = run('sh', ['-c', '"$0" app.js > /dev/full', process.execPath], { cwd });
    assert.deepEqual([code, /^error: ENOSPC/.test(stderr)], [1, true]);
  },
);

test('many runs at once draw no warning from Node', () => {
  const code = `import('@alces/kernel').then(({ Base }) => { for (let n = 0; n < 20; n++) (class extends Base { run() {} }).main(); })`;
  assert.deepEqual(node(['-e', code], { cwd: projectWith() }), { code: 0, stdout: '', stderr: '' });
});

test('under node -e the arguments start at once', () => {
  const code = `import('@alces/kernel').then(({ Base }) => class extends Base { run(io) { console.log(io.argv, io.script); } }.main())`;
  assert.equal(node(['-e', code, 'a', 'b'], { cwd: projectWith() }).stdout, "[ 'a', 'b' ] undefined\n");
});

test.run();
