import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { TARGET } from './esbuild.js';
import type { Project } from './project.js';

/** The code that goes into built programs. It is shipped as source. */
const RUNTIME = fileURLToPath(new URL('./runtime', import.meta.url));

export const runtimeFile = (name: string): string => join(RUNTIME, `${name}.ts`);

export async function compileRuntime({ esbuild }: Project, name: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [runtimeFile(name)],
    format: 'cjs',
    platform: 'node',
    target: TARGET,
    // No tsconfig.json above this folder may change the result.
    tsconfigRaw: {},
    minify: true,
    lineLimit: 120,
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles?.[0]?.text as string;
}
