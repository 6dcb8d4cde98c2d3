// Only CommonJS can be loaded without waiting, and under Jest it cannot `require` an ES module. So a sync chunk
// exports a function, and whoever loads it hands over what it imports from the other Alces packages.
import { bundle } from './bundle.js';

// The brackets tell the engine to compile the function at once, and not scan it twice.
export const FACTORY = {
  banner: { js: 'module.exports = (function (alcesPackages) { "use strict"; const module = {};' },
  footer: { js: 'return module.exports; });' },
};

const loaderOf = (chunk) => `load_${chunk.slice(0, -'.cjs'.length).replace(/\W/g, '_')}`;

export const asksForChunk = ({ kind, importer }) =>
  !importer.includes('node_modules') && ['dynamic-import', 'require-call'].includes(kind);

const leaveChunksOut = {
  name: 'leave-chunks-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, (request) => (asksForChunk(request) ? { external: true } : undefined));
  },
};

/** Every loan of this build. Its `key` is short because the file that lends it is parsed at every start. */
const loans = new Map();

/** What a sync chunk imports from other packages. Only that is handed over, so a bundler can drop the rest. */
export async function borrowedBy(source, project) {
  // An import must resolve even in a file that turns out to be unused, so none is dropped here.
  const options = { entryPoints: [source], format: 'esm', treeShaking: false, ignoreAnnotations: true };
  const { outputFiles } = await bundle(project, { ...options, plugins: [leaveChunksOut] });
  const imports = outputFiles[0].text.matchAll(/^import (\{[^}]*\}|[^{"]+) from "(@alces\/[^"]+)";$/gm);
  const borrowed = Array.from(imports, ([, clause, from]) => {
    if (!clause.startsWith('{')) throw new Error(`${source} is a sync chunk, so it must import from ${from} by name`);
    return (clause.match(/(?<=[{,]\s*)[\w$]+/g) ?? []).map((name) => {
      const id = `${from} ${name}`;
      if (!loans.has(id)) loans.set(id, { from, name, key: `$$${loans.size}` });
      return loans.get(id);
    });
  });
  return [...new Set(borrowed.flat())];
}

/** Records in `output` what it requires. `sync` says whether it is a sync chunk itself. */
export function syncChunks(output, sync) {
  return {
    name: 'sync-chunks',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./, namespace: 'sync-chunk' }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /./, namespace: 'sync-chunk' }, ({ path }) => {
        output.required.add(path);
        return {
          contents: `module.exports = ${sync ? `require("./${path}")(alcesPackages)` : `${loaderOf(path)}()`};`,
        };
      });
      if (!sync) return;
      bundler.onResolve({ filter: /^@alces\// }, ({ kind, path }) =>
        kind === 'dynamic-import' ? undefined : { path, namespace: 'borrowed' },
      );
      bundler.onLoad({ filter: /./, namespace: 'borrowed' }, ({ path }) => {
        const names = output.borrowed.filter(({ from }) => from === path).map(({ key, name }) => `${key}: ${name}`);
        return { contents: `export const { ${names} } = alcesPackages;` };
      });
    },
  };
}

// Node gives a module no `require`, so one is made. A bundler that was given this build follows the other call.
const HELPERS = `function $$bundled(){return typeof require=="function"&&require!==globalThis.require}
function $$load(file){return process.getBuiltinModule("node:module").createRequire(import.meta.url)(file)}
`;

/**
 * The end of an ES module: a function for each sync chunk that it requires. It is added after the build, which would
 * rewrite `require`.
 */
export function linkerOf(output, outputs, specifierOf) {
  const chunks = [...output.required].sort();
  if (chunks.length === 0) return '';
  const all = neededBy(chunks, outputs);
  const imports = [...new Set(all.map(({ from }) => from))].map((from) => {
    const names = all.filter((loan) => loan.from === from).map(({ key, name }) => `${name} as ${key}`);
    return `import{${names}}from"${specifierOf(from)}";\n`;
  });
  const loaders = chunks.map((chunk) => {
    const factory = `$$bundled()?require("./${chunk}"):$$load("./${chunk}")`;
    return `function ${loaderOf(chunk)}(){return(${factory})({${neededBy([chunk], outputs).map(({ key }) => key)}})}\n`;
  });
  return [...imports, HELPERS, ...loaders].join('');
}

/** What these chunks borrow, with what the chunks below them do. */
function neededBy(chunks, outputs) {
  const reached = new Set(chunks);
  for (const chunk of reached) for (const next of [...outputs.get(chunk).required].sort()) reached.add(next);
  return [...new Set([...reached].flatMap((chunk) => outputs.get(chunk).borrowed))];
}
