import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { node, projectWith, root } from './support/index.js';

function verdict(body, env) {
  const cwd = projectWith(
    body === undefined ? {} : { 'a.test.js': `import { suite, test } from 'uvu'; const ok = () => {}; ${body}` },
  );
  const { code, stdout } = node([join(root, 'scripts/test.js')], { cwd, env });
  return `${code}: ${stdout.trimEnd().split('\n').at(-1)}`;
}

test('the runner succeeds when tests ran and all passed', () => {
  assert.equal(verdict(`test('a', ok); test.skip('b'); test.run();`), '0: 1 passed, 0 failed');
});

for (const [fault, body, expected, env] of [
  ['there is no test file', undefined, '0 passed, 0 failed'],
  ['a file has no test', '', '0 passed, 1 failed'],
  ['a test throws a string', `test('a', () => { throw 'x'; }); test.run();`, '0 passed, 1 failed'],
  ['a before throws', `test.before(() => { throw new Error(); }); test('a', ok); test.run();`, '0 passed, 2 failed'],
  [
    'an after.each throws',
    `test.after.each(() => { throw new Error(); }); test('a', ok); test.run();`,
    '1 passed, 2 failed',
  ],
  ['run() is forgotten', `test('a', ok); test.run(); suite('other')('b', ok);`, '1 passed, 1 failed'],
  ['only is left in', `test.only('a', ok); test('b', ok); test.run();`, '1 passed, 1 failed'],
  ['a top-level await stalls', `test('a', ok); test.run(); await new Promise(ok);`, '1 passed, 1 failed'],
  ['a test never settles', `test('a', () => new Promise(ok)); test.run();`, '0 passed, 1 failed'],
  ['a test exits', `test('a', () => process.exit(0)); test.run();`, '0 passed, 1 failed'],
  ['time runs out', 'for (;;);', '0 passed, 1 failed', { TEST_TIME_LIMIT: '1' }],
  ['a test is skipped in CI', `test('a', ok); test.skip('b'); test.run();`, '1 passed, 1 failed', { CI: 'true' }],
]) {
  test(`the runner fails when ${fault}`, () => assert.equal(verdict(body, env), `1: ${expected}`));
}

const passing = `import { test } from 'uvu'; test('a', () => {}); test.run();`;

for (const [args, expected] of [
  [[], ['one/a.test.js', 'two/c.test.js']],
  [['--slow'], ['one/b.slow.test.js', 'two/d.slow.test.js']],
  [['one/'], ['one/a.test.js']],
  [['--slow', 'one/'], ['one/b.slow.test.js']],
  [
    ['one/b', 'two/'],
    ['one/b.slow.test.js', 'two/c.test.js'],
  ],
]) {
  test(`with [${args}] the runner takes ${expected.join(' and ')}`, () => {
    const names = ['one/a.test.js', 'one/b.slow.test.js', 'two/c.test.js', 'two/d.slow.test.js'];
    const cwd = projectWith(Object.fromEntries(names.map((name) => [name, passing])));
    const { stdout } = node([join(root, 'scripts/test.js'), ...args], { cwd });
    assert.deepEqual(stdout.match(/(?<=^ok +)\S+(?= \(1\) [\d.]+ s$)/gm).sort(), expected);
  });
}

test.run();
