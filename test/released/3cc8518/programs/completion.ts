// A saved script calls the program, so the protocol is a promise too.
import assert from 'node:assert/strict';
import { commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { getopt, type Suggestion } from '@alces/getopt';
import { Base, type Io } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { Bool, Enum, Path, Str } from '@alces/types';
import { assertHas, check, line, mistakeIn, refusalOf, untyped } from './support/checks.js';

const hosts = async (word: string, io: Io): Promise<Suggestion[]> => [
  { value: 'web1', description: 'Frankfurt' },
  `${word}${io.env.SITE}/`,
];

class Deploy extends Base.with(getopt({ name: 'deploy' }), completion()).has({
  stage: { isa: Enum('test', 'live'), required: true },
  host: { isa: Str, cli: { complete: hosts } },
  backup: { isa: Bool, default: true },
  archive: { isa: Path, cli: { positional: true } },
}) {
  run() {}
}

const Tool = Base.with(getopt({ name: 'tool' }), completion({}), commands({ deploy: Deploy }));

check('a script for each shell, by flag and by command', async () => {
  for (const shell of ['bash', 'zsh', 'fish']) {
    for (const result of [
      await capture(Deploy, { argv: ['--completion', shell] }),
      await capture(Tool, { argv: ['completion', shell] }),
    ]) {
      assertHas(result, { code: 0, stderr: '' });
      assert.match(result.stdout, /--alces-complete/);
    }
  }
});

check('the replies that saved scripts read', async () => {
  for (const [App, argv, reply] of [
    [Deploy, ['zsh', '--stage', 'test', '--host=w'], 'prefix\t--host=\nvalue\tweb1:Frankfurt\nstem\twest/\n'],
    [Deploy, ['bash', 'deploy --stage=l', ' ='], 'value\tlive\n'],
    [Deploy, ['bash', 'deploy --no-b', ' ='], 'value\t--no-backup\n'],
    [Deploy, ['fish', '--stage', ''], 'value\ttest\t\nvalue\tlive\t\n'],
    [Deploy, ['fish', '--no-backup', ''], 'files\n'],
    [Tool, ['bash', 'tool dep', ' ='], 'value\tdeploy\n'],
  ] as const) {
    const result = await capture(App, { argv: ['--alces-complete', ...argv], env: { SITE: 'est' } });
    assert.deepEqual(result, { code: 0, stdout: reply, stderr: '' });
  }
});

check('the codes', async () => {
  assert.deepEqual(await refusalOf(Tool.newWithOptions(line('completion'))), ['missing-shell']);
  assert.deepEqual(await refusalOf(Tool.newWithOptions(line('completion none'))), ['unknown-shell']);
  assert.equal(
    mistakeIn(() => completion(untyped({ none: 1 }))),
    'bad-setting',
  );
});
