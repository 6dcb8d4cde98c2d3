import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { Base } from '@alces/kernel';
import * as roles from '@alces/roles';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import { root } from '../../../test/support/index.js';

test('a browser bundle runs with no Node module and no generated code', () => {
  const contents = `
    import { Base } from '@alces/kernel';
    import { around, does, role, singleton } from '@alces/roles';
    const Greeter = role({ has: { name: { default: 'you' } }, methods: { greet() { return 'hi ' + this.name; } } });
    class App extends Base.with(Greeter, singleton()) {}
    around(App, 'greet', (next) => next() + '!');
    App.meta.makeImmutable();
    report(App.instance().greet() + does(App, Greeter));`;
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, write: false };
  const reports = [];
  const context = { report: (text) => reports.push(text) };
  runInNewContext(buildSync(options).outputFiles[0].text, context, { contextCodeGeneration: { strings: false } });
  assert.deepEqual(reports, ['hi you!true']);
});

test("two copies of the package read each other's roles", async () => {
  const copy = await import(`${import.meta.resolve('@alces/roles')}?copy`);
  const Ours = roles.role({ name: 'Ours', methods: { count: () => 1 } });
  const Theirs = copy.role({ name: 'Theirs', with: [Ours], around: { count: (next) => next() + 1 } });
  class Both extends Base.with(Ours, Theirs) {}
  copy.around(Both, 'count', (next) => next() * 10);
  assert.deepEqual([new Both().count(), copy.does(Both, Ours), roles.does(Both, Theirs)], [11, true, true]);
});

test.run();
