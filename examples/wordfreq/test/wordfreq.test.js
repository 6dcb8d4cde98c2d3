import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { folderWith, needing, node, root, run } from '../../../test/support/index.js';

const example = (path) => join(root, 'examples/wordfreq', path);
// The tests of alces-build name a built one.
const script = process.env.EXAMPLE_SCRIPT ?? example('dist/wordfreq.js');
const input = 'The cat and the dog. THE END, and the cat’s end!\n';

function wordfreq(args, { files, ...options } = {}) {
  return node([script, ...args], { input, cwd: folderWith(files), ...options });
}

test('counts the words of standard input and of files', () => {
  assert.equal(wordfreq([]).stdout, "4 the\n2 and\n2 end\n1 cat\n1 cat's\n1 dog\n");
  const files = { a: 'Café\r\ncafe\u0301 constructor', b: 'CAFÉ' };
  assert.equal(wordfreq(['a', '-', 'b', '-n2'], { files }).stdout, '4 the\n3 café\n');
});

test('takes --top, --min-length, repeated --ignore and --format', () => {
  assert.equal(wordfreq(['--top', '1', '--ignore', 'The', '--ignore', 'and']).stdout, '2 end\n');
  assert.deepEqual(JSON.parse(wordfreq(['--min-length=4', '--format=json']).stdout), [{ word: "cat's", count: 1 }]);
});

for (const [format, rc] of Object.entries({ YAML: 'top: 1\n', JSON: '{ "top": 1 }' })) {
  test(`a flag beats a variable, which beats a ${format} .wordfreqrc`, () => {
    const lines = (args, env) => wordfreq(args, { files: { '.wordfreqrc': rc }, env }).stdout.split('\n').length - 1;
    assert.deepEqual(
      [lines([]), lines([], { WORDFREQ_TOP: '2' }), lines(['--top=3'], { WORDFREQ_TOP: '2' })],
      [1, 2, 3],
    );
  });
}

test('prints help on standard output', () => {
  const { code, stdout, stderr } = wordfreq(['--help']);
  assert.deepEqual([code, stderr], [0, '']);
  assert.match(stdout, /--min-length <int> +Skip shorter words/);
});

test('answers two mistakes with both, on standard error', () => {
  const { code, stdout, stderr } = wordfreq(['--elbow', '--top=Lots']);
  assert.deepEqual([code, stdout], [2, '']);
  assert.match(stderr, /unknown option --elbow\n.*--top: expected an integer, got "Lots"/);
  assert.doesNotMatch(stderr, /^ +at /m);
});

test('says which file it cannot read', () => {
  const { code, stdout, stderr } = wordfreq(['absent']);
  assert.deepEqual([code, stdout], [1, '']);
  assert.match(stderr, /^error: cannot read absent\n +caused by: ENOENT: no such file/);
});

needing(test, 'mandoc')('has a man page that mandoc finds no fault in', () => {
  const { stdout: page } = wordfreq(['--man=roff']);
  assert.match(page, /^\.SH "?ENVIRONMENT/m);
  assert.deepEqual(run('mandoc', ['-Tlint', '-Wwarning'], { input: page }), { code: 0, stdout: '', stderr: '' });
});

test('the usage in its README is current: `npm run readme` rewrites it', () => {
  const { code, stdout } = node([example('readme.js'), '--check']);
  assert.equal(code, 0, stdout);
});

test.run();
