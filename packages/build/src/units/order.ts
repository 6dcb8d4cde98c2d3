import type { Metafile } from 'esbuild';
import { nameOf } from '../syntax.js';
import type { Chunk } from './chunks.js';

/** Sorts the chunks that an entry point's imports by when their modules would have run, had there been no bundle. */
export function runningOrder({ inputs, outputs }: Metafile, entry: string, imported: readonly string[]): string[] {
  const seen = new Set<string>();
  const turns = new Map<string, number>();
  const visit = (module: string) => {
    if (seen.has(module)) return;
    seen.add(module);
    for (const { path, kind } of inputs[module]?.imports ?? []) if (kind !== 'dynamic-import') visit(path);
    turns.set(module, turns.size);
  };
  const modulesOf = (path: string) => Object.keys(outputs[path]?.inputs ?? {});
  if (imported.length > 1) visit(entry);
  const turnOf = (path: string) =>
    Math.min(turns.size, ...modulesOf(path).map((each) => turns.get(each) ?? turns.size));
  return [...new Set(imported)].sort((a, b) => turnOf(a) - turnOf(b));
}

/** Whether another chunk could ask for something of this one's while it waits, and has yet to define it. */
export function exportsAfterAwait({ tree, awaitsAt }: Chunk): boolean {
  if (awaitsAt === undefined) return false;
  const exported = tree.body.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []));
  const names = new Set(exported.map(({ local }) => nameOf(local)));
  return tree.body.some(
    (node) =>
      node.end > awaitsAt &&
      node.type === 'VariableDeclaration' &&
      node.declarations.some(({ id }) => id.type !== 'Identifier' || names.has(id.name)),
  );
}
