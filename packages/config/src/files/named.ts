import type { Attribute, Invocation, Origin } from '@alces/kernel';
import { resolvePath } from '../places.js';
import { exists } from '../search.js';

/** A file that a run is to read. */
export interface Chosen {
  /** Absolute, or `-` for standard input. */
  readonly path: string;
  /** The flag or variable that named it. */
  readonly by?: Origin | undefined;
}

/** Whether a file was named on the command line, which shows that the user trusts it. */
export const isTyped = (by: Origin | undefined): boolean => by?.kind === 'flag' || by?.kind === 'argument';

/** What `configfile` names. The user's files must exist; the author's defaults count only where they do. */
export function namedFiles(links: readonly Invocation[]): Chosen[] {
  // Among equals, the deepest class decides.
  const giver = links
    .filter((link) => link.originOf('configfile'))
    .sort((a, b) => rankIn(a) - rankIn(b))
    .at(-1);
  if (!giver) return [];
  const by = rankIn(giver) > 0 ? giver.originOf('configfile') : undefined;
  const resolved = (path: string) =>
    path === '' || (by && path === '-') ? path : (resolvePath(path, giver.io.cwd, giver.io.env) ?? path);
  return [currentValue(giver, giver.meta.findAttribute('configfile'))]
    .flat()
    .filter((path) => typeof path === 'string')
    .map((path) => ({ path: resolved(path), by }))
    .filter(({ path }) => by || exists(path));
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
