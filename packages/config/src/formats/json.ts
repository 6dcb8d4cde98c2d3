import { printParseErrorCode, visit } from 'jsonc-parser';
import {
  BACKSLASH_HINT,
  checkDepth,
  type List,
  list,
  literal,
  put,
  refusal,
  string,
  type Table,
  type Tree,
  table,
} from './tree.js';

const CAUSES: Record<string, [message: string, hint?: string]> = {
  InvalidSymbol: ['unexpected text', 'keys and text go in double quotes, and a comment starts with //'],
  PropertyNameExpected: ['expected a key in double quotes'],
  ValueExpected: ['expected a value'],
  ColonExpected: ['expected a colon after the key'],
  CommaExpected: ['expected a comma before this'],
  CloseBraceExpected: ['a { is never closed'],
  CloseBracketExpected: ['a [ is never closed'],
  EndOfFileExpected: ['there is more text after the end'],
  UnexpectedEndOfComment: ['a /* comment is never closed'],
  UnexpectedEndOfString: ['a quote is never closed'],
  UnexpectedEndOfNumber: ['a number is incomplete'],
  InvalidUnicode: ['\\u needs four hexadecimal digits', BACKSLASH_HINT],
  InvalidEscapeCharacter: ['a backslash starts no known escape', BACKSLASH_HINT],
  InvalidCharacter: ['there is a tab or a control character inside quotes'],
};

/** JSON, with comments and trailing commas. */
export function parseJson(text: string): Tree {
  const whole = list([]);
  const open: (List | Table)[] = [whole];
  let key = { name: '', line: 0 };

  function add(tree: Tree): void {
    const parent = open.at(-1) as List | Table;
    if (parent.kind === 'list') parent.items.push(tree);
    else put(parent, key.name, tree, key.line);
  }

  function enter(tree: List | Table): void {
    checkDepth(open.length, tree.line);
    add(tree);
    open.push(tree);
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, row) => enter(table(row + 1)),
      onArrayBegin: (_offset, _length, row) => enter(list([], row + 1)),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, row) {
        key = { name, line: row + 1 };
      },
      onLiteralValue(value, offset, length, row) {
        const written = text.slice(offset, offset + length);
        add(typeof value === 'string' ? string(value, row + 1) : literal(written, value, row + 1));
      },
      onError(code, _offset, _length, row) {
        const [cause = 'unexpected text', hint] = CAUSES[printParseErrorCode(code)] ?? [];
        throw refusal('config-syntax', row + 1, `invalid JSON: ${cause}`, hint);
      },
    },
    { allowTrailingComma: true },
  );
  return whole.items[0] ?? table();
}
