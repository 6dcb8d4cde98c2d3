import { phrase, printable } from '@alces/kernel';
import { REQUEST } from '../protocol.js';
import { functionFor, kindOf, type Line, presentable, quote, type Reply, type ScriptParts, title } from './shell.js';

export function zshScript({ program, command, comment }: ScriptParts): string {
  const name = quote(program);
  const call = `${name} ${command} zsh`;
  const load = phrase('completion.script.zsh.load', 'To install it, add this line to ~/.zshrc, after any compinit:');
  return `#compdef ${printable(program).replace(/\s/g, '_')}
${comment(title('zsh', name), load)}
${comment(`  eval "$(${call})"`)}
${comment(phrase('completion.script.zsh.save', 'Or save it once in a folder that is in $fpath before compinit runs:'))}
${comment(`  ${call} > ~/.zfunc/_${name}`)}

${functionFor(program)}() {
  local program=\${\${(Q)words[1]}/#\\~/$HOME} word=$QIPREFIX$PREFIX$QIPREFIX[-1] kind text rest files
  local -a values stems
  local -i before=$compstate[nmatches]
  [[ $program == */* && -x $program ]] || program=${name}
  while IFS=$'\\t' read -r kind text rest; do
    case $kind in
      (prefix) # Not by length: what is typed may have backslashes.
        until [[ -z $PREFIX || \${(Q)\${:-$QIPREFIX$IPREFIX$QIPREFIX[-1]}} == "$text" ]]; do compset -p 1 || break; done ;;
      (value) values+=("$text") ;;
      (stem) stems+=("$text") ;;
      (files) files=1 ;;
    esac
  done < <("$program" ${REQUEST} zsh "\${(@Q)words[2,CURRENT-1]}" "\${(Q)word}" 2>/dev/null </dev/null)
  _describe value values -- stems -S ''
  [[ -z $files ]] || _files
  (( compstate[nmatches] > before ))
}

if (( $+compstate )); then
  ${functionFor(program)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef ${functionFor(program)} ${name}
fi
`;
}

export const zshReply: Reply = async (words, ask) => {
  const answer = await ask(words);
  if (printable(answer.prefix) !== answer.prefix) return [];
  const lines = presentable(answer).map(
    ({ value, description }): Line => [kindOf(value), escaped(value) + (description && `:${escaped(description)}`)],
  );
  return [
    ...(answer.prefix ? [['prefix', answer.prefix] as const] : []),
    ...lines,
    ...(answer.files ? [['files'] as const] : []),
  ];
};

/** For `_describe`, which cuts at the first colon. */
const escaped = (text: string) => text.replace(/[\\:]/g, '\\$&');
