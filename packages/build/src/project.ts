import { realpathSync, statSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { type Io, showValue, UsageError } from '@alces/kernel';
import { type Esbuild, loadEsbuild } from './esbuild.js';
import { type Package, packageOf } from './packages.js';

export interface Request {
  readonly entry: string;
  readonly outdir: string;
  readonly name?: string | undefined;
  readonly external: readonly string[];
  readonly cache: boolean;
  readonly packaging: boolean;
}

export interface Surroundings extends Pick<Io, 'cwd' | 'env'> {
  warn(text: string): void;
}

/** What is being built. Its paths are absolute. */
export interface Project extends Request, Surroundings {
  readonly name: string;
  /** What the output's paths are relative to, so that it is the same wherever the project lies. */
  readonly root: string;
  readonly package: Package | undefined;
  readonly esbuild: Esbuild;
}

export async function openProject(request: Request, surroundings: Surroundings): Promise<Project> {
  const { external, cache, packaging } = request;
  const entry = entryAt(resolve(surroundings.cwd, request.entry), request.entry);
  const outdir = resolve(surroundings.cwd, request.outdir);
  const name = request.name ?? parse(entry).name;
  if (!/^[^.\\/:*?"<>|\p{Cc}][^\\/:*?"<>|\p{Cc}]*$/u.test(name)) {
    throw new UsageError(`${showValue(name)} cannot be a program's file name: give another with --name`);
  }
  const own = packageOf(entry);
  const root = own?.folder ?? dirname(entry);
  const esbuild = await loadEsbuild(entry);
  return { ...surroundings, entry, outdir, name, external, cache, packaging, root, package: own, esbuild };
}

function entryAt(path: string, given: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return realpathSync(path);
  throw new UsageError(`cannot build ${given}: ${stats ? 'it is not a file' : 'there is no such file'}`);
}

export const launcherOf = ({ name }: Project): string => `${name}.cjs`;

/** The folder beside the launcher that holds the rest of the program. */
export const folderOf = ({ name }: Project): string => `${name}.files`;

/** A relative path that is written alike on every system. */
export const portable = (from: string, to: string): string => relative(from, to).replaceAll(sep, '/');

export const isWithin = (folder: string, path: string): boolean =>
  (resolve(path) + sep).startsWith(resolve(folder).replace(/[\\/]?$/, sep));
