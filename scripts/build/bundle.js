import { build } from 'esbuild';

/** One run of esbuild with what every output shares: devDependencies go inside, and dependencies stay outside. */
export function bundle({ manifest, extras }, { plugins = [], ...options }) {
  return build({
    bundle: true,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'node20.19',
    // The engine checks a literal as the file loads, which for Unicode's classes takes milliseconds each.
    supported: { 'regexp-unicode-property-escapes': false, 'regexp-set-notation': false },
    metafile: true,
    write: false,
    logLevel: 'warning',
    ...options,
    ...extras,
    external: ['node:*', '@alces/*', ...Object.keys(manifest.dependencies ?? {}), ...(extras.external ?? [])],
    plugins: [...plugins, ...(extras.plugins ?? [])],
  });
}
