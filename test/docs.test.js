import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import { root } from './support/index.js';
import { actOut, blocksOf } from './support/samples.js';

const within = (folder, file = '') => readdirSync(join(root, folder)).map((name) => join(folder, name, file));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs'),
  ...within('packages', 'README.md'),
  ...within('examples', 'README.md'),
]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .filter((page) => page.includes(process.env.PAGE ?? ''));
const examples = {
  'alces-build': join(root, 'packages/build/bin/alces-build.cjs'),
  wordfreq: join(root, 'examples/wordfreq/dist/wordfreq.js'),
  todo: join(root, 'examples/todo/dist/todo.js'),
  bakery: join(root, 'examples/translated/dist/bakery.js'),
  retry: join(root, 'examples/retry/dist/retry.js'),
  dburl: join(root, 'examples/dburl/dist/dburl.js'),
};

for (const page of pages) {
  test(`${page} has working links and samples`, () => {
    const markdown = readFileSync(join(root, page), 'utf8');
    const prose = markdown.replace(/^(`{3,})[\s\S]*?^\1$/gm, '').replace(/`[^`\n]*`/g, '');
    for (const [, target] of prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)) {
      assert.ok(existsSync(join(root, dirname(page), target)), `${page} links to ${target}`);
    }
    // These start from an installation, so tests in test/install follow them.
    if (!['docs/tutorial.md', 'docs/plugins.md'].includes(page)) actOut(blocksOf(markdown), examples);
  });
}

test.run();
