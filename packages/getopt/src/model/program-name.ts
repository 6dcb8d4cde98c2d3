import type { Io } from '@alces/kernel';
import { isObject } from 'alces-internal/plain';

const withoutExtension = (path: string) => path.replace(/(?<=[^\\/])\.[cm]?[jt]s$/, '');

/** What the user typed to start the script. A shim, as pnpm and Windows make, runs it by its own path. */
export function programName({ script, cwd }: Io): string | undefined {
  if (!script) return undefined;
  const own = withoutExtension(script.replace(/^.*[\\/]/s, ''));
  const names = binsOf(script, cwd);
  return names.includes(own) ? own : (names[0] ?? own);
}

/** The names under which the script's package installs it, the package's own first. */
function binsOf(script: string, cwd: string): string[] {
  const paths = globalThis.process?.getBuiltinModule?.('node:path');
  if (!paths) return [];
  const file = withoutExtension(paths.resolve(cwd, script));
  for (
    let inner = file, folder = paths.dirname(file);
    folder !== inner;
    inner = folder, folder = paths.dirname(inner)
  ) {
    const { name, bin } = manifestAt(paths.join(folder, 'package.json'));
    // One that only sets the type of the modules beside it is no package.
    if (name === undefined && bin === undefined) continue;
    const usual = typeof name === 'string' ? name.replace(/^.*\//, '') : '';
    const isScript = (path: unknown) =>
      typeof path === 'string' && paths.relative(withoutExtension(paths.resolve(folder, path)), file) === '';
    const names = Object.entries(isObject(bin) ? bin : { [usual]: bin }).flatMap(([key, path]) =>
      key && isScript(path) ? key : [],
    );
    return names.includes(usual) ? [usual, ...names] : names;
  }
  return [];
}

function manifestAt(path: string): { name?: unknown; bin?: unknown } {
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  try {
    return statSync(path).isFile() ? Object(JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))) : {};
  } catch {
    return {};
  }
}
