import { createRequire } from 'node:module';

export type Esbuild = typeof import('esbuild');

export const TARGET = 'node20.19';

const OLDEST_MINOR = 25;
const CURE = 'install it with `npm install --save-dev esbuild`';

/** The root package does not bring esbuild along, so a project's own will do too. */
export async function loadEsbuild(entry: string): Promise<Esbuild> {
  const esbuild = await import('esbuild').catch(() => projectsOwn(entry));
  const [major = 0, minor = 0] = esbuild.version.split('.').map(Number);
  if (major > 0 || minor >= OLDEST_MINOR) return esbuild;
  throw new Error(`alces-build needs esbuild 0.${OLDEST_MINOR} or later, and found ${esbuild.version}: ${CURE}`);
}

function projectsOwn(entry: string): Esbuild {
  try {
    return createRequire(entry)('esbuild');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    throw new Error(`alces-build needs esbuild: ${CURE}`, { cause });
  }
}
