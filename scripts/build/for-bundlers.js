import { bundle } from './bundle.js';
import { replaceFile } from './outputs.js';

/**
 * Writes each entry as one module with its chunks inside, as functions that run on first use. It has no `require`,
 * no `import.meta` and no `import()` of a file of ours, which are what bundlers disagree on.
 */
export async function buildForBundlers(entries, project) {
  for (const name of entries) {
    // Not minified, since that would drop the comments that tell webpack to leave an `import()` alone.
    const { outputFiles } = await bundle(project, {
      entryPoints: [`src/${name}.ts`],
      outfile: `dist/bundler/${name}.js`,
      format: 'esm',
    });
    for (const { path, text } of outputFiles) replaceFile(path, text);
  }
}
