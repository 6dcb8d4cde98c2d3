// Programs on disk, for real shells to complete.
import { join } from 'node:path';
import { folderWith, projectWith } from '../../../../test/support/index.js';

const MY_APP = `
import { readFileSync } from 'node:fs';
import { completion } from '@alces/completion';
import { Base } from '@alces/kernel';
import { ArrayOf, Bool, Enum, Path, Str } from '@alces/types';

const noisy = () => {
  console.log('noise');
  console.error('noise');
  throw new Error('noise');
};

class App extends Base.with(completion()).has({
  format: { isa: Enum('json', 'a::b', 'New York', 'me@host'), documentation: 'How to print', cli: { aliases: 'f' } },
  color: { isa: Bool, documentation: '$(touch pwned) \`touch pwned\` [x] "a" \\'b\\' c:d \\\\e 100%F\\t*\\nnext \\x1b[31m' },
  out: { isa: Path, cli: { aliases: 'o' } },
  inputs: { isa: ArrayOf(Path), cli: { split: true } },
  tags: { isa: ArrayOf(Enum('red', 'green')), cli: { split: true } },
  pick: { isa: Str, cli: { complete: () => JSON.parse(readFileSync(process.env.HOME + '/picks', 'utf8')) } },
  define: { isa: Str, cli: { complete: () => ['key='] } },
  broken: { isa: Str, cli: { complete: noisy } },
  covert: { isa: Bool, cli: { hidden: true } },
  mode: { isa: Enum('fast', 'slow'), cli: { positional: true } },
  file: { isa: Path, cli: { positional: true } },
}) {}

await App.main();
`;

const SHIP = `
import { command, commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { Base } from '@alces/kernel';
import { Bool, Enum, Path, Str } from '@alces/types';

const Deploy = Base.with(command({ aliases: ['push'] })).has({
  env: { isa: Enum('live', 'test') },
  archive: { isa: Path, cli: { positional: true } },
});
const Read = Base.has({ key: { isa: Str, cli: { positional: true, complete: () => ['api key'] } } });
const map = { deploy: async () => Deploy, secret: { commands: { read: Read, wipe: Base } } };

await Base.with(completion(), commands(map)).has({ verbose: { isa: Bool } }).main();
`;

// An ordinary run only notes its arguments, which needs no Node.
const LAUNCHER = `#!/bin/sh
case $1 in --alces-complete | --completion | completion) exec '${process.execPath}' "$0.js" "$@" ;; esac
printf '%s\\0' "$@" > ~/running && mv ~/running ~/ran
`;

const programs = { 'bin/my-app': LAUNCHER, 'bin/my-app.js': MY_APP, 'bin/ship': LAUNCHER, 'bin/ship.js': SHIP };
export const bin = join(projectWith(programs), 'bin');
export const env = { PATH: `${bin}:${process.env.PATH}` };
export const cwd = folderWith({ 'notes one.txt': '', 'folder/inner.txt': '', 'x:y.txt': '', '.dot': '' });
