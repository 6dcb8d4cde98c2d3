import { basename, resolve } from 'node:path';
import type { Program } from 'acorn';
import type { Metafile, OutputFile } from 'esbuild';
import { LAZY } from '../lazy.js';
import { type Project, portable } from '../project.js';
import { isFunction, parseAs, walk } from '../syntax.js';
import { runningOrder } from './order.js';

/** One ES module that the bundler made. */
export interface Chunk {
  /** Unique in the program, and fit for a file name. */
  readonly name: string;
  /** What the other chunks import it by. */
  readonly specifier: string;
  readonly text: string;
  readonly map: string;
  readonly tree: Program;
  /** It runs at every start. */
  readonly isEager: boolean;
  /** Where its first top-level `await` is. */
  readonly awaitsAt: number | undefined;
  /** The specifiers of the chunks that it imports, in the order to run them. */
  readonly imports: readonly string[];
  readonly externals: readonly string[];
  /** The files whose code is in it. */
  readonly inputs: readonly string[];
}

type Result = { metafile: Metafile; outputFiles: OutputFile[] };

/** The chunks that the program can reach, those of its start first. */
export function chunksOf({ root, entry }: Project, { metafile, outputFiles }: Result): Chunk[] {
  const outputAt = (path: string) => metafile.outputs[path] as Metafile['outputs'][string];
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const textOf = (path: string) => texts.get(resolve(root, path)) as string;
  const byEntry = new Map(Object.entries(metafile.outputs).map(([path, { entryPoint }]) => [entryPoint, path]));
  const importsOf = (path: string) => outputAt(path).imports.flatMap((each) => (each.external ? [] : each.path));
  const externalsOf = (path: string) => outputAt(path).imports.flatMap((each) => (each.external ? each.path : []));
  const lazyOf = (path: string) => externalsOf(path).flatMap((each) => (isLazy(each) && byEntry.get(each)) || []);

  const opening = byEntry.get(portable(root, entry)) as string;
  const eager = reachedFrom(opening, importsOf);
  const all = reachedFrom(opening, (path) => [...importsOf(path), ...lazyOf(path)]);
  // Most often the entry's own chunk only imports the one that it shares with the lazy ones.
  if (eager.size === 2 && onlyLinks(parseAs('module', textOf(opening)))) eager.delete(opening);
  all.delete(opening);

  const names = new Set<string>();
  return [...new Set([...eager, ...all])].map((path) => {
    const { entryPoint = '', inputs } = outputAt(path);
    const tree = parseAs('module', textOf(path));
    const stem = eager.has(path) ? 'main' : basename(entryPoint.slice(LAZY.length + 1)).replace(/\..*|[^\w-]/g, '');
    const files = Object.keys(inputs).filter((input) => inputs[input]?.bytesInOutput && !isLazy(input));
    return {
      name: claim(names, stem.toLowerCase() || 'shared'),
      specifier: isLazy(entryPoint) ? entryPoint : specifierOf(path),
      text: textOf(path),
      map: textOf(`${path}.map`),
      tree,
      isEager: eager.has(path),
      awaitsAt: firstAwait(tree),
      imports: runningOrder(metafile, entryPoint, importsOf(path)).map(specifierOf),
      externals: externalsOf(path).filter((each) => !isLazy(each)),
      inputs: files.map((file) => resolve(root, file)),
    };
  });
}

const isLazy = (specifier: string) => specifier.startsWith(`${LAZY}:`);

const specifierOf = (path: string) => `./${basename(path)}`;

const onlyLinks = ({ body }: Program) => body.every(({ type }) => /^(?:Import|ExportNamed)Declaration$/.test(type));

function reachedFrom(start: string, next: (path: string) => string[]): Set<string> {
  const reached = new Set([start]);
  for (const path of reached) for (const each of next(path)) reached.add(each);
  return reached;
}

function claim(names: Set<string>, stem: string): string {
  let name = stem;
  for (let count = 2; names.has(name); count++) name = `${stem}-${count}`;
  names.add(name);
  return name;
}

function firstAwait(tree: Program): number | undefined {
  let at: number | undefined;
  walk(tree, (node) => {
    if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) at ??= node.start;
    return at === undefined && !isFunction(node);
  });
  return at;
}
