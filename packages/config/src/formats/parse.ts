import { type Tree, table } from './tree.js';

type Format = 'json' | 'yaml' | 'toml' | 'lines';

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
  const format = BY_ENDING.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? formatOf(first);
  if (format === 'json') return (await import('./json.js')).parseJson(text);
  if (format === 'yaml') return (await import('./yaml.js')).parseYaml(text);
  const { parseToml, parseLines } = await import('./toml.js');
  return format === 'toml' ? parseToml(text) : parseLines(text);
}

/** The first line that is neither blank nor, in any of the formats, a comment. */
function firstLine(text: string): string | undefined {
  const filler = /\s+|(?:[#;]|\/\/)[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (filler.test(text)) start = filler.lastIndex;
  return start < text.length ? text.slice(start).split('\n', 1)[0] : undefined;
}

function formatOf(line: string): Format {
  if (line.startsWith('{') || line.startsWith('/*')) return 'json';
  if (line.startsWith('[')) return 'lines';
  const [separator] = /=|:(?!\S)|#/.exec(line.replace(/^"[^"]*"|^'[^']*'/, '')) ?? [];
  return separator === '=' ? 'lines' : 'yaml';
}
