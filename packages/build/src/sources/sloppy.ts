// A bundle is strict code throughout. A CommonJS module that works only as sloppy code is compiled apart, at run time.
import { portable } from '../project.js';
import { isFunction, type Node, nameOf, parseAs, stringIn, walk } from '../syntax.js';
import type { Source } from './source.js';

const quote = JSON.stringify;
const GIVEN = ['exports', 'require', 'module', '__filename', '__dirname'];

export const maybeSloppy = (file: string, text: string): boolean =>
  /\.c?js$/.test(file) && !/^\s*(?:(?:['"])use strict['"]|export\b|import[\s{*'"])/m.test(text);

export function needsSloppyMode({ tree, edits }: Source): boolean {
  const declared = new Set(GIVEN);
  const assigned = new Set<string>();
  let [isModule, isSloppy] = [false, false];
  const declare = (pattern: Node | null | undefined) =>
    pattern && walk(pattern, (node) => node.type === 'Identifier' && declared.add(node.name));

  walk(tree, (node, above) => {
    if ('id' in node) declare(node.id);
    if ('params' in node) node.params.forEach(declare);
    if (node.type === 'CatchClause') declare(node.param);
    if ((node.type === 'AssignmentExpression' || node.type === 'ForInStatement') && node.left.type === 'Identifier') {
      assigned.add(node.left.name);
    }
    isModule ||= /^(?:Export|Import|MetaProperty)/.test(node.type);
    isModule ||= node.type === 'AwaitExpression' && !above.some(isFunction);
    isSloppy ||= node.type === 'MemberExpression' && nameOf(node.object) === 'arguments' && nameOf(node) === 'callee';
    isSloppy ||= node.type === 'ThisExpression' && isGlobalThis(above);
  });
  return (
    !isModule && (isSloppy || [...assigned].some((name) => !declared.has(name)) || !parsesAsStrict(edits.original))
  );
}

/** The `this` of `(function () { ... })()`. */
function isGlobalThis(above: readonly Node[]): boolean {
  const at = above.findLastIndex((node) => isFunction(node) && node.type !== 'ArrowFunctionExpression');
  const call = above[at - 1];
  return call?.type === 'CallExpression' && call.callee === above[at];
}

function parsesAsStrict(text: string): boolean {
  try {
    return Boolean(parseAs('commonjs', `'use strict';${text.replace(/^#!/, '//')}`));
  } catch {
    return false;
  }
}

/** The module as a text to compile, with the `require`s in it where the bundler can see them. */
export function asSloppyModule({ project, file, tree, edits }: Source): string {
  const required = new Map<string, string>();
  walk(tree, (node, above) => {
    const isRequire =
      node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require';
    const specifier = isRequire ? stringIn(node.arguments[0]) : undefined;
    if (specifier === undefined) return;
    const load = `return require(${quote(specifier)});`;
    // The bundler lets a module be missing only inside a `try`.
    const isOptional = above.some(({ type }) => type === 'TryStatement');
    required.set(specifier, isOptional ? `try { ${load} } catch (error) { throw error; }` : load);
  });
  const cases = Array.from(required, ([specifier, load]) => `case ${quote(specifier)}: ${load}`);
  const loader = `Object.assign((id) => { switch (id) { ${cases.join(' ')} } return require(id); }, require)`;
  const text = `(function (${GIVEN}, $alces) {${String(edits).replace(/^#!/, '//')}\n})`;
  const compiled = `process.getBuiltinModule("node:vm").runInThisContext(${quote(text)}, ${quote(portable(project.root, file))})`;
  return `${compiled}.call(exports, exports, ${loader}, module, __filename, __dirname, $alces);`;
}
