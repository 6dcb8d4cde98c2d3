import { readFileSync } from 'node:fs';

// cosmiconfig's loaders are CommonJS, and a `require` that is left in a chunk fails inside an application's bundle.
const standIns = {
  name: 'cosmiconfig-stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^\w/ }, ({ path, importer }) =>
      /node_modules.cosmiconfig/.test(importer) ? { path, namespace: 'stand-in' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: standIn(path) }));
    // The file is the user's, so an application's bundler must leave its `import()` for run time.
    bundler.onLoad({ filter: /cosmiconfig.dist.loaders\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll(
        'import(',
        'import(/* webpackIgnore: true */ /* @vite-ignore */ ',
      ),
    }));
  },
};

function standIn(name) {
  if (['fs', 'fs/promises', 'path', 'url'].includes(name)) {
    return `module.exports = process.getBuiltinModule('node:${name}');`;
  }
  // When `import` fails, the loader would run the file again through `require`. This makes it keep the first error.
  if (name === 'import-fresh') return `module.exports = () => { throw { code: 'ERR_REQUIRE_ESM' }; };`;
  // The rest, `typescript` among them, serve loaders that are never called.
  return '';
}

// jsonc-parser's formatter fills tables of indentation at import, and is not used.
const noFormatter = {
  name: 'no-json-formatter',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/string-intern$/ }, ({ path, resolveDir }) => ({
      path: `${resolveDir}/${path}.js`,
      sideEffects: false,
    }));
  },
};

export default { plugins: [standIns, noFormatter] };
