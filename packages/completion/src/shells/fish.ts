import { printable } from '@alces/kernel';
import { withFilesListed } from '../answer/files.js';
import { REQUEST } from '../protocol.js';
import { functionFor, type Line, presentable, type Shell } from './shell.js';

export const fish: Shell = {
  script(program, command) {
    const name = quote(program);
    const shown = printable(name);
    const target = quote(escapeForComplete(program));
    return `# fish completion for ${shown}. To install it, save it once:
#   ${shown} ${command} fish > ~/.config/fish/completions/${shown}.fish
# Or add this line to ~/.config/fish/config.fish:
#   ${shown} ${command} fish | source

function ${functionFor(program)}
    set -l words (commandline -opc)
    set -l word (commandline -ot)
    set -l program (string replace -r '^~' -- $HOME $words[1])
    string match -q -- '*/*' $program; and test -x $program; or set program ${name}
    set -l reply
    type -q -- $program; and set reply ($program ${REQUEST} fish $words[2..-1] "$word" 2>/dev/null </dev/null)
    set -g _alces_values (string replace -rf '^value\\t([^\\t]*\\t?[^\\t]*).*' '$1' -- $reply)
    not contains files $reply
end
complete -c ${target} -e
complete -c ${target} -n ${functionFor(program)} -f -a '$_alces_values'
`;
  },

  async reply(words, ask, io) {
    const asked = await ask(words);
    // fish completes files at the start of a word, and after an option's `=`.
    if (asked.files && /^(?:-[^=]*=)?$/.test(asked.prefix) && asked.candidates.length === 0) return [['files']];
    const word = words.at(-1) ?? '';
    const answer = withFilesListed(asked, word, io);
    // fish inserts a leading tilde bare, and it would then stand for a home folder.
    const isInert = (whole: string) => !whole.startsWith('~') || word.startsWith('~');
    return presentable(answer).flatMap(({ value, description }): Line[] =>
      isInert(answer.prefix + value) ? [['value', answer.prefix + value, description]] : [],
    );
  },
};

function quote(text: string): string {
  return /^\w[\w.-]*$/.test(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** `complete` unescapes a command's name once more. A name with any other kind of escape then matches nothing. */
function escapeForComplete(name: string): string {
  return name.replace(/[^\w.\-\P{ASCII}]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
