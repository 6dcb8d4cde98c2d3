// The static types, on both supported compilers: each package's test/types, what the compiler says of mistakes, and
// what an editor shows. Emitting declarations shows that the inferred types can be named from outside;
// @ts-expect-error marks what must not compile. It is one file because TypeScript 5.9 is slow until it is warm.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { compile } from './support/compile.js';
import { projectWith, root } from './support/index.js';
import { complaintsIn, serviceFor } from './support/language-service.js';
import { MISTAKES, PRELUDE } from './support/mistakes.js';
import { save } from './support/samples.js';

const shared = projectWith();

/** Each folder is a program of its own, since one may augment an interface that another tests. */
function prepare(folder, fill) {
  const own = projectWith();
  for (const project of [own, shared]) fill(join(project, 'src', folder));
  return { 7: () => compile(own).output, 5.9: () => complaintsIn(shared, folder) };
}

for (const name of readdirSync(join(root, 'packages'))) {
  const samples = join(root, 'packages', name, 'test/types');
  if (!existsSync(samples)) continue;
  const compilers = prepare(name, (folder) => {
    cpSync(samples, folder, { recursive: true });
    cpSync(join(root, 'test/support/expect-type.ts'), join(folder, 'expect-type.ts'));
  });
  for (const [version, complaints] of Object.entries(compilers)) {
    test(`${name} infers on TypeScript ${version}`, () => assert.equal(complaints(), ''));
  }
}

const source = `${PRELUDE}${Object.keys(MISTAKES).join(';\n')};\n`;
const firstLine = PRELUDE.split('\n').length;
const patternOf = (text) => new RegExp(`^${text.replace(/[^\w\s…]/g, '\\$&').replaceAll('…', '.*')}$`);

for (const [version, complaints] of Object.entries(prepare('mistakes', (to) => save(join(to, 'all.ts'), source)))) {
  test(`TypeScript ${version} names what is wrong in one short line`, () => {
    const said = Array.from(complaints().matchAll(/\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/g));
    const lines = Object.keys(MISTAKES).map((_, at) => String(firstLine + at));
    assert.deepEqual(
      said.map(([, line]) => line),
      lines,
    );
    for (const [at, [code, text]] of Object.entries(MISTAKES).entries()) {
      const [, , message] = said[at];
      assert.match(message, patternOf(text), `${code}\n${message}`);
      assert.ok(message.length <= 280, `${code}\n${message}`);
    }
  });
}

const edited = readFileSync(join(root, 'test/support/edited.ts'), 'utf8');
const path = join(shared, 'src/editor/edited.ts');
save(path, edited);

test('comments and definitions survive has, refinements and roles', () => {
  const service = serviceFor(shared, 'editor');
  const uses = Array.from(edited.matchAll(/(?<=\.)(\w+); \/\/ (.*)/g));
  assert.ok(uses.length > 10);
  for (const { 0: use, 1: name, 2: comment, index } of uses) {
    assert.equal(service.getQuickInfoAtPosition(path, index).documentation[0]?.text, comment, use);
    const [{ fileName, textSpan }] = service.getDefinitionAtPosition(path, index);
    assert.equal(fileName, path, use);
    assert.match(edited.slice(0, textSpan.start + textSpan.length), new RegExp(`${comment} \\*/\\s*${name}$`), use);
  }
});

test('options are completed', () => {
  const service = serviceFor(shared, 'editor');
  const offered = (mark) =>
    service.getCompletionsAtPosition(path, edited.indexOf(mark)).entries.map(({ name }) => name);
  for (const [mark, names] of Object.entries({
    '/* first */': ['isa', 'default', 'cli', 'merge'],
    '/* next */': ['required', 'default', 'cli', 'merge'],
    '/* nested */': ['aliases', 'conflicts'],
  })) {
    for (const name of names) assert.ok(offered(mark).includes(name), `${name} at ${mark}`);
  }
});

test.run();
