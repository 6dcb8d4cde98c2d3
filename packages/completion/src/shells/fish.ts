import { phrase } from '@alces/kernel';
import { withFilesListed } from '../answer/files.js';
import { REQUEST } from '../protocol.js';
import { functionFor, type Line, presentable, type Reply, type ScriptParts, saveOnce, title } from './shell.js';

export function fishScript({ program, command, comment }: ScriptParts): string {
  const name = quote(program);
  const target = quote(escapeForComplete(program));
  const call = `${name} ${command} fish`;
  return `${comment(title('fish', name), saveOnce())}
${comment(`  ${call} > ~/.config/fish/completions/${name}.fish`)}
${comment(phrase('completion.script.fish.load', 'Or add this line to ~/.config/fish/config.fish:'))}
${comment(`  ${call} | source`)}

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
}

export const fishReply: Reply = async (words, ask, io) => {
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
};

function quote(text: string): string {
  return /^\w[\w.-]*$/.test(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** `complete` unescapes a command's name once more. A name with any other kind of escape then matches nothing. */
function escapeForComplete(name: string): string {
  return name.replace(/[^\w.\-\P{ASCII}]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
