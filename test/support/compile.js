import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, root } from './index.js';

export const compilers = ['typescript', 'typescript-5'];

/** Compiles a project's `src` into `dist` as a strict user would, and throws the compiler's complaints. */
export function assertCompiles(project, compiler = compilers[0]) {
  const compilerOptions = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    rootDir: 'src',
    outDir: 'dist',
    // So that the packages are seen as installed ones, which offer only what they export.
    preserveSymlinks: true,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  const { code, stdout, stderr } = node([join(root, 'node_modules', compiler, 'bin/tsc')], { cwd: project });
  if (code !== 0) throw new Error(stdout + stderr);
}
