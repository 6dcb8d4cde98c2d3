import { isClass, isInstance, type Plain } from 'alces-internal/plain';
import { branchesOf } from 'alces-internal/schema';
import { IS_METHOD } from 'alces-internal/wrapping';
import { constraintOf } from '../core/constraint.js';
import { findMember } from '../core/prototypes.js';
import { LAYOUT, layoutOf, slotFor } from '../core/slots.js';
import { showValue } from '../errors/show.js';
import { generatorBehind } from '../reflection/changes.js';
import { membersOn } from '../reflection/members.js';
import type { AttributeDraft, Body } from '../typing/hooks.js';
import type { Plugin } from '../typing/plugin.js';
import { changeCollection, mayChange, methodOf } from './collections.js';

type Delegation = [ours: string, theirs: string, ...leading: unknown[]];

/** `handles` gives the class methods and properties of the attribute's value. */
export const handles: Plugin = {
  name: 'handles',
  apply(meta) {
    meta.hooks.attribute.tap('handles', (draft) => {
      if (!draft.options.handles) return;
      for (const [ours, theirs, ...leading] of delegationsOf(draft.options.handles, draft)) {
        const method = delegate(draft, theirs, leading);
        if (!isProperty(draft.options.isa, theirs)) draft.addMethod(ours, method);
        else if (!givesWay(draft, ours)) draft.addMethod(ours, forward(draft, ours, theirs, method));
      }
    });
  },
};

function delegationsOf(given: unknown, draft: AttributeDraft): Delegation[] {
  const { isa } = draft.options;
  const names = isInstance(given, RegExp) ? namesIn(isa, given) : (Object(given)['~handles'] ?? given);
  if (Array.isArray(names)) return names.map((name) => [name, name]);
  if (typeof given === 'function') return delegationsOf(given(draft.name, isa), draft);
  return Object.entries(given ?? {}).map((pair) => pair.flat() as Delegation);
}

/** What every Alces instance has is never delegated by a pattern. */
function namesIn(isa: unknown, pattern: RegExp): string[] {
  const isRoot = (holder: object) => LAYOUT in holder && !(LAYOUT in Object.getPrototypeOf(holder));
  const offered = isClass(isa) ? membersOn(isa.prototype).filter(({ holder }) => !isRoot(holder)) : [];
  return offered.map(({ name }) => name).filter((name) => name.search(pattern) >= 0);
}

/** Only the type can tell, since no value exists yet. */
function isProperty(isa: unknown, name: string): boolean {
  const member = isClass(isa) ? findMember(isa.prototype, name) : undefined;
  if (member) return typeof member.descriptor.value !== 'function';
  try {
    const schema = constraintOf(isa).jsonSchema() ?? {};
    if (branchesOf(schema, schema).some(({ properties = {} }) => Object.hasOwn(properties, name))) return true;
  } catch {
    // There is no type, or it cannot be worked out yet.
  }
  return name === 'length' || name === 'size';
}

/** A property that only matched a pattern leaves the class's own member alone. */
function givesWay({ name, options, owner }: AttributeDraft, ours: string): boolean {
  const { prototype } = owner.class;
  return (
    isInstance(options.handles, RegExp) && !!findMember(prototype, ours) && generatorBehind(prototype, ours) !== name
  );
}

/** A property, which acts as a method whenever the value turns out to have a function there. */
function forward({ name, options }: AttributeDraft, ours: string, theirs: string, method: Body) {
  const slot = slotFor(name);
  const isNamed = !isInstance(options.handles, RegExp);
  const isMethod = (self: Plain) => typeof (self[name] as Plain | undefined)?.[theirs] === 'function';
  function get(this: Plain) {
    if (!(slot in this)) return method;
    const target = this[name] as Plain | undefined;
    const value = target?.[theirs];
    if (typeof value === 'function') return method.bind(this);
    return value === undefined && theirs === 'size' ? methodOf(target, theirs)?.call(target) : value;
  }
  function set(this: Plain, value: unknown) {
    if (isNamed && typeof value !== 'function')
      throw layoutOf(this).link.refusal([{ code: 'read-only', attribute: ours, path: [], message: 'is read-only' }]);
    Object.defineProperty(this, ours, { value, writable: true, enumerable: true, configurable: true });
  }
  return { get: Object.assign(get, isNamed && { [IS_METHOD]: isMethod }), set };
}

function delegate({ name, attributeOf }: AttributeDraft, theirs: string, leading: unknown[]): Body {
  const isChecked = mayChange(theirs);
  return function (...rest) {
    const args = leading.length > 0 ? [...leading, ...rest] : rest;
    const target = this[name];
    const method = methodOf(target, theirs);
    if (method && !isChecked) return method.apply(target, args);
    const attribute = attributeOf(this);
    if (method) return changeCollection({ attribute, instance: this, target, name: theirs, method }, args);
    if (theirs in Object(target)) return (target as Plain)[theirs];
    const held = attribute.options.secret ? 'its value' : showValue(target);
    const message = `cannot delegate to ${theirs}(): ${held} has no such method`;
    throw layoutOf(this).link.refusal([{ code: 'no-delegate', attribute: name, path: [], message }]);
  };
}
