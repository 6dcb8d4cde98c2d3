// Programs with the command lines of real tools, for the tests of help and of man pages.
import { command, commands } from '@alces/commands';
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { man } from '@alces/man';
import * as t from '@alces/types';
import { usage } from '@alces/usage';

const { ArrayOf, Bool, ByteSize, Duration, Enum, Int, Path, PositiveInt, Str, subtype, Union } = t;

export class Spec extends Base.with(
  getopt({ builtIns: { version: ['version', 'V'], 'show-config': false } }),
  usage({ name: 'spec', abstract: 'Run tests', version: '1' }),
  man({ date: '2024-05-31' }),
  config('spec'),
  env('SPEC'),
).has({
  timeout: { isa: Duration, default: 90_000, documentation: 'For one test', cli: { shortcuts: { 'no-timeout': 0 } } },
  maxMemory: { isa: ByteSize, default: 1e7, documentation: 'For one worker' },
  jobs: { isa: Union(PositiveInt, Enum('all')), documentation: 'Workers', cli: { aliases: 'j' } },
  color: { isa: Union(Bool, Enum('auto')), default: 'auto', documentation: 'Paint', env: 'COLOR' },
  diff: { isa: Enum('inline', 'unified'), documentation: 'Show changes', cli: { bare: 'unified' } },
  port: { isa: subtype('Port', { as: Int }), documentation: 'For the debugger', env: false },
  extension: { isa: ArrayOf(Str), default: ['js'], documentation: 'To load', renamedFrom: 'suffix' },
  opts: { isa: Path, documentation: 'A file of options', deprecated: 'use --config' },
  files: { isa: ArrayOf(Path), default: [], documentation: 'What to run', cli: { positional: true } },
  args: { isa: ArrayOf(Str), default: [], documentation: 'For the tests', cli: { rest: true } },
}) {
  run() {}
}

class Db extends Base.has({
  host: { isa: Str, default: 'localhost', documentation: 'The server' },
  password: { isa: Str, secret: true, documentation: 'Its key' },
}) {}

const runnable = (settings, specs = {}, ...plugins) =>
  class extends Base.with(command(settings), ...plugins).has(specs) {
    run() {}
  };

const Show = runnable(
  { abstract: 'Show a user' },
  { id: { isa: Int }, email: { isa: Str }, name: { isa: Bool }, keys: { isa: Bool } },
  getopt({ exactlyOne: [['id', 'email']], atLeastOne: [['name', 'keys']] }),
);

export class Ship extends Base.with(
  usage({ name: 'ship', abstract: 'Deploy things', version: '1' }),
  man({ date: '2024-05-31' }),
  config('ship'),
  env('SHIP'),
  commands(
    {
      deploy: runnable(
        { abstract: 'Deploy a folder', aliases: 'up' },
        { folder: { isa: Path, required: true, cli: { positional: true } } },
      ),
      status: runnable({ abstract: 'Say what runs' }),
      login: runnable({ abstract: 'Get a token', standalone: true }),
      push: runnable({ abstract: 'Send a folder', deprecated: 'use deploy' }),
      user: { abstract: 'Work with users', commands: { show: Show } },
    },
    { defaultCommand: 'deploy', groups: { Apps: ['deploy', 'status'] } },
  ),
).has({
  token: { isa: Str, required: true, secret: true, documentation: 'Who you are' },
  quiet: { isa: Bool, documentation: 'Say less', cli: { aliases: 'q' } },
  db: { isa: Db, coerce: true, default: { host: 'db1', password: 'hunter2' } },
}) {}
