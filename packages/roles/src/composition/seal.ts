import { DefinitionError, type Meta, showValue } from '@alces/kernel';
import { findMember, findModifiable, lineageOf, ownLinksOf, ownMember } from '../members.js';
import { modify, unwrap } from '../modifiers/wrap.js';
import { type Composition, compositionsOf } from './compose.js';
import { conflictError, conflictsIn } from './conflicts.js';
import { byKey } from './parts.js';

/** Taps a class's hooks on behalf of all its roles. */
export function applyRoles(meta: Meta): void {
  const compositions = compositionsOf(meta);
  const abstract = isAbstract(meta);
  // After the other plugins, whose taps may add what a role requires.
  meta.hooks.seal.tap({ name: 'roles', stage: 1 }, () => {
    for (const { layer, members, site } of compositions) {
      const conflicts = conflictsIn(meta, layer, members);
      if (conflicts.length > 0) throw conflictError(meta, conflicts, site);
    }
    if (!abstract) checkRequirements(meta, compositions);
    for (const composition of compositions) addModifiers(meta, composition);
  });
  if (!abstract) return;
  meta.hooks.construct.tap('abstractClass', () => {
    throw new DefinitionError('abstract-class', `${meta.label} is abstract: construct one of its subclasses`);
  });
}

function isAbstract(meta: Meta): boolean {
  const own = ownLinksOf(meta);
  return compositionsOf(meta).some(({ layer, roles }) => own.includes(layer) && roles.some((role) => role.abstract));
}

/** The classes with a body between a layer and `meta`, oldest first. */
function bodiesBelow(layer: Meta, meta: Meta): Meta[] {
  const lineage = lineageOf(meta);
  return lineage
    .slice(0, lineage.indexOf(layer))
    .filter(({ isLayer }) => !isLayer)
    .reverse();
}

function checkRequirements(meta: Meta, compositions: readonly Composition[]): void {
  const missing = compositions.flatMap(({ layer, roles, requirements, modifiers, site }) =>
    [
      ...requirements.filter(({ key }) => !findMember(meta, key)),
      ...modifiers.filter(({ key }) => !findModifiable(meta, key)),
    ].map(({ key, by }) => {
      const abstract = roles.some((role) => role.abstract && role.identity === by);
      return { key, by, site, asker: abstract ? (bodiesBelow(layer, meta)[0] ?? layer).label : by.name };
    }),
  );
  if (missing.length === 0) return;
  const lines = Array.from(byKey(missing), ([key, group]) => {
    const askers = new Set(group.map(({ asker }) => asker));
    return `\n  ${showValue(key)}, required by ${[...askers].join(' and ')}`;
  });
  const site = missing.at(-1)?.site;
  throw new DefinitionError('missing-requirement', `${meta.label} lacks:${lines.join('')}`, { site });
}

/** A role's modifier must wrap the class's own method, so it goes on the body below the layer. */
function addModifiers(meta: Meta, { layer, modifiers }: Composition): void {
  const bodies = bodiesBelow(layer, meta);
  const hosts = meta.isLayer ? [...bodies, meta] : bodies;
  for (const modifier of modifiers) {
    const { key } = modifier;
    if (hosts.some((host) => unwrap(ownMember(host, key)).fromRoles.includes(modifier))) continue;
    // An abstract class may leave the member to its subclasses.
    const host =
      hosts.find((candidate) => findMember(candidate, key)) ??
      hosts.find((candidate) => findModifiable(candidate, key) && !isAbstract(candidate));
    if (host) modify(host, key, modifier, 'fromRoles');
  }
}
