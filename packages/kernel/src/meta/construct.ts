import { ValidationError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { didYouMean, mismatch } from '../errors/problems.js';
import type { AnyClass } from '../types/class.js';
import { synchronous } from '../values/constraint.js';
import { isPlainObject, type Plain } from '../values/plain.js';
import type { Attribute } from './attribute.js';
import type { Layout } from './layout.js';
import { HOT } from './members.js';
import { metaOf } from './meta.js';
import { INVOCATION, type Instance } from './slots.js';

/** `beforeInitialize` and `afterInitialize` of a class that has not overridden them. */
export function unchanged(): void {}

/** The plain path of the constructor. `generated/constructor.ts` writes the same steps out for one class. */
export function initialize(self: Instance, given: unknown, Class: AnyClass): void {
  const layout = metaOf(Class).layout.seal();
  const { errand } = layout;
  layout.errand = undefined;
  if (errand?.invocation) Object.defineProperty(self, INVOCATION, { value: errand.invocation });
  if (++layout.constructions === HOT) layout.speedUp();

  const prepared = prepareArgs(self, errand?.clone ? errand.clone.changes : given, layout, !errand?.clone);
  // What a constructor or a tap adds to the arguments would overwrite the values that a clone is to keep.
  const args = errand?.clone?.changes ?? prepared;
  const issues: Issue[] = [];
  const admitted = admitArgs(self, args, layout, issues, errand?.clone?.of);
  if (issues.length > 0) throw refusal(layout, issues);

  for (const [attribute, value] of admitted) if (attribute.options.initializer) attribute.initialize(self, value);
  for (const attribute of layout.attributes) if (!attribute.options.lazy) attribute.read(self);
  for (const [attribute, value] of admitted) {
    const { trigger, initializer } = attribute.options;
    if (trigger) attribute.fire(self, initializer ? self[attribute.slot] : value, undefined);
  }
  finish(self.afterInitialize(), layout);
}

/** What the constructor would refuse in these arguments, found without defaults, triggers or `afterInitialize`. */
export function issuesOfArgs(layout: Layout, given: unknown): readonly Issue[] {
  const standIn = Object.create(layout.meta.class.prototype);
  const issues: Issue[] = [];
  admitArgs(standIn, prepareArgs(standIn, given, layout, true), layout, issues);
  return issues;
}

export function prepareArgs(self: Instance, given: unknown, layout: Layout, adapt: boolean): Plain {
  let args = given === undefined ? {} : given;
  if (layout.tapped.construct) {
    const construction = { instance: self, args: isPlainObject(args) ? { ...args } : args };
    layout.tapped.construct.call(construction);
    args = construction.args;
  }
  if (adapt && self.beforeInitialize !== unchanged) {
    const copy = isPlainObject(args) ? { ...args } : args;
    args = synchronous(self.beforeInitialize(copy), `${layout.meta.label}.beforeInitialize`) ?? copy;
  }
  if (typeof args === 'object' && args !== null && !Array.isArray(args)) return args as Plain;
  throw refusal(layout, [mismatch('an object of attributes', args)]);
}

/** Fills every slot, and returns the attributes that were given. */
function admitArgs(self: Instance, args: Plain, layout: Layout, issues: Issue[], cloneOf?: Instance) {
  const admitted: [Attribute, unknown][] = [];
  for (const key in args) if (!layout.byInitArg.has(key)) issues.push(unknownKey(layout, key));
  for (const attribute of layout.attributes) {
    const { initArg, slot } = attribute;
    const given = initArg === undefined ? undefined : argument(args, initArg);
    if (given !== undefined) {
      self[slot] = attribute.admit(given, issues);
      admitted.push([attribute, self[slot]]);
    } else if (cloneOf && (initArg === undefined || !Object.hasOwn(args, initArg))) {
      self[slot] = cloneOf[slot];
    } else {
      if (attribute.required) issues.push(attribute.missing());
      self[slot] = attribute.fresh();
    }
  }
  return admitted;
}

/** Reads through getters, so that an instance can serve as arguments, but never from `Object.prototype`. */
export function argument(args: Plain, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(args, key) ? undefined : args[key];
}

export function unknownKey(layout: Layout, key: string): Issue {
  const named = layout.find(key);
  if (!named) {
    const hint = didYouMean(key, layout.byInitArg.keys());
    return { code: 'unknown', attribute: key, path: [], message: 'is not an attribute', hint };
  }
  const message = named.initArg === undefined ? 'cannot be given to the constructor' : `is given as "${named.initArg}"`;
  return { code: 'unknown', attribute: key, path: [], message };
}

export function refusal(layout: Layout, issues: readonly Issue[]): ValidationError {
  return new ValidationError(issues, { subject: layout.meta.label });
}

export function finish(result: unknown, layout: Layout): void {
  if (result !== undefined) synchronous(result, `${layout.meta.label}.afterInitialize`);
}
