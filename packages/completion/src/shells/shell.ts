import { type Io, type Phrase, phrase, printable } from '@alces/kernel';
import type { Answer } from '../answer/answer.js';

/** One line of a reply: its kind, then its fields. A script ignores the kinds that it does not know. */
export type Line = readonly [kind: 'value' | 'stem' | 'prefix' | 'files', ...fields: string[]];

/** What a script is made from. */
export interface ScriptParts {
  readonly program: string;
  /** What the user types between the names of the program and the shell to get the script. */
  readonly command: string;
  /** Words and commands for the reader, as one line of comment. */
  comment(...texts: (string | Phrase)[]): string;
}

/** Replies to a script's arguments. `ask` takes the words after the program's name, up to the cursor. */
export type Reply = (
  args: readonly string[],
  ask: (words: readonly string[]) => Promise<Answer>,
  io: Io,
) => Promise<Line[]>;

export const title = (shell: string, program: string) =>
  phrase('completion.script.title', '{shell} completion for {program}.', { shell, program });

export const saveOnce = () => phrase('completion.script.save', 'To install it, save it once:');

/** The candidates that are safe to show and to insert: each once, and its description on one line. */
export function presentable({ prefix, candidates }: Answer): { value: string; description: string }[] {
  const unique = new Map<string, string>();
  for (const { value, description = '' } of candidates) {
    if (value === '' || unique.has(value) || printable(prefix + value) !== prefix + value) continue;
    const [paragraph = ''] = description.trim().split(/\n[ \t\r]*\n/, 1);
    unique.set(value, printable(paragraph.replace(/\s+/g, ' ').trim()));
  }
  return Array.from(unique, ([value, description]) => ({ value, description }));
}

/** A folder or a `key=` is only the start of a value, so no space should follow it. */
export const kindOf = (value: string): Line[0] => (/[/=]$/.test(value) ? 'stem' : 'value');

/** The name of a program's shell function. No two programs get the same. */
export function functionFor(program: string): string {
  return `_alces_${program.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0).toString(16)}_`)}`;
}

/** Text as one word of bash or zsh. */
export function quote(text: string): string {
  return /^\w[\w.-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
