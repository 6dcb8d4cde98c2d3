import { phrase, UsageError, worded } from '@alces/kernel';
import { endingOf } from '../places.js';
import { parseJson } from './plain-json.js';
import { type Tree, table } from './tree.js';
import type { Warn } from './words.js';

type Parser = (text: string, warn: Warn, only?: string) => Promise<Tree>;

const json: Parser = (text, _warn, only) => parseJson(text, only);
const yaml: Parser = async (text, warn) => (await import('./yaml.js')).parseYaml(text, warn);
const toml: Parser = async (text) => (await import('./toml.js')).parseToml(text);
const lines: Parser = async (text, warn) => (await import('./toml.js')).parseLines(text, warn);

const BY_ENDING = new Map(Object.entries({ json, jsonc: json, yaml, yml: yaml, toml, ini: lines }));

/** What comes along with text that is copied from a web page. */
const INVISIBLE = /[\xa0\u2000-\u200b\u202f\u3000\ufeff]/;

/** Reads text in the format that its file's name gives, or else its first line. `only` is a manifest's key. */
export async function parseText(text: string, path: string, warn: Warn, only?: string): Promise<Tree> {
  const first = firstLine(text);
  const named = BY_ENDING.get(endingOf(path));
  // A line that starts with // may be a setting, which only the reader of lines can tell.
  if (first === undefined && ((named ?? lines) !== lines || !/^\s*\/\/\S.*=/m.test(text))) return table();
  try {
    if (first === undefined) return await lines(text.replace(/\/\*[\s\S]*?\*\//g, blanked), warn);
    return await (named ?? parserFor(first, text))(text, warn, only);
  } catch (error) {
    const [issue] = error instanceof UsageError ? error.issues : [];
    if (issue?.code === 'config-syntax' && INVISIBLE.test(text.split('\n')[(issue.origin?.line ?? 0) - 1] ?? '')) {
      const { message = issue.message, hint } = issue.phrases ?? {};
      const first = phrase('syntax.hint.invisible', 'the line holds a no-break space or an invisible character');
      Object.assign(
        issue,
        worded(message, hint ? phrase('syntax.hints', '{first}; {second}', { first, second: hint }) : first),
      );
    }
    throw error;
  }
}

const blanked = (comment: string) => comment.replace(/[^\n]/g, '');

/** The first line that is neither blank nor, in any of the formats, a comment. */
function firstLine(text: string): string | undefined {
  if (text[0] === '{') return '{';
  const filler = /\s+|(?:[#;]|\/\/)[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (filler.test(text)) start = filler.lastIndex;
  return start < text.length ? text.slice(start).split('\n', 1)[0] : undefined;
}

function parserFor(line: string, text: string): Parser {
  if (line.startsWith('{') && text.trimStart().startsWith('#')) return bracesAfterHash;
  if (line.startsWith('{') || line.startsWith('/*')) return json;
  if (line.startsWith('[')) return lines;
  const [separator] = /=|:(?!\S)|#/.exec(line.replace(/^"[^"]*"|^'[^']*'/, '')) ?? [];
  return separator === '=' ? lines : yaml;
}

/** JSON has no # comment, and YAML reads JSON. But it would take a // comment for a value. */
async function bracesAfterHash(text: string, warn: Warn): Promise<Tree> {
  let hasComments = false;
  const withoutHashes = text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|#.*/g, (token) => {
    hasComments ||= token[0] === '/';
    return token[0] === '#' ? '' : token;
  });
  try {
    if (hasComments) return await parseJson(withoutHashes);
  } catch (error) {
    if (!(error instanceof UsageError) || error.issues[0]?.code !== 'config-syntax') throw error;
  }
  return yaml(text, warn);
}
