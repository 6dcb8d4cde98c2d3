import { UsageError } from '@alces/kernel';
import { endingOf } from '../places.js';
import { type Tree, table } from './tree.js';

const PARSERS = {
  json: async () => (await import('./json.js')).parseJson,
  yaml: async () => (await import('./yaml.js')).parseYaml,
  toml: async () => (await import('./toml.js')).parseToml,
  lines: async () => (await import('./toml.js')).parseLines,
};

type Format = keyof typeof PARSERS;

/** What comes along with text that is copied from a web page. */
const INVISIBLE = /[\xa0\u2000-\u200b\u202f\u3000\ufeff]/;

const BY_ENDING = new Map<string, Format>([
  ['json', 'json'],
  ['jsonc', 'json'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['toml', 'toml'],
  ['ini', 'lines'],
]);

/** Reads text in the format that its file's name gives, or else its first line. No second format is ever tried. */
export async function parseText(text: string, path: string): Promise<Tree> {
  const first = firstLine(text);
  if (first === undefined) return table();
  const format = BY_ENDING.get(endingOf(path)) ?? formatOf(first, text);
  const parse = await PARSERS[format]();
  try {
    return parse(text);
  } catch (error) {
    const [issue] = error instanceof UsageError ? error.issues : [];
    if (issue?.code === 'config-syntax' && INVISIBLE.test(text.split('\n')[(issue.origin?.line ?? 0) - 1] ?? '')) {
      issue.hint = `the line holds a no-break space or an invisible character${issue.hint ? `; ${issue.hint}` : ''}`;
    }
    throw error;
  }
}

/** The first line that is neither blank nor, in any of the formats, a comment. */
function firstLine(text: string): string | undefined {
  const filler = /\s+|(?:[#;]|\/\/)[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (filler.test(text)) start = filler.lastIndex;
  return start < text.length ? text.slice(start).split('\n', 1)[0] : undefined;
}

function formatOf(line: string, text: string): Format {
  // JSON has no such comment, and YAML reads JSON.
  if (line.startsWith('{') && text.trimStart().startsWith('#')) return 'yaml';
  if (line.startsWith('{') || line.startsWith('/*')) return 'json';
  if (line.startsWith('[')) return 'lines';
  const [separator] = /=|:(?!\S)|#/.exec(line.replace(/^"[^"]*"|^'[^']*'/, '')) ?? [];
  return separator === '=' ? 'lines' : 'yaml';
}
