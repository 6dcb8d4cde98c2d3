import { basename, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { replaceFile } from './outputs.js';
import { asksForChunk, borrowedBy, FACTORY, linkerOf, syncChunks } from './sync-chunks.js';

// Lines stay short because Node prints the one that an uncaught error came from.
const MINIFIED = { minify: true, lineLimit: 120 };

/**
 * Writes a file for each entry, and one for each chunk: the target of a relative `import()` or `require()`.
 * Returns every file that went in. The project's functions are for the root package, which is made of the others.
 */
export async function buildForNode(entries, project) {
  const {
    sourceOf = (entry) => `src/${entry}.ts`,
    prefixOf = () => basename(project.manifest.name),
    pluginsFor = () => [],
    specifierOf = (specifier) => specifier,
  } = project;
  const outputs = new Map(entries.map((name) => [`${name}.js`, outputFrom(resolve(sourceOf(name)))]));
  for (const [name, output] of outputs) {
    const sync = name.endsWith('.cjs');
    if (sync) output.borrowed = await borrowedBy(output.source, project);
    output.result = await bundle(project, {
      entryPoints: [output.source],
      outfile: `dist/${name}`,
      ...(sync ? { format: 'cjs', ...FACTORY } : { format: 'esm' }),
      ...(process.env.ALCES_READABLE ? {} : MINIFIED),
      sourcemap: 'external',
      plugins: [findChunks(outputs, prefixOf), syncChunks(output, sync), ...pluginsFor(name)],
    });
  }
  for (const [name, output] of outputs) {
    // Tools that guess a file's format from its text can miss a minified `export`.
    const linker = name.endsWith('.cjs') ? '' : `${linkerOf(output, outputs, specifierOf)}export {};\n`;
    for (const { path, text } of output.result.outputFiles) {
      replaceFile(path, path.endsWith('.map') ? text : `${text}${linker}//# sourceMappingURL=${name}.map\n`);
    }
  }
  return [...outputs.values()].flatMap(({ result }) => Object.keys(result.metafile.inputs));
}

/** `required` will hold the sync chunks that it asks for, and `borrowed` what it must be handed. */
const outputFrom = (source) => ({ source, required: new Set(), borrowed: [] });

function findChunks(outputs, prefixOf) {
  return {
    name: 'find-chunks',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./, namespace: 'file' }, ({ kind, path, importer, resolveDir }) => {
        if (!asksForChunk({ kind, importer })) return undefined;
        const source = resolve(resolveDir, path.replace(/\.js$/, '.ts'));
        const name = `${prefixOf(source)}-${basename(path, '.js')}.${kind === 'require-call' ? 'cjs' : 'js'}`;
        if (!outputs.has(name)) outputs.set(name, outputFrom(source));
        if (outputs.get(name).source !== source) throw new Error(`two chunks would be named ${name}`);
        return kind === 'require-call'
          ? { path: name, namespace: 'sync-chunk' }
          : { path: `./${name}`, external: true };
      });
    },
  };
}
