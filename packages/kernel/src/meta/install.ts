import { type Declaration, mistake } from './declarations.js';
import { generatorOf, methodsFor, propertyFor } from './members.js';
import type { Meta } from './meta.js';
import { findMember } from './prototypes.js';

/** Puts a declaration's property and methods on its class at once, where a subclass can override them. */
export function installMembers(meta: Meta, declaration: Declaration): void {
  const { name, options, refines } = declaration;
  const { prototype } = meta.class;
  const members = methodsFor(name, options);
  if (!refines) members.unshift([name, propertyFor(name)]);
  for (const [key] of members) {
    const present = findMember(prototype, key);
    if (!present || generatorOf(present.descriptor) === name || (key === name && meta.declarerOf(name))) continue;
    // A generated method may override an inherited one, as a written method may. A property may not.
    if (key !== name && present.holder !== prototype && !present.descriptor.get) continue;
    const what = key === name ? 'the attribute' : `its method ${key}()`;
    throw mistake(meta, declaration, 'hidden-member', `${what} would hide the member "${key}" that the class has`);
  }
  for (const [key, descriptor] of members) Object.defineProperty(prototype, key, descriptor);
}
