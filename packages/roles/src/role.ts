import { checkSettings, type Plugin } from '@alces/kernel';
import { idOf } from 'alces-internal/plugins';
import { addRole } from './composition/compose.js';
import { isRole, merge, PARTS, type RoleParts, type RolePlugin } from './composition/parts.js';
import { rename } from './composition/rename.js';
import { applyRoles } from './composition/seal.js';
import { readSpec, type Spec } from './composition/spec.js';
import { schemaOf } from './does.js';
import { isStatic } from './members.js';
import { anyValueFor, checkNames, checkObject, unexpected } from './mistakes.js';
import { KINDS } from './modifiers/wrap.js';
import type { MakeRole } from './types/spec.js';

/** Makes a role: attributes, methods and modifiers that any class can take on through `with`. */
export const role = ((spec: Spec) => makeRole(spec)) as unknown as MakeRole;

export function makeRole(spec: Spec, { abstract = false } = {}): RolePlugin {
  checkObject('role()', spec);
  const { name = '(anonymous role)', with: given = [] } = spec;
  if (typeof name !== 'string') throw unexpected('role(): name', 'a string', name);
  checkSettings(spec, anyValueFor('name', 'has', 'methods', 'statics', 'requires', 'with', ...KINDS), name);
  checkPlugins(`${name}: with`, given);

  // By name, as in a class's `with`, so that the order given decides nothing.
  const roles = given.filter(isRole).sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const included = roles.map((each) => each[PARTS]);
  const includes = new Set(included.flatMap(({ identity }) => [identity.brand, ...identity.includes]));
  const identity = { name, brand: Symbol(name), includes };
  const parts = merge([...included, readSpec(spec, identity)]);

  const plugins = given.filter((plugin) => !isRole(plugin));
  const settled = new Set(plugins.map(idOf));
  const brought = roles.flatMap((each) => each.with ?? []).filter((plugin) => !settled.has(idOf(plugin)));
  const isAbstract = abstract || included.some((each) => each.abstract);
  return toPlugin({ ...parts, identity, abstract: isAbstract }, [...new Set([...plugins, ...brought])]);
}

function checkPlugins(place: string, given: unknown): asserts given is readonly Plugin[] {
  if (!Array.isArray(given)) throw unexpected(place, 'a list of roles and plugins', given);
  for (const plugin of given) {
    if (typeof plugin !== 'object' || typeof plugin?.name !== 'string')
      throw unexpected(place, 'a role or a plugin', plugin);
  }
}

function toPlugin(parts: RoleParts, plugins: readonly Plugin[]): RolePlugin {
  const { identity, members, requirements } = parts;
  const methods = members.filter(({ descriptor }) => descriptor?.value);
  const names = [...methods, ...requirements].map(({ key }) => key);
  const plugin: RolePlugin & Record<string, unknown> = {
    ...schemaOf(
      identity,
      members.some(({ options }) => options?.secret),
    ),
    [PARTS]: parts,
    '~handles': [...new Set(names.filter((key) => typeof key === 'string' && !isStatic(key)))],
    name: identity.name,
    id: Symbol(identity.name),
    local: true,
    with: plugins,
    extend: (layer) => addRole(layer, parts),
    apply(meta) {
      if (meta.plugins.find(isRole) === plugin) applyRoles(meta);
    },
    excluding(...keys: string[]) {
      checkNames(`${identity.name}.excluding()`, keys);
      return toPlugin(rename(parts, new Map(keys.map((key) => [key, undefined]))), plugins);
    },
    aliasing(aliases: Record<string, string>) {
      checkObject(`${identity.name}.aliasing()`, aliases);
      checkNames(`${identity.name}.aliasing()`, Object.values(aliases));
      return toPlugin(rename(parts, new Map(Object.entries(aliases))), plugins);
    },
  };
  return Object.freeze(plugin);
}
