import { type Attribute, type Invocation, type Origin, printable } from '@alces/kernel';
import { isScript, resolvePath } from './places.js';
import { projectFiles, userFiles } from './search.js';
import type { NamedSettings } from './settings.js';

/** A file that a run is to read. */
export interface Chosen {
  readonly path: string;
  /** The flag or variable that named it. */
  readonly by?: Origin | undefined;
}

export function warn({ io }: Invocation, text: string): void {
  io.stderr.write(`warning: ${printable(text)}\n`);
}

export const ignoredScript = (path: string): string =>
  `${path} was ignored, since reading it would run its code (name it with --configfile if you trust it)`;

/** The files of a run, weakest first. `links` are the classes that have `config()`, outermost first. */
export function chooseFiles(links: readonly Invocation[], last: Invocation, settings: NamedSettings): Chosen[] {
  const { io } = last;
  const skipping = links.some((link) => link.meta.findAttribute('noConfig')?.internal && link.valueFor('noConfig'));
  const named = namedFiles(links);
  const typed = isTyped(named[0]?.by);
  if (skipping && !typed) return [];

  const allowed = (path: string) => {
    if (typed || settings.scripts || !isScript(path)) return true;
    warn(last, ignoredScript(path));
    return false;
  };
  const usable = named.filter(({ path }) => allowed(path));
  if (usable.length > 0 || named[0]?.by) return usable;

  const best = (found: readonly string[]): Chosen[] => {
    const [path, ...others] = found.filter(allowed);
    if (others.length > 0) warn(last, `using ${path}, and not ${others.join(' or ')}`);
    return path === undefined ? [] : [{ path }];
  };
  const own = userFiles(settings, io);
  const user = best(own);
  for (const found of projectFiles(settings, io)) {
    const project = best(found.filter((path) => !own.includes(path)));
    if (project.length > 0) return [...user, ...project];
  }
  return user;
}

/** Whether a file was named on the command line, which shows that the user trusts it. */
export const isTyped = (by: Origin | undefined): boolean => by?.kind === 'flag' || by?.kind === 'argument';

/** What `configfile` names. The user's files must exist; the author's defaults count only where they do. */
function namedFiles(links: readonly Invocation[]): Chosen[] {
  // Among equals, the deepest class decides.
  const giver = links
    .filter((link) => link.originOf('configfile'))
    .sort((a, b) => rankIn(a) - rankIn(b))
    .at(-1);
  if (!giver) return [];
  const by = rankIn(giver) > 0 ? giver.originOf('configfile') : undefined;
  const { existsSync } = process.getBuiltinModule('node:fs');
  return [currentValue(giver, giver.meta.findAttribute('configfile'))]
    .flat()
    .filter((path) => typeof path === 'string')
    .map((path) => ({ path: (path && resolvePath(path, giver.io.cwd, giver.io.env)) ?? path, by }))
    .filter(({ path }) => by || existsSync(path));
}

const rankIn = (link: Invocation) => link.offersFor('configfile')[0]?.rank ?? -1;

/** An attribute's value before any file is read. There is no instance yet, so a computed default gets a stand-in. */
function currentValue(link: Invocation, attribute: Attribute | undefined): unknown {
  if (!attribute) return undefined;
  const { name, options } = attribute;
  const offered = link.valueFor(name);
  if (offered !== undefined || !(options.builder || typeof options.default === 'function')) {
    return offered ?? options.default;
  }
  const getters = link.meta.attributes.map((other) => [other.name, { get: () => currentValue(link, other) }]);
  const self = Object.create(link.meta.class.prototype, Object.fromEntries(getters));
  const builder = name.replace(/^(_?)(.)/, (_, mark, first) => `${mark}build${first.toUpperCase()}`);
  const compute = options.builder ? self[options.builder === true ? builder : options.builder] : options.default;
  return compute.call(self, self);
}
