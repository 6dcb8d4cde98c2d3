// An interactive shell on a real terminal, which tmux provides.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { folderWith, run } from '../../../../test/support/index.js';

// Keys are read in order, so when ^T has written `done`, every Tab before it has had its effect.
const SHELLS = {
  bash: {
    command: 'bash --noprofile --rcfile "$HOME/rc" -i',
    setup: `PS1='> '
      bind 'set page-completions off'; bind 'set completion-query-items 0'
      finish() { : > ~/done; }; bind -x '"\\C-t": finish'`,
  },
  zsh: {
    command: 'zsh -d -i',
    setup: `PS1='> '; bindkey -e; unsetopt auto_menu list_ambiguous
      finish() { zle -R; : > ~/done; }; zle -N finish; bindkey '^T' finish`,
  },
  fish: {
    command: 'fish -i -C "source ~/rc"',
    setup: `set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo '> '; end
      bind \\ct 'true > ~/done'`,
  },
  nushell: {
    command: 'nu --config "$HOME/rc"',
    setup: `$env.config.show_banner = false; $env.config.show_hints = false
      $env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '> '
      $env.config.keybindings ++= [{ name: finish, modifier: control, keycode: char_t, mode: emacs,
        event: { send: executehostcommand, cmd: 'touch ~/done' } }]`,
  },
};

async function until(isReady, explain) {
  for (const deadline = Date.now() + 60_000; !isReady(); await setTimeout(25)) {
    if (Date.now() > deadline) assert.fail(`the shell never answered:\n${explain()}`);
  }
}

/** Starts a shell that has read `rc`, hands it to `use`, and ends it. */
export async function inTerminal(shell, { rc = '', cwd, env }, use) {
  const { command, setup } = SHELLS[shell];
  const startup = `${setup}\n${rc}\ntouch ~/ready\n`;
  // Without that folder, fish starts a background job to fill it.
  const home = folderWith({ rc: startup, '.zshrc': startup, '.local/share/fish/generated_completions/.keep': '' });
  const options = { cwd, env: { ...env, HOME: home, SHELL: '/bin/sh' } };
  const tmux = (...args) => run('tmux', ['-u', '-f', '/dev/null', '-S', join(home, 'tmux'), ...args], options).stdout;
  const screen = () => tmux('capture-pane', '-p', '-J');
  const take = async (name) => {
    await until(() => existsSync(join(home, name)), screen);
    const text = readFileSync(join(home, name), 'utf8');
    rmSync(join(home, name));
    return text;
  };
  const send = (keys) => tmux('send-keys', '-H', ...Buffer.from(keys).toString('hex').match(/../g));
  const press = (keys) => send(`${keys}\x14`) || take('done');

  tmux('new-session', '-d', '-x', '200', '-y', '100', command);
  try {
    await take('ready');
    await press('');
    await use({
      home,
      screen,
      /** Types the keys and Enter. Gives the arguments that the program got, which it notes in `~/ran`. */
      async run(keys) {
        send(`${keys}\r`);
        const args = (await take('ran')).split('\0').slice(0, -1);
        await until(() => /^> *$/.test(screen().trimEnd().split('\n').at(-1)), screen);
        return args;
      },
      /** Types the keys on a clear screen, waits for them to take effect, and gives the screen once it shows `expected`. */
      async show(keys, expected) {
        await press(`\x0c${keys}`);
        await until(() => screen().includes(expected), screen);
        const shown = screen();
        await press('\x05\x15');
        return shown;
      },
    });
  } finally {
    tmux('kill-server');
  }
}
