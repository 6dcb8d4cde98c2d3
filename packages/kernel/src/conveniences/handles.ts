import { isClass, isInstance, type Plain } from 'alces-internal/plain';
import { branchesOf } from 'alces-internal/schema';
import { constraintOf } from '../core/constraint.js';
import { findMember } from '../core/prototypes.js';
import { LAYOUT, layoutOf } from '../core/slots.js';
import { showValue } from '../errors/show.js';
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
        draft.addMethod(ours, isProperty(draft.options.isa, theirs) ? forward(draft.name, theirs, method) : method);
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

function forward(name: string, theirs: string, method: Body) {
  return {
    get(this: Plain) {
      const target = this[name] as Plain | undefined;
      const value = target?.[theirs] ?? (theirs === 'size' ? methodOf(target, theirs)?.call(target) : target?.[theirs]);
      return typeof value === 'function' ? method.bind(this) : value;
    },
  };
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
