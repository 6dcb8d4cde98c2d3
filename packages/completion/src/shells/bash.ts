import { printable } from '@alces/kernel';
import { withFilesListed } from '../answer/files.js';
import { REQUEST } from '../protocol.js';
import { escapeForReadline, readBashLine } from './bash-line.js';
import { functionFor, kindOf, type Line, presentable, quote, type Shell } from './shell.js';

export const bash: Shell = {
  script(program, command) {
    const name = quote(program);
    const shown = printable(name);
    return `# bash completion for ${shown}. To install it, add this line to ~/.bashrc:
#   eval "$(${shown} ${command} bash)"
# Or, with the bash-completion package, save it once:
#   mkdir -p ~/.local/share/bash-completion/completions
#   ${shown} ${command} bash > ~/.local/share/bash-completion/completions/${shown}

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
  },

  async reply([line = '', breaks = ''], ask, io) {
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
  },
};
