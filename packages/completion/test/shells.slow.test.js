// Presses Tab in real interactive shells, then Enter, and looks at the arguments that the program gets.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import { folderWith, needing, run } from '../../../test/support/index.js';
import { AWKWARD, assertCompletes, DESCRIPTION, EVERYDAY, SUBCOMMANDS, UNUSUAL } from './support/keys.js';
import { bin, cwd, env } from './support/programs.js';
import { inTerminal } from './support/terminal.js';
import { awkwardValue } from './support/text.js';

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';

const INSTALL = {
  bash: 'eval "$(my-app --completion bash)"; eval "$(ship completion bash)"',
  zsh: 'eval "$(my-app --completion zsh)"; eval "$(ship completion zsh)"',
  fish: 'my-app --completion fish | source; ship completion fish | source',
};

for (const [shell, rc] of Object.entries(INSTALL)) {
  const inShell = (name, use) =>
    needing(test, shell, 'tmux')(`${shell}: ${name}`, () => inTerminal(shell, { rc, cwd, env }, use));

  inShell('Tab completes options, values and files, however they are written', async (terminal) => {
    await assertCompletes(terminal, [...EVERYDAY, ...UNUSUAL]);
    await assertCompletes(terminal, [['f\t', ['fast']]], `true; A=1 ${bin}/my-app`);
    assert.deepEqual(await terminal.run('my-app -o ~/rc\t-v'), ['-o', join(terminal.home, 'rc'), '-v']);
    // With the cursor moved back to the end of "fa".
    assert.deepEqual(await terminal.run(`my-app fa --color${'\x02'.repeat(8)}\t`), ['fast', '--color']);

    const list = await terminal.show('my-app --broken \tx --\t\t', shell === 'zsh' ? DESCRIPTION : '--color');
    assert.doesNotMatch(list, /noise|covert/);
    assert.equal(existsSync(join(cwd, 'pwned')), false);
  });

  inShell('Tab completes subcommands and what they take', (terminal) => assertCompletes(terminal, SUBCOMMANDS, 'ship'));

  inShell('any value reaches the program as it was offered', async (terminal) => {
    const values = [...AWKWARD, ...fc.sample(awkwardValue, { seed: 6, numRuns: 9 })];
    for (const [at, value] of values.entries()) {
      if (shell === 'fish' && value.startsWith('~')) continue;
      writeFileSync(join(terminal.home, 'picks'), JSON.stringify([{ value, description: value }, 'tab\t', 'line\n']));
      const opened = ['', "'", '"'];
      const quotes = AWKWARD.slice(2, 4).includes(value) ? opened : [opened[at < AWKWARD.length ? 0 : at % 3]];
      for (const quote of quotes) await assertCompletes(terminal, [[`--pick ${quote}\t`, ['--pick', value]]]);
    }
    assert.equal(existsSync(join(cwd, 'pwned')), false);
  });
}

needing(
  test,
  'bash',
  'tmux',
  ...(existsSync(BASH_COMPLETION) ? [] : ['bash-completion']),
)('bash: the bash-completion package finds a saved script, also behind another command', () => {
  const rc = `mkdir -p ~/.local/share/bash-completion/completions
      my-app --completion bash > ~/.local/share/bash-completion/completions/my-app
      source ${BASH_COMPLETION}`;
  return inTerminal('bash', { rc, cwd, env }, async (terminal) => {
    await assertCompletes(terminal, EVERYDAY);
    await assertCompletes(terminal, EVERYDAY.slice(1, 2), 'command my-app');
  });
});

needing(
  test,
  'zsh',
  'tmux',
)('zsh: compinit finds a saved script, which works from the first Tab on', () => {
  const rc = `mkdir ~/.zfunc; my-app --completion zsh > ~/.zfunc/_my-app
    fpath=(~/.zfunc $fpath); autoload -Uz compinit; compinit -u`;
  return inTerminal('zsh', { rc, cwd, env }, (terminal) => assertCompletes(terminal, EVERYDAY));
});

needing(test, 'fish')('fish: a saved script is found, and shows descriptions as they are written', () => {
  const { stdout: script } = run('my-app', ['--completion', 'fish'], { env });
  const HOME = folderWith({ '.config/fish/completions/my-app.fish': script });
  const listed = run('fish', ['-c', 'complete -C "my-app --colo"'], { cwd, env: { ...env, HOME } });
  assert.deepEqual(listed, { code: 0, stdout: `--color\t${DESCRIPTION}\n`, stderr: '' });
  assert.equal(existsSync(join(cwd, 'pwned')), false);
});

test.run();
