// What to type in a real shell, for the programs of programs.js.
import assert from 'node:assert/strict';

/** The keys after the program's name, and the arguments that they must come to. */
export const EVERYDAY = [
  ['--form\tj\tf\t', ['--format', 'json', 'fast']],
  ['--format=a:\t-f a::\t-fN\t', ['--format=a::b', '-f', 'a::b', '-fNew York']],
  ['--no-col\t--tags red,\t', ['--no-color', '--tags', 'red,green']],
  ['slow no\t --out=fol\ti\t', ['slow', 'notes one.txt', '--out=folder/inner.txt']],
];
export const UNUSUAL = [
  ['-f New\\ \t-f "New \t-f \'N\t', ['-f', 'New York', '-f', 'New York', '-f', 'New York']],
  ['--format="N\t-f me@\t', ['--format=New York', '-f', 'me@host']],
  ['-ofol\t\t--inputs a,no\t-o x:y\t', ['-ofolder/inner.txt', '--inputs', 'a,notes one.txt', '-o', 'x:y.txt']],
  ['--inputs 語\\ b,fol\ti\t--tags "a b,g\t', ['--inputs', '語 b,folder/inner.txt', '--tags', 'a b,green']],
  ['--define \t1', ['--define', 'key=1']],
  ['--cov\t --format no\t', ['--cov', '--format', 'no']],
  ["--pick '' --pick 'a b' \"fast\" no\t", ['--pick', '', '--pick', 'a b', 'fast', 'notes one.txt']],
];

export const SUBCOMMANDS = [
  ['d\t--e\tl\tno\t', ['deploy', '--env', 'live', 'notes one.txt']],
  ['--verb\ts\tr\t\t', ['--verbose', 'secret', 'read', 'api key']],
  ['push --env=t\t--verb\t', ['push', '--env=test', '--verbose']],
  ['--env live d\tfol\ti\t', ['--env', 'live', 'deploy', 'folder/inner.txt']],
  ['h\ts\tw\t', ['help', 'secret', 'wipe']],
];

export const AWKWARD = [
  '$(touch pwned)',
  '`touch pwned`',
  "'it's'",
  '"!!"',
  '~',
  '=ls',
  '#',
  '*',
  '{a,b}',
  'a\\',
  '日本 語',
];

export const DESCRIPTION = '$(touch pwned) `touch pwned` [x] "a" \'b\' c:d \\e 100%F * next \\u001b[31m';

export async function assertCompletes(terminal, cases, program = 'my-app') {
  for (const [keys, args] of cases)
    assert.deepEqual(await terminal.run(`${program} ${keys}`), args, JSON.stringify(keys));
}
