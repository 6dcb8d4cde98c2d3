// Only CommonJS can be loaded without waiting, and under Jest it cannot `require` an ES module. So a sync chunk
// exports a function, and whoever loads it hands over the other Alces packages that it imports.

// The brackets tell the engine to compile the function at once, and not scan it twice.
export const FACTORY = {
  banner: { js: 'module.exports = (function (alcesPackages) { "use strict"; const module = {};' },
  footer: { js: 'return module.exports; });' },
};

const loaderOf = (chunk) => `load_${chunk.replace(/\W/g, '_')}`;

/** Records in `output` what it requires and borrows. `sync` says whether it is a sync chunk itself. */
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
        output.borrowed.add(path);
        return { contents: `module.exports = alcesPackages["${path}"];` };
      });
    },
  };
}

/**
 * The end of an ES module: a function for each sync chunk that it requires. It is added after the build, which would
 * rewrite `require`. Node gives a module none, so one is made. A bundler that was given this build follows the call.
 */
export function linkerOf(output, outputs, specifierOf) {
  const reached = new Set(output.required);
  for (const chunk of reached) for (const next of outputs.get(chunk).required) reached.add(next);
  const packages = [...new Set([...reached].flatMap((chunk) => [...outputs.get(chunk).borrowed]))].sort();
  const imports = packages.map((name, index) => `import * as alcesPackage${index} from "${specifierOf(name)}";\n`);
  const handed = packages.map((name, index) => `"${name}": alcesPackage${index}`).join(', ');
  const loaders = [...output.required].sort().map(
    (chunk) => `function ${loaderOf(chunk)}() {
  return (typeof require === "function" && require !== globalThis.require
    ? require("./${chunk}")
    : process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${chunk}")
  )({ ${handed} });
}
`,
  );
  return [...imports, ...loaders].join('');
}
