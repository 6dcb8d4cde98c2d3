import { phrase } from '@alces/kernel';
import { withFilesListed } from '../answer/files.js';
import { REQUEST } from '../protocol.js';
import { escapeForReadline, readBashLine } from './bash-line.js';
import { functionFor, kindOf, type Line, presentable, quote, type Reply, type ScriptParts, title } from './shell.js';

export function bashScript({ program, command, comment }: ScriptParts): string {
  const name = quote(program);
  const call = `${name} ${command} bash`;
  const folder = '~/.local/share/bash-completion/completions';
  return `${comment(title('bash', name), phrase('completion.script.bash.load', 'To install it, add this line to ~/.bashrc:'))}
${comment(`  eval "$(${call})"`)}
${comment(phrase('completion.script.bash.save', 'Or, with the bash-completion package, save it once:'))}
${comment(`  mkdir -p ${folder}`)}
${comment(`  ${call} > ${folder}/${name}`)}

${functionFor(program)}() {
  local program=\${1/#\\~/"$HOME"} kind text rest
  [[ $program == */* && -x $program ]] || program=${name}
  COMPREPLY=()
  while IFS=$'\\t' read -r kind text rest; do
    case $kind in
      value) COMPREPLY+=("$text") ;;
      stem) COMPREPLY+=("$text"); compopt -o nospace 2>/dev/null ;;
      files) compopt -o default 2>/dev/null ;;
    esac
  done < <("$program" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "\${COMP_WORDBREAKS-}" 2>/dev/null </dev/null)
}
complete -F ${functionFor(program)} -- ${name}
`;
}

export const bashReply: Reply = async ([line = '', breaks = ''], ask, io) => {
  const { words, kept, quote: open, redirected } = readBashLine(line, breaks);
  if (redirected) return [['files']];
  const word = words.at(-1) as string;
  const asked = await ask(words);
  // Readline completes files only from where it cut the word, and only when there is nothing else.
  if (asked.files && asked.prefix === kept && asked.candidates.length === 0) return [['files']];

  const answer = withFilesListed(asked, word, io);
  return presentable(answer)
    .map(({ value }) => answer.prefix + value)
    .filter((whole) => whole.startsWith(word))
    .map((whole): Line => [kindOf(whole), escapeForReadline(whole.slice(kept.length), open)]);
};
