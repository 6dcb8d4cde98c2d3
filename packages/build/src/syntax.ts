import { type AnyNode, type Options, type Program, parse } from 'acorn';

export type Node = AnyNode;

/** Throws a `SyntaxError` for text that is not of this type. */
export function parseAs(sourceType: Options['sourceType'], text: string): Program {
  return parse(text, { ecmaVersion: 'latest', sourceType });
}

/** Visits each node before those inside it, which are passed over when `visit` returns `false`. */
export function walk(node: Node, visit: (node: Node, above: readonly Node[]) => unknown, above: Node[] = []): void {
  if (visit(node, above) === false) return;
  above.push(node);
  for (const value of Object.values(node)) {
    if (isNode(value)) walk(value, visit, above);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) walk(item, visit, above);
  }
  above.pop();
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export const isFunction = ({ type }: Node): boolean => type.includes('Function');

export const isImportMeta = (node: Node): boolean => node.type === 'MetaProperty' && node.meta.name === 'import';

/** The last name in `name`, `object.name` or `(0, object.name)`. */
export function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'SequenceExpression') return nameOf(node.expressions.at(-1));
  if (node?.type === 'MemberExpression') return node.computed ? undefined : nameOf(node.property);
  return node?.type === 'Identifier' ? node.name : undefined;
}

export function stringIn(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral')
    return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Changes a text so that what is left stays on its line, and where it can in its column: source maps still hold. */
export class Edits {
  readonly #edits: (Span & { text: string })[] = [];

  constructor(readonly original: string) {}

  get isEmpty(): boolean {
    return this.#edits.length === 0;
  }

  replace({ start, end }: Span, text = ''): void {
    this.#edits.push({ start, end, text });
  }

  textOf({ start, end }: Span): string {
    return this.original.slice(start, end);
  }

  toString(): string {
    let result = '';
    let at = 0;
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start)) {
      const [first = '', ...rest] = this.textOf(edit).split('\n');
      const lines = [edit.text.padEnd(first.length), ...rest.map((line) => ' '.repeat(line.length))];
      result += this.original.slice(at, edit.start) + lines.join('\n');
      at = edit.end;
    }
    return result + this.original.slice(at);
  }
}
