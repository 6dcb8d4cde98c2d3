import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';

// As long as `require` and `import.meta`, so that changing them back leaves the source map right.
const REQUIRE = '$$$LOAD';
const META = '$$$$$$$META';

// Lines stay short because Node prints the one that an uncaught error came from.
const MINIFIED = { minify: true, lineLimit: 120 };

/**
 * Bundles each entry into one file, with the package's devDependencies inside it. Returns every file that went in.
 *
 * A relative `import()` or `require()` in the source becomes a chunk that loads only when that line runs. A chunk
 * has its own copy of all that it imports by a relative path, so modules that keep state stay out of chunks.
 */
export async function bundle(entries, manifest, extras) {
  const prefix = basename(manifest.name);
  const queue = new Map(entries.map((name) => [`${name}.js`, resolve(`src/${name}.ts`)]));
  const inputs = [];
  mkdirSync('dist', { recursive: true });
  for (const [output, source] of queue) {
    const { metafile, outputFiles } = await build({
      entryPoints: [source],
      outfile: `dist/${output}`,
      format: output.endsWith('.cjs') ? 'cjs' : 'esm',
      // Tools that guess a file's format from its text can miss a minified `export`.
      footer: { js: output.endsWith('.cjs') ? '' : 'export {};' },
      bundle: true,
      platform: 'neutral',
      mainFields: ['module', 'main'],
      target: 'node20.19',
      ...(process.env.ALCES_READABLE ? {} : MINIFIED),
      // The engine checks a literal as the file loads, which for Unicode's classes takes milliseconds each.
      supported: { 'regexp-unicode-property-escapes': false, 'regexp-set-notation': false },
      sourcemap: true,
      metafile: true,
      write: false,
      logLevel: 'warning',
      ...extras,
      external: ['node:*', '@alces/*', ...Object.keys(manifest.dependencies ?? {}), ...(extras.external ?? [])],
      plugins: [chunks(queue, prefix, output), ...(extras.plugins ?? [])],
    });
    for (const { path, text } of outputFiles) {
      replaceFile(path, text.replaceAll(REQUIRE, 'require').replaceAll(META, 'import.meta'));
    }
    inputs.push(...Object.keys(metafile.inputs));
  }
  return inputs;
}

/** In one step, so that a test that runs during a build never loads half a file. */
function replaceFile(path, text) {
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

function chunks(queue, prefix, from) {
  return {
    name: 'chunks',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, path, importer, resolveDir }) => {
        if (importer.includes('node_modules') || !['dynamic-import', 'require-call'].includes(kind)) return undefined;
        const source = resolve(resolveDir, path.replace(/\.js$/, '.ts'));
        const output = `${prefix}-${basename(path, '.js')}.${kind === 'require-call' ? 'cjs' : 'js'}`;
        if ((queue.get(output) ?? source) !== source) throw new Error(`two chunks would be named ${output}`);
        queue.set(output, source);
        return kind === 'require-call'
          ? { path: output, namespace: 'loader' }
          : { path: `./${output}`, external: true };
      });
      bundler.onLoad({ filter: /./, namespace: 'loader' }, ({ path }) => ({
        contents: from.endsWith('.cjs') ? `module.exports = ${REQUIRE}("./${path}");` : loader(`./${path}`),
      }));
    },
  };
}

// Node gives a module no `require`, so one is made. An application's bundler sees the literal call and follows it.
// The build would rewrite `require`, and take `import.meta` for a sign of ESM, so both go in under other names.
const loader = (path) => `
  module.exports = typeof ${REQUIRE} === 'function' && ${REQUIRE} !== globalThis.require
    ? ${REQUIRE}(${JSON.stringify(path)})
    : process.getBuiltinModule('node:module').createRequire(${META}.url)(${JSON.stringify(path)});`;
