import { type Declaration, mistake } from './declarations.js';
import { generatorOf, methodsFor, propertyFor } from './members.js';
import type { Meta } from './meta.js';
import { defineForNow, findMember, type Member } from './prototypes.js';
import { type Instance, LAYOUT } from './slots.js';

/** Puts the properties and methods of declarations on their class at once, where a subclass can override them. */
export function installMembers(meta: Meta, declarations: readonly Declaration[]): void {
  const { prototype } = meta.class;
  const undo: (() => void)[] = [];
  for (const declaration of declarations) {
    const { name, options, refines } = declaration;
    const members = methodsFor(name, options);
    if (!refines) members.unshift([name, propertyFor(name)]);
    for (const [key, descriptor] of members) {
      const present = findMember(prototype, key);
      if (present && !mayReplace(meta, name, present)) {
        for (const step of undo.reverse()) step();
        const what = key === name ? 'the attribute' : `its method ${key}()`;
        throw mistake(meta, declaration, 'hidden-member', `${what} would hide the member "${key}" that the class has`);
      }
      undo.push(defineForNow(prototype, key, descriptor));
    }
  }
}

function mayReplace(meta: Meta, attribute: string, { name, holder, descriptor }: Member): boolean {
  const generator = generatorOf(descriptor);
  if (generator === attribute || (name === attribute && meta.declarerOf(name))) return true;
  const inherited = holder !== meta.class.prototype;
  // What a local plugin adds stands in for the author's own work, so theirs wins over it.
  if (inherited && Object.hasOwn(holder, LAYOUT) && (holder as Instance)[LAYOUT].meta.pluginSet.adderOf(name)?.local)
    return true;
  if (name === attribute || descriptor.get) return false;
  // A generated method overrides an inherited one, as a written method does. A local plugin settles its own clashes.
  return inherited || (generator !== undefined && meta.pluginSet.extending?.plugin.local === true);
}
