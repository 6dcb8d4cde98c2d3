import { type AnyClass, Base, DefinitionError, type Meta } from '@alces/kernel';
import { isInstance, isObject, type Plain } from 'alces-internal/plain';
import { hasSecretPart } from 'alces-internal/schema';
import { unexpected } from '../mistakes.js';
import { hiddenSlots, perAttributes } from '../slots.js';
import { INSPECT, inspectError } from './errors.js';

type Foreign = new (...args: unknown[]) => object;
type ToArgs = (args: Plain) => unknown;

/** By instance: the keys of its constructor's argument that `toArgs` has read. */
const keysRead = new WeakMap<object, Set<PropertyKey>>();

export function rootOn(Foreign: Foreign, toArgs: ToArgs | undefined): AnyClass {
  if (typeof Foreign !== 'function' || !Foreign.prototype) throw unexpected('baseOn()', 'a class', Foreign);
  if ('~alces' in Foreign)
    throw new DefinitionError('bad-setting', `baseOn(): ${Foreign.name} is an Alces class already: extend it`);
  if (toArgs !== undefined && typeof toArgs !== 'function')
    throw unexpected('baseOn()', 'a function after the class', toArgs);

  const isError = Foreign.name === 'Error' || isInstance(Foreign.prototype, Error);
  const Adapter = adapterFor(Foreign, toArgs ?? (isError ? errorArgs : () => []));
  if (isError && !(INSPECT in Foreign.prototype)) {
    Object.defineProperty(Adapter.prototype, INSPECT, { value: inspectError, writable: true, configurable: true });
  }
  const plugin = { name: 'baseOn', id: keysRead, local: true, apply: (meta: Meta) => apply(meta, Foreign, isError) };
  return Base.meta.rootOn(Adapter, (args) => [args]).with(plugin);
}

const errorArgs: ToArgs = ({ message, cause }) => (cause === undefined ? [message] : [message, { cause }]);

/** A subclass of `Foreign` that takes one argument, as an Alces class does. */
function adapterFor(Foreign: Foreign, toArgs: ToArgs): Foreign {
  class Adapter extends Foreign {
    constructor(args: unknown) {
      const read = new Set<PropertyKey>();
      const list = toArgs(isObject(args) ? noting(args, read) : ((args ?? {}) as Plain));
      if (!Array.isArray(list)) throw unexpected(`baseOn(${Foreign.name})`, 'toArgs to return a list', list);
      super(...list);
      keysRead.set(this, read);
    }
  }
  // `map` on a list, or `then` on a promise, would otherwise call our constructor with that class's arguments.
  if (Symbol.species in Foreign) Object.defineProperty(Adapter, Symbol.species, { value: Foreign });
  return Object.defineProperty(Adapter, 'name', { value: Foreign.name });
}

function noting(args: Plain, read: Set<PropertyKey>): Plain {
  return new Proxy(args, {
    get(target, key) {
      read.add(key);
      return Reflect.get(target, key);
    },
  });
}

function apply(meta: Meta, Foreign: Foreign, isError: boolean): void {
  // Node prints an uncaught error without asking it how, so an error keeps its secrets where Node does not look.
  const slotsToHide = perAttributes((attributes) =>
    hiddenSlots(attributes.filter((it) => isError && (it.options.secret || hasSecretPart(it.jsonSchema)))),
  );
  meta.hooks.construct.tap({ name: 'baseOn', stage: -1 }, (construction) => {
    const { instance, args } = construction;
    const { attributes } = meta;
    for (const attribute of attributes) {
      if (!Object.hasOwn(instance, attribute.name)) continue;
      if (isError && attribute.name === 'cause') delete (instance as Error).cause;
      else throw attribute.mistake('hidden-member', `${Foreign.name} gives its instances a property of that name`);
    }
    Object.defineProperties(instance, slotsToHide(attributes));

    // What only `toArgs` wants is no unknown key.
    const read = keysRead.get(instance);
    if (!isObject(args) || !read?.size) return;
    const isForeign = (key: string) => read.has(key) && !attributes.some(({ initArg }) => initArg === key);
    if (!Object.keys(args).some(isForeign)) return;
    construction.args = Object.fromEntries(Object.entries(args).filter(([key]) => !isForeign(key)));
  });
}
