// Only CommonJS can be loaded without waiting, and under Jest it cannot `require` an ES module. So a sync chunk
// exports a function, and whoever loads it hands over what it imports from the other Alces packages.
import { bundle } from './bundle.js';

// The brackets tell the engine to compile the function at once, and not scan it twice.
export const FACTORY = {
  banner: { js: 'module.exports = (function (alcesPackages) { "use strict"; const module = {};' },
  footer: { js: 'return module.exports; });' },
};

const loaderOf = (chunk) => `load_${chunk.replace(/\W/g, '_')}`;

/** The names that a sync chunk imports from each package. Only these are handed over, so a bundler can drop the rest. */
export async function borrowedBy(source, project) {
  const { outputFiles } = await bundle(project, {
    entryPoints: [source],
    format: 'esm',
    plugins: [leaveChunksOut],
  });
  const borrowed = new Map();
  for (const [, clause, from] of outputFiles[0].text.matchAll(
    /^import (\{[^}]*\}|[^{"]+) from "(@alces\/[^"]+)";$/gm,
  )) {
    if (!clause.startsWith('{')) throw new Error(`${source} is a sync chunk, so it must import from ${from} by name`);
    borrowed.set(from, new Set([...(borrowed.get(from) ?? []), ...(clause.match(/(?<=[{,]\s*)[\w$]+/g) ?? [])]));
  }
  return borrowed;
}

const leaveChunksOut = {
  name: 'leave-chunks-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, (request) => (asksForChunk(request) ? { external: true } : undefined));
  },
};

export const asksForChunk = ({ kind, importer }) =>
  !importer.includes('node_modules') && ['dynamic-import', 'require-call'].includes(kind);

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
      bundler.onLoad({ filter: /./, namespace: 'borrowed' }, ({ path }) => ({
        contents: output.borrowed.has(path)
          ? `export const { ${[...output.borrowed.get(path)]} } = alcesPackages["${path}"];`
          : '',
      }));
    },
  };
}

/**
 * The end of an ES module: a function for each sync chunk that it requires. It is added after the build, which would
 * rewrite `require`. Node gives a module none, so one is made. A bundler that was given this build follows the call.
 */
export function linkerOf(output, outputs, specifierOf) {
  const chunks = [...output.required].sort();
  const imports = Array.from(
    neededBy(chunks, outputs),
    ([from, names]) => `import {${Array.from(names, (name) => `${name} as $$${name}`)}} from "${specifierOf(from)}";\n`,
  );
  const loaders = chunks.map((chunk) => {
    const handed = Array.from(
      neededBy([chunk], outputs),
      ([from, names]) => `"${from}":{${Array.from(names, (name) => `${name}:$$${name}`)}}`,
    );
    return `function ${loaderOf(chunk)}() {
  return (typeof require === "function" && require !== globalThis.require
    ? require("./${chunk}")
    : process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${chunk}")
  )({${handed}});
}
`;
  });
  return [...imports, ...loaders].join('');
}

/** What these chunks borrow, with what the chunks below them do. */
function neededBy(chunks, outputs) {
  const reached = new Set(chunks);
  const needed = new Map();
  for (const each of reached) {
    const { required, borrowed } = outputs.get(each);
    for (const next of [...required].sort()) reached.add(next);
    for (const [from, names] of borrowed) needed.set(from, new Set([...(needed.get(from) ?? []), ...names]));
  }
  return needed;
}
