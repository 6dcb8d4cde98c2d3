import { IS_METHOD } from 'alces-internal/wrapping';
import type { AttributeDraft } from '../typing/hooks.js';
import { type Declaration, mistake } from './declarations.js';
import type { Link } from './link.js';
import { defineForNow, findMember, type Member } from './prototypes.js';
import { type Instance, LAYOUT, layoutOf, PENDING, slotFor } from './slots.js';

/** For each generated function, the name of its attribute. */
export const generatedFor = new WeakMap<object, string>();

export const generatorOf = ({ get, value }: PropertyDescriptor = {}) => generatedFor.get(get ?? value);

/** How many uses of a class's constructor, or of one accessor, pay for generating its code. */
export const HOT = 1000;

/** An option's own text, or for `true` the attribute's name under a prefix: `hasName`, `_hasName`. */
export function methodName(given: string | true, prefix: string, attribute: string): string {
  if (given !== true) return given;
  const [, underscore, first = '', rest] = /^(_?)(.?)(.*)$/su.exec(attribute) ?? [];
  return underscore + prefix + first.toUpperCase() + rest;
}

/** A member sits on the class that declared it, so it looks the attribute up in the class of each instance. */
function propertyFor(name: string): PropertyDescriptor {
  const slot = slotFor(name);
  let uses = 0;
  function get(this: Instance) {
    if (++uses % HOT === 0) Object.getPrototypeOf(this)?.[LAYOUT]?.speedUp();
    const value = this[slot];
    return value === PENDING ? layoutOf(this).field(name).read(this) : value;
  }
  function set(this: Instance, value: unknown) {
    const layout = layoutOf(this);
    if (++uses % HOT === 0) layout.speedUp();
    layout.field(name).assign(this, value);
  }
  generatedFor.set(get, name).set(set, name);
  return { get, set, configurable: true };
}

/** Shows a declaration to `attribute` hooks, and gives the options that they leave and the methods that they add. */
export function draftOf(link: Link, declaration: Declaration, owner = link, hooks = [link.kit.builtIns().attribute]) {
  const { name, internal, site, parts } = declaration;
  const methods: [string, PropertyDescriptor][] = [];
  const draft: AttributeDraft = {
    name,
    internal,
    owner: owner.meta,
    options: { ...declaration.options },
    declarerOf: (option) => (parts?.findLast(({ options }) => option in options) ?? declaration).on.meta,
    mistake: (code, text) => mistake(link, declaration, code, text),
    attributeOf: (instance) => layoutOf(instance).field(name).attribute,
    addMethod(key, body) {
      if (key === name) return;
      const member = typeof body === 'function' ? { value: body, writable: true } : body;
      generatedFor.set(Object.defineProperty('get' in member ? member.get : body, 'name', { value: key }), name);
      methods.push([key, { ...member, configurable: true }]);
    },
  };
  for (const hook of hooks) hook.call(draft);
  return { name, internal, site, owner, methods, options: draft.options };
}

/** Puts the properties and built-in methods of declarations on their class at once, for a subclass to override. */
export function installMembers(link: Link, declarations: readonly Declaration[]): void {
  const { prototype } = link.Class;
  const undo: (() => void)[] = [];
  for (const declaration of declarations) {
    const { name, refines } = declaration;
    const members = draftOf(link, declaration).methods;
    if (!refines) members.unshift([name, propertyFor(name)]);
    for (const [key, descriptor] of members) {
      const present = findMember(prototype, key);
      if (present && !mayReplace(link, name, present)) {
        for (const step of undo.reverse()) step();
        const what = key === name ? 'the attribute' : `its method ${key}()`;
        throw mistake(link, declaration, 'hidden-member', `${what} would hide the member "${key}" that the class has`);
      }
      undo.push(defineForNow(prototype, key, descriptor));
    }
  }
}

function mayReplace(link: Link, attribute: string, { name, holder, descriptor }: Member): boolean {
  const generator = generatorOf(descriptor);
  if (generator === attribute || (name === attribute && link.declarerOf(name))) return true;
  const isProperty = descriptor.get && !(IS_METHOD in descriptor.get);
  // A property that stands for a part of an attribute's value gives way to anything.
  if (isProperty && generator !== undefined && generator !== name) return true;
  const inherited = holder !== link.Class.prototype;
  // What a local plugin adds stands in for the author's own work, so theirs wins over it.
  const adder = Object.getOwnPropertyDescriptor(holder, LAYOUT)?.value.link.plugins.adders.get(name);
  if (inherited && adder?.local) return true;
  if (name === attribute || isProperty) return false;
  // A generated method overrides an inherited one, as a written method does. A local plugin settles its own clashes.
  return inherited || (generator !== undefined && link.plugins.extending?.plugin.local === true);
}
