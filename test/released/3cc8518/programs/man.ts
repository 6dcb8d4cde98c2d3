import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { command, commands } from '@alces/commands';
import { Base, type Plugin } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { type ManFile, type ManSettings, man, manPage, manPages, replaceSection, trimLines } from '@alces/man';
import { Int } from '@alces/types';
import { usage } from '@alces/usage';
import { assertHas, check, codesIn, folderWith, mistakeIn, untyped } from './support/checks.js';

const about = usage({ name: 'pack', abstract: 'BRIEF', version: '1.2.0', description: '## Bugs\nBUGTEXT' });

class Pack extends Base.with(about, man()).has({ level: { isa: Int, required: true, documentation: 'LEVELDOC' } }) {
  run() {}
}

check('--man in each format', async () => {
  for (const [argv, start] of [
    [['--man'], /^NAME/],
    [['--man=text'], /^NAME/],
    [['--man', 'roff'], /^\.TH "?PACK"? 1 "?2024-05-31/m],
    [['--man=markdown'], /^#/],
  ] as const) {
    const { stdout, ...rest } = await capture(Pack, { argv, env: { SOURCE_DATE_EPOCH: '1717113600' } });
    assert.deepEqual(rest, { code: 0, stderr: '' });
    assert.match(stdout, start);
    assert.match(stdout, /BRIEF.*LEVELDOC.*BUGTEXT/s);
  }
});

check('the issues invalid and bad-date', async () => {
  const codes: string[] = [];
  const watching: Plugin = {
    name: 'watching',
    apply: ({ hooks }) =>
      hooks.fail.tap({ name: 'watching', stage: -1000 }, ({ error }) => codes.push(...codesIn(error))),
  };
  const Watched = Pack.with(watching);
  assert.equal((await capture(Watched, { argv: ['--level=1', '--man=none'] })).code, 2);
  assert.equal((await capture(Watched, { argv: ['--man=roff'], env: { SOURCE_DATE_EPOCH: 'x' } })).code, 2);
  assert.deepEqual(codes, ['invalid', 'bad-date']);
});

check('the settings, and pages for packaging', async () => {
  const settings: ManSettings = { section: 8, date: '2020-01-02', manual: 'MANUAL', sections: ['BUGS'] };
  const page = await manPage(Pack, settings);
  assert.match(page, /^\.TH "?PACK"? 8 "?2020-01-02.*MANUAL/m);
  assert.deepEqual([page.includes('BUGTEXT'), page.includes('LEVELDOC')], [true, false]);
  assert.equal((await capture(Pack.with(man(settings)), { argv: ['--man=roff'] })).stdout, page);

  class Add extends Base.with(command({ abstract: 'ADDDOC' })) {}
  class Todo extends Base.with(man(), commands({ add: Add }, { builtIns: { help: 'hidden', commands: false } })) {}
  const files: ManFile[] = await manPages(Todo, { name: 'tasks', env: {} });
  assert.deepEqual(
    files.map(({ file, text }) => [file, text.includes('ADDDOC')]),
    [
      ['tasks.1', true],
      ['tasks-add.1', true],
    ],
  );
  assert.match(await manPage(Todo, { path: ['add'], format: 'text', width: 50 }), /todo-add - ADDDOC/);
});

check('replaceSection gives each status', () => {
  const content = { heading: '## usage', usage: 'a\n', before: 'Above', after: 'Below', indent: 2 };
  const file = join(folderWith({ 'README.md': '## Usage\nold\n\n## Licence\n' }), 'README.md');
  assertHas(replaceSection({ ...content, file, check: true }), { ok: false, status: 'stale' });
  const { markdown, ...result } = replaceSection({ ...content, file: pathToFileURL(file) });
  assertHas(result, { ok: true, status: 'replaced' });
  assert.equal(markdown, '## Usage\n\nAbove\n\n```text\n  a\n```\n\nBelow\n\n## Licence\n');
  assert.equal(readFileSync(file, 'utf8'), markdown);
  assertHas(replaceSection({ ...content, markdown }), { ok: true, status: 'current' });
  for (const [status, markdown] of Object.entries({
    'no-heading': '# Other\n',
    'ambiguous-heading': '## Usage\n## Usage\n',
    'unclosed-block': '## Usage\n```\n',
  })) {
    assertHas(replaceSection({ ...content, markdown }), { ok: false, status });
  }
});

check('trimLines', () => {
  const text = '\n  a\n    b\n';
  assert.deepEqual([trimLines(text), trimLines(text, 'reflow'), trimLines(text, 'dedent')], ['a b', 'a b', 'a\n  b']);
});

for (const [code, action] of Object.entries({
  'bad-setting': () => man(untyped({ sectoin: 1 })),
  'unreadable-file': () => replaceSection({ file: join(folderWith(), 'none'), heading: 'a', usage: '' }),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
