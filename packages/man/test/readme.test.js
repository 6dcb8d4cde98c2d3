import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { replaceSection, trimLines } from '@alces/man';
import fc from 'fast-check';
import { test } from 'uvu';
import { folderWith, projectWith, run, thrownBy } from '../../../test/support/index.js';

const replace = (markdown, options) => replaceSection({ markdown, heading: 'Usage', usage: 'new\n', ...options });
const BLOCK = '```text\nnew\n```';

test('only the section changes', () => {
  for (const [before, after] of [
    ['# A\n\n## Usage\nold\n### Sub\nkept  \n', `# A\n\n## Usage\n\n${BLOCK}\n\n### Sub\nkept  \n`],
    ['## usage ##', `## usage ##\n\n${BLOCK}`],
    ['Usage\n=====\n\nold\n\nNext\n----\n', `Usage\n=====\n\n${BLOCK}\n\nNext\n----\n`],
    ['\ufeff# Usage\r\nold\r\n# B\nb\n', `\ufeff# Usage\r\n\r\n${BLOCK.replaceAll('\n', '\r\n')}\r\n\r\n# B\nb\n`],
    ['~~~\n# Usage\n~~~\n# Usage\n```sh\n# comment\n```\n', `~~~\n# Usage\n~~~\n# Usage\n\n${BLOCK}\n`],
    ['<!--\n# Usage\n-->\n> # Usage\n\n# Usage\n', `<!--\n# Usage\n-->\n> # Usage\n\n# Usage\n\n${BLOCK}\n`],
    ['---\n# Usage\na: 1\n---\n# Usage\n', `---\n# Usage\na: 1\n---\n# Usage\n\n${BLOCK}\n`],
    ['# Usage\nold\n\n<h2 align="center">B</h2>\n\nb\n', `# Usage\n\n${BLOCK}\n\n<h2 align="center">B</h2>\n\nb\n`],
    ['# Usage\nold\n\n<a name="b"></a>\n\n# B\n', `# Usage\n\n${BLOCK}\n\n<a name="b"></a>\n\n# B\n`],
    ['# Usage\nold\n\n[^1]: a note\n    more\n\nold\n', `# Usage\n\n${BLOCK}\n\n[^1]: a note\n    more\n`],
    ['[a]\n# Usage\nold\n\n[a]: /a\n', `[a]\n# Usage\n\n${BLOCK}\n\n[a]: /a\n`],
  ]) {
    assert.deepEqual([replace(before).markdown, replace(after).status], [after, 'current']);
  }
});

test('text before and after, an indent, and a usage with a fence in it', () => {
  const options = { usage: '\na\n\n```\n', before: 'See [b]:\n', after: '[b]: /b', indent: 2 };
  const { markdown } = replace('# Usage\n', options);
  assert.equal(markdown, '# Usage\n\nSee [b]:\n\n````text\n  a\n\n  ```\n````\n\n[b]: /b\n');
  assert.equal(replace(markdown, options).status, 'current');
});

test('says why it did nothing', () => {
  for (const [markdown, heading, status, words] of [
    ['# Usage\n', '## Usage', 'no-heading', 'was not found'],
    ['# Usage\n## Usage\n', 'Usage', 'ambiguous-heading', 'is there more than once'],
    ['# Usage\n```\n# Rest\n', 'Usage', 'unclosed-block', 'has a code fence or a comment that is never closed'],
  ]) {
    assert.deepEqual(replace(markdown, { heading }), {
      ok: false,
      status,
      message: `the section "${heading}" ${words}`,
      markdown,
    });
  }
  assert.equal(replace('# Usage\n## Usage\n', { heading: '## Usage' }).status, 'replaced');
});

test('a second run changes nothing, and the text around stays', () => {
  const text = fc.string({
    unit: fc.constantFrom(
      '\n',
      '\r\n',
      '\r',
      '# ',
      '```',
      '~~~',
      '---',
      '===',
      '- ',
      '> ',
      '    ',
      '\t',
      '<!--',
      '-->',
      '[a]: b',
      'a',
    ),
    maxLength: 12,
  });
  const property = fc.property(text, text, text, (above, below, usage) => {
    const { ok, markdown } = replace(`${above}\n# Usage\n${below}`, { usage });
    assert.ok(markdown.startsWith(`${above}\n# Usage\n`));
    if (ok) assert.equal(replace(markdown, { usage }).status, 'current');
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a file is replaced whole, through a link, with its mode; check mode writes nothing', () => {
  const folder = folderWith({ 'real.md': '\ufeff# Usage\n' });
  const [real, link] = [join(folder, 'real.md'), join(folder, 'README.md')];
  symlinkSync('real.md', link);
  chmodSync(real, 0o664);
  const { ino } = statSync(real);
  const update = (options) => replace(undefined, { file: link, ...options });

  const { ok, message } = update({ check: true });
  assert.deepEqual([ok, message, statSync(real).ino], [false, `${link}: the section "Usage" is out of date`, ino]);
  assert.equal(update().status, 'replaced');
  assert.equal(readFileSync(real, 'utf8'), `\ufeff# Usage\n\n${BLOCK}\n`);
  const written = statSync(real);
  assert.deepEqual([lstatSync(link).isSymbolicLink(), written.mode & 0o777, written.ino === ino], [true, 0o664, false]);
  assert.deepEqual([update({ file: pathToFileURL(link) }).ok, statSync(real).ino], [true, written.ino]);
  assert.deepEqual(readdirSync(folder).sort(), ['README.md', 'real.md']);
});

test('a write that fails leaves the old file, and nothing else', () => {
  const cwd = projectWith({
    'docs/a.md': '# Usage\n',
    'update.js': `import { replaceSection } from '@alces/man';
      replaceSection({ file: 'docs/a.md', heading: 'Usage', usage: 'a' });`,
  });
  const { stderr } = run('sh', ['-c', 'ulimit -f 0; exec "$0" update.js', process.execPath], {
    cwd,
    env: { NODE_V8_COVERAGE: '' },
  });
  assert.match(stderr, /cannot write docs\/a\.md: EFBIG.*unwritable-file/s);
  assert.deepEqual(
    [readdirSync(join(cwd, 'docs')), readFileSync(join(cwd, 'docs/a.md'), 'utf8')],
    [['a.md'], '# Usage\n'],
  );
});

test('bad files and bad options are named', () => {
  const long = `${'a'.repeat(252)}.md`;
  const folder = folderWith({ 'latin.md': Buffer.from('# Usage\ncaf\xe9', 'latin1'), [long]: '# Usage' });
  for (const [options, code, pattern] of [
    [{ markdown: undefined, file: join(folder, 'none.md') }, 'unreadable-file', /none\.md: ENOENT/],
    [{ markdown: undefined, file: join(folder, 'latin.md') }, 'unreadable-file', /not UTF-8/],
    [{ markdown: undefined, file: new URL('data:,text') }, 'unreadable-file', /data:/],
    [{ file: 'a' }, 'bad-setting', /either file or markdown/],
    [{ heading: undefined }, 'bad-setting', /heading and usage are needed/],
    [{ indent: -1 }, 'bad-setting', /indent must be/],
    [{ before: '## More' }, 'bad-setting', /no heading/],
    [{ after: '```' }, 'bad-setting', /no code fence/],
  ]) {
    const error = thrownBy(() => replace('# Usage', options));
    assert.equal(error.code, code);
    assert.match(error.message, pattern);
  }
  assert.equal(replace(undefined, { file: join(folder, long) }).status, 'replaced');
});

test('trimLines reflows or dedents', () => {
  const text = '\n    One  \r\n      two\n\n    three\n  ';
  assert.equal(trimLines(text), 'One two three');
  assert.equal(trimLines(text, 'dedent'), 'One\n  two\n\nthree');
  assert.equal(trimLines('One\n\t\ttwo\n\t\t\tthree', 'dedent'), 'One\ntwo\n\tthree');
  assert.equal(thrownBy(() => trimLines(text, 4)).code, 'bad-setting');
});

test.run();
