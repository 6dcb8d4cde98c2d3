import { showValue } from '../errors/show.js';
import type { AttributeOptions, Handles } from '../types/options.js';
import { isClass } from '../values/constraint.js';
import type { Attribute } from './attribute.js';
import { membersOn } from './prototypes.js';
import { type Instance, LAYOUT, layoutOf, PENDING, slotFor } from './slots.js';

type Method = (this: Instance, ...args: unknown[]) => unknown;

/** For each generated function, the name of its attribute. */
export const generatedFor = new WeakMap<object, string>();

/** How many uses of a class's constructor, or of one accessor, pay for generating its code. */
export const HOT = 1000;

/** An option's own text, or for `true` the attribute's name under a prefix: `hasName`, `_hasName`. */
export function methodName(given: string | true, prefix: string, attribute: string): string {
  if (given !== true) return given;
  const [, underscore, first = '', rest] = /^(_?)(.?)(.*)$/su.exec(attribute) ?? [];
  return underscore + prefix + first.toUpperCase() + rest;
}

// Members sit on the class that declared them, so they look the attribute up in the class of each instance.
function attributeOf(self: Instance, name: string): Attribute {
  return layoutOf(self).attribute(name);
}

export function propertyFor(name: string): PropertyDescriptor {
  const slot = slotFor(name);
  let uses = 0;
  function get(this: Instance) {
    if (++uses % HOT === 0) this[LAYOUT]?.speedUp();
    const value = this[slot];
    return value === PENDING ? attributeOf(this, name).read(this) : value;
  }
  function set(this: Instance, value: unknown) {
    if (++uses % HOT === 0) this[LAYOUT].speedUp();
    const attribute = attributeOf(this, name);
    if (attribute.options.is !== 'rw') {
      throw attribute.refusal([{ code: 'read-only', attribute: name, path: [], message: 'is read-only' }]);
    }
    attribute.write(this, value);
  }
  generatedFor.set(get, name).set(set, name);
  return { get, set, configurable: true };
}

/** The methods that an attribute's options ask for, by name. */
export function methodsFor(name: string, options: AttributeOptions): [string, PropertyDescriptor][] {
  const methods: [string, Method][] = [];
  const add = (given: string | boolean | undefined, prefix: string, method: Method) => {
    if (typeof given === 'string' ? given !== name : given === true) {
      methods.push([methodName(given as string | true, prefix, name), method]);
    }
  };
  const write = (self: Instance, value: unknown) => {
    const attribute = attributeOf(self, name);
    // Through the property where that is allowed, so that whatever wraps it sees the write.
    if (attribute.options.is === 'rw') self[name] = value;
    else attribute.write(self, value);
  };

  add(options.predicate, 'has', function () {
    const attribute = attributeOf(this, name);
    const value = attribute.options.lazy ? this[attribute.slot] : attribute.read(this);
    return value !== undefined && value !== null && value !== PENDING;
  });
  add(options.clearer, 'clear', function () {
    const attribute = attributeOf(this, name);
    this[attribute.slot] = attribute.options.lazy ? PENDING : undefined;
  });
  add(options.reader, '', function () {
    return this[name];
  });
  add(options.writer, '', function (value) {
    write(this, value);
  });
  add(options.accessor, '', function (...args) {
    if (args.length > 0) write(this, args[0]);
    return this[name];
  });
  for (const [ours, theirs, ...bound] of delegations(options.handles, options.isa)) {
    methods.push([ours, delegate(name, theirs, bound)]);
  }

  return methods.map(([key, value]) => {
    generatedFor.set(Object.defineProperty(value, 'name', { value: key }), name);
    return [key, { value, writable: true, configurable: true }];
  });
}

function delegations(handles: Handles | undefined, isa: unknown): [string, string, ...unknown[]][] {
  if (!handles) return [];
  if (handles instanceof RegExp) {
    // What every Alces instance has is never delegated by a pattern.
    const offered = isClass(isa) ? membersOn(isa.prototype).filter(({ holder }) => !isRoot(holder)) : [];
    const matching = offered.filter(
      ({ name, descriptor }) => typeof descriptor.value === 'function' && name.search(handles) >= 0,
    );
    return matching.map(({ name }) => [name, name]);
  }
  const names = Array.isArray(handles) ? handles : (handles as { '~handles'?: readonly string[] })['~handles'];
  if (names) return names.map((name) => [name, name]);
  return Object.entries(handles).map(([ours, theirs]) => [ours, theirs].flat() as [string, string]);
}

const isRoot = (prototype: object) => LAYOUT in prototype && !(LAYOUT in Object.getPrototypeOf(prototype));

function delegate(name: string, theirs: string, bound: unknown[]): Method {
  return function (...args) {
    const target = this[name] as Record<string, unknown> | null | undefined;
    const method = target?.[theirs];
    if (typeof method === 'function') return method.call(target, ...bound, ...args);
    const attribute = attributeOf(this, name);
    const held = attribute.options.secret ? 'its value' : showValue(target);
    const message = `cannot delegate to ${theirs}(): ${held} has no such method`;
    throw attribute.refusal([{ code: 'no-delegate', attribute: name, path: [], message }]);
  };
}

/** The attribute that generated a member, if one did. */
export function generatorOf({ get, value }: PropertyDescriptor): string | undefined {
  return generatedFor.get(get ?? value);
}
