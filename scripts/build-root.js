// Builds the root package for Node: each file of lib/ with the packages that it exports inside, since finding and
// loading a package costs every start a millisecond or two. Bundlers and types use lib/ as it is.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { buildForNode } from './build/for-node.js';
import { removeStale, writeNotices } from './build/outputs.js';
import { extrasOf, manifestOf } from './build/project.js';

const started = Date.now();
const manifest = manifestOf('.');
const entries = Object.values(manifest.exports).flatMap((target) =>
  target.default ? basename(target.default, '.js') : [],
);

// The kernel stays outside, so that in a checkout `alces` and `@alces/kernel` have the same `Base`.
const homes = new Map(
  entries.flatMap((entry) => {
    const specifiers = readFileSync(`lib/${entry}.js`, 'utf8').match(/(?<=')@alces\/(?!kernel\b)[^']+/g) ?? [];
    return specifiers.map((specifier) => [specifier, `${entry}.js`]);
  }),
);
const folders = [...new Set(Array.from(homes.keys(), (specifier) => `packages/${specifier.split('/')[1]}`))];
const extras = await Promise.all(folders.map(extrasOf));

function sourceOfPackage(specifier) {
  const [, name, entry = 'index'] = specifier.split('/');
  return resolve(`packages/${name}/src/${entry}.ts`);
}

const specifierOf = (specifier) => (homes.has(specifier) ? `./${homes.get(specifier)}` : specifier);

/** An output holds the packages whose home it is, and imports the others from theirs. */
const packagesIn = (output) => ({
  name: 'packages-in',
  setup(bundler) {
    bundler.onResolve({ filter: /^@alces\// }, ({ path }) =>
      homes.get(path) === output ? { path: sourceOfPackage(path) } : { path: specifierOf(path), external: true },
    );
  },
});

writeNotices(
  await buildForNode(entries, {
    manifest: { dependencies: Object.assign({}, ...folders.map((folder) => manifestOf(folder).dependencies)) },
    extras: { ...Object.assign({}, ...extras), plugins: extras.flatMap(({ plugins = [] }) => plugins) },
    sourceOf: (entry) => `lib/${entry}.js`,
    prefixOf: (source) => /.*packages[\\/]([^\\/]+)[\\/]src[\\/]/.exec(source)?.[1] ?? 'internal',
    pluginsFor: (output) => [packagesIn(output)],
    specifierOf,
  }),
);
removeStale(started);
