import {
  type Alias,
  Composer,
  type Document,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import {
  BACKSLASH_HINT,
  checkDepth,
  DEEPEST,
  list,
  literal,
  put,
  refusal,
  string,
  type Table,
  type Tree,
  table,
} from './tree.js';

const MOST_COPIED = 100_000;
const QUOTE_HINT = 'put the value in quotes';

// The parser's own messages may quote the text, which may be a secret.
const CAUSES: Record<string, [message: string, hint?: string]> = {
  BAD_DQ_ESCAPE: ['a backslash starts no known escape', BACKSLASH_HINT],
  BAD_INDENT: ['the indentation is wrong, or a bracket is never closed'],
  BAD_SCALAR_START: ['a value starts with a reserved character', QUOTE_HINT],
  BLOCK_AS_IMPLICIT_KEY: [
    'a value holds ": ", or the next line is indented too far',
    `${QUOTE_HINT}, or align the keys`,
  ],
  MISSING_CHAR: ['a colon, a comma, a space or a closing quote is missing'],
  MULTILINE_IMPLICIT_KEY: ['expected "key: value"', 'a colon needs a space after it, and a comment starts with #'],
  TAB_AS_INDENT: ['a tab is used to indent', 'use spaces'],
  TAG_RESOLVE_FAILED: ['a value starts with a ! tag that is not known', QUOTE_HINT],
};

const invalid = (line: number, cause: string, hint?: string) =>
  refusal('config-syntax', line, `invalid YAML: ${cause}`, hint);

/** YAML 1.2, with aliases and merge keys. */
export function parseYaml(text: string): Tree {
  const lines = new LineCounter();
  const documents = Array.from(compose(text, lines));
  const lineOf = (offset: number) => lines.linePos(offset).line;
  const [fault] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  if (fault) throw invalid(lineOf(fault.pos[0]), ...(CAUSES[fault.code] ?? ['unexpected text']));
  const [first, second] = documents.flatMap(({ contents }) => (contents && !isEmpty(contents) ? contents : []));
  if (second) throw invalid(lineOf(second.range[0]), 'a second document starts here', 'remove the --- above it');
  return first ? toTree(first, text, lineOf) : table();
}

function compose(text: string, lines: LineCounter): Iterable<Document.Parsed> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  // Driven by hand, so that endless nesting is refused before the parser has gone through it.
  function* tokens() {
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > 2 * DEEPEST) checkDepth(parser.stack.length, lines.lineStarts.length);
    }
    yield* parser.end();
  }
  // Its check for repeated keys takes quadratic time; `put` does the same.
  const options = { schema: 'core', merge: false, resolveKnownTags: false, intAsBigInt: true, uniqueKeys: false };
  return new Composer(options).compose(tokens());
}

const isEmpty = (node: ParsedNode) => isScalar(node) && node.value === null && node.source === '';

function toTree(root: ParsedNode, text: string, lineOf: (offset: number) => number): Tree {
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<Alias, ParsedNode>();
  let copied = 0;

  /** `aliasLine` is set while an anchored node is being copied for an alias. */
  function convert(node: ParsedNode, depth: number, aliasLine?: number): Tree {
    const line = lineOf(node.range[0]);
    if (isAlias(node)) return convert(targetOf(node, line), depth, aliasLine ?? line);
    if (aliasLine) copied += isScalar(node) ? Math.max(1, node.source.length / 100) : 1;
    else if (node.anchor) anchors.set(node.anchor, node);
    if (copied > MOST_COPIED) throw refusal('config-limit', aliasLine, 'its aliases copy more than 100,000 values');
    if (isScalar(node)) return toLeaf(node, line);
    checkDepth(depth, aliasLine ?? line);
    const inner = (child: ParsedNode) => convert(child, depth + 1, aliasLine);
    return isSeq(node) ? list(node.items.map(inner), line) : toTable(node, line, inner);
  }

  function targetOf(alias: Alias, line: number): ParsedNode {
    const target = targets.get(alias) ?? anchors.get(alias.source);
    if (!target) throw invalid(line, 'a value starts with *, but no anchor above has that name', QUOTE_HINT);
    targets.set(alias, target);
    return target;
  }

  function toLeaf(node: Scalar.Parsed, line: number): Tree {
    const { value, source, range, anchor } = node;
    // `color: #fff` and `password: &x` hold nothing at all, which their writers did not mean.
    if (isEmpty(node) && (anchor || /^[ \t]*#[^\s#]/.test(text.slice(range[0], range[0] + 80)))) {
      throw invalid(line, `a value cannot start with ${anchor ? '&' : '#'}`, QUOTE_HINT);
    }
    return typeof value === 'string' ? string(value, line) : literal(source, value, line);
  }

  function toTable({ items }: YAMLMap.Parsed, line: number, inner: (child: ParsedNode) => Tree): Table {
    const own = table(line);
    const merged: Tree[] = [];
    for (const pair of items) {
      const key = inner(pair.key);
      const at = key.line ?? line;
      if (key.kind !== 'leaf') throw invalid(at, 'a key must be plain text');
      const value = pair.value ? inner(pair.value) : literal('', null, at);
      const merging = isScalar(pair.key) && pair.key.type === 'PLAIN' && key.text === '<<';
      if (merging) for (const source of value.kind === 'list' ? value.items : [value]) merged.push(source);
      else put(own, key.text ?? '', value, at);
    }
    for (const source of merged) {
      if (source.kind !== 'table') throw invalid(source.line ?? line, '<< can merge only keys and values');
      for (const [key, value] of source.entries) if (!own.entries.has(key)) own.entries.set(key, value);
    }
    return own;
  }

  return convert(root, 1);
}
