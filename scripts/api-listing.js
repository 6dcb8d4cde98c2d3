import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5';

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const printer = ts.createPrinter({ removeComments: true });

/** For each package, the path and the text of its listing: all that it exports, and the types that those lead to. */
export function apiListings() {
  const entries = readdirSync(packages).map((name) => {
    const { exports } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
    const typed = Object.entries(exports).filter(([, target]) => target.types);
    return [
      name,
      typed.map(([subpath, { types }]) => [`@alces/${name}${subpath.slice(1)}`, join(packages, name, types)]),
    ];
  });
  const files = entries.flatMap(([, typed]) => typed.map(([, file]) => file));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  return entries
    .filter(([, typed]) => typed.length > 0)
    .map(([name, typed]) => [join(packages, name, 'api.txt'), listing(program, join(packages, name), typed)]);
}

function listing(program, folder, entries) {
  const checker = program.getTypeChecker();
  const isOurs = (node) => node.getSourceFile().fileName.startsWith(`${folder}/`);
  const statementsOf = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const nodes = (target.declarations ?? []).filter(isOurs);
    return nodes
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent));
  };
  const print = (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(?:export |declare )+/, '');

  const seen = new Set();
  const sections = entries.map(([specifier, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const statements = exported.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap(statementsOf);
    for (const statement of statements) seen.add(statement);
    return [`Exports of ${specifier}`, statements.map(print)];
  });

  const augmentations = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration));
  for (const statement of augmentations) seen.add(statement);
  const listed = seen.size;
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(symbol)) seen.add(statement);
    ts.forEachChild(node, visit);
  };
  for (const statement of seen) visit(statement);

  sections.push(
    ['Augmentations', augmentations.map(print).sort()],
    ['Reached, but not exported', [...seen].slice(listed).map(print).sort()],
  );
  return sections
    .filter(([, texts]) => texts.length > 0)
    .map(([title, texts]) => `# ${title}\n\n${texts.join('\n\n')}\n`)
    .join('\n');
}
