import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { type LooseLines, quoteLines } from './lines.js';
import {
  BACKSLASH_HINT,
  checkDepth,
  givenTwice,
  type List,
  list,
  literal,
  refusal,
  string,
  type Table,
  type Tree,
  table,
} from './tree.js';

export function parseToml(text: string): Tree {
  return toTree(text, parse(text, 'invalid TOML'), new Map());
}

/** `key = value` lines, which are TOML with fewer quotes. */
export function parseLines(text: string): Tree {
  const { toml, looseLines } = quoteLines(text);
  return toTree(toml, parse(toml, 'invalid "key = value" line'), looseLines);
}

function parse(text: string, heading: string): AST.TOMLTopLevelTable {
  try {
    return parseTOML(text, { tomlVersion: '1.1' }).body[0];
  } catch (error) {
    if (error instanceof ParseError) throw explained(error, text, heading);
    // The parser has run out of stack.
    throw refusal('config-limit', undefined, 'is nested too deeply, or has too long a value');
  }
}

function explained({ message, lineNumber, index }: ParseError, text: string, heading: string): Error {
  if (message.includes('multiple times')) {
    const [key = ''] = /[^"'\s.=\]]+/.exec(text.slice(index)) ?? [];
    return givenTwice(
      key,
      lineNumber,
      /^\s*\[/.test(text.split('\n')[lineNumber - 1] ?? '') ? undefined : 'several values go in a list: ["a", "b"]',
    );
  }
  const cause = `${heading}: ${message.replace(/^./, (first) => first.toLowerCase())}`;
  if (message.includes('escape')) return refusal('config-syntax', lineNumber, cause, BACKSLASH_HINT);
  const unquoted = /^(?:Unexpected|Must be|Leading)/.test(message);
  return refusal(
    'config-syntax',
    lineNumber,
    cause,
    unquoted ? 'put text in quotes, also inside [ ] and { }' : undefined,
  );
}

const namesOf = ({ keys }: AST.TOMLKey) => keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));

function toTree(text: string, top: AST.TOMLTopLevelTable, looseLines: LooseLines): Table {
  function convert(node: AST.TOMLContentNode, depth: number): Tree {
    const { line } = node.loc.start;
    if (node.type === 'TOMLValue') {
      const written = text.slice(...node.range);
      const cut = looseLines.get(line);
      if (node.kind === 'string') return { ...string(node.value, line), loose: looseLines.has(line), cut };
      if (node.value instanceof Date) return string(written, line);
      return { ...literal(written, node.kind === 'integer' ? node.bigint : node.value, line), cut };
    }
    checkDepth(depth + 1, line);
    if (node.type === 'TOMLInlineTable') return fill(table(line), node.body, depth + 1);
    const items = node.elements.map((element) => convert(element, depth + 1));
    return list(items, line);
  }

  function fill(target: Table, pairs: readonly AST.TOMLKeyValue[], depth: number): Table {
    for (const { key, value, loc } of pairs) {
      const names = namesOf(key);
      const last = names.pop() as string;
      checkDepth(depth + names.length, loc.start.line);
      descend(target, names, loc.start.line).entries.set(last, convert(value, depth + names.length));
    }
    return target;
  }

  const root = table();
  for (const item of top.body) {
    const { line } = item.loc.start;
    if (item.type === 'TOMLKeyValue') fill(root, [item], 1);
    else {
      checkDepth(item.resolvedKey.length + 1, line);
      fill(descend(root, item.resolvedKey, line), item.body, item.resolvedKey.length + 1);
    }
  }
  return root;
}

/** The table at a path, made as needed. The parser has refused any path that leads through a value. */
function descend(from: Table, path: readonly (string | number)[], line: number): Table {
  let here: Table | List = from;
  for (const [at, step] of path.entries()) {
    const known: Tree | undefined =
      here.kind === 'list' ? here.items[step as number] : here.entries.get(step as string);
    const next: Tree = known ?? (typeof path[at + 1] === 'number' ? list([], line) : table(line));
    if (here.kind === 'list') here.items[step as number] = next;
    else here.entries.set(step as string, next);
    here = next as Table | List;
  }
  return here as Table;
}
