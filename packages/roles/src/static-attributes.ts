import {
  type AnyClass,
  type AttributeOptions,
  Base,
  checkSettings,
  DefinitionError,
  type MembersOf,
  type Meta,
  type Plugin,
} from '@alces/kernel';
import { lineageOf } from './members.js';
import { anyValueFor, checkObject } from './mistakes.js';
import { makeRole } from './role.js';
import type { StaticSpecs } from './types/statics.js';

type Specs = Readonly<Record<string, AttributeOptions>>;
type Store = Record<string, unknown>;

const OPTIONS = ['is', 'isa', 'default', 'lazy', 'coerce', 'documentation', 'secret'];

/** Attributes of the class itself. It shares their values with its subclasses. */
export function staticAttributes<const S>(specs: StaticSpecs<S>): Plugin<{ statics: Omit<MembersOf<S>, '~names'> }> {
  checkObject('staticAttributes()', specs);
  const stores = new WeakMap<AnyClass, Store>();
  const starter: Plugin = {
    name: 'staticAttributes',
    id: stores,
    local: true,
    apply: (meta) => meta.hooks.seal.tap('staticAttributes', () => void storeOf(meta.class)),
  };

  function storeOf(Class: AnyClass): Store {
    const known = stores.get(Class) ?? stores.get(Class.meta.class);
    if (known) return known;
    const heirs = lineageOf(Class.meta).filter(({ plugins }) => plugins.includes(starter));
    const owner = heirs.findLast(({ isLayer }) => !isLayer) ?? heirs.at(-1) ?? Class.meta;
    const store = owner === Class.meta ? start(owner) : storeOf(owner.class);
    stores.set(Class, store);
    return store;
  }

  function start(owner: Meta): Store {
    const store = createStore(owner, specs as Specs);
    // In place before any default runs, since one may read another through the class.
    stores.set(owner.class, store);
    try {
      for (const [name, { lazy }] of Object.entries(specs as Specs)) if (!lazy) Reflect.get(store, name);
    } catch (error) {
      stores.delete(owner.class);
      throw error;
    }
    return store;
  }

  const statics = {};
  for (const [name, options] of Object.entries(specs)) {
    checkSettings(options, anyValueFor(...OPTIONS), `static ${name}`);
    Object.defineProperty(statics, name, {
      get(this: AnyClass) {
        return storeOf(this)[name];
      },
      set(this: AnyClass, value) {
        storeOf(this)[name] = value;
      },
    });
  }
  return makeRole({ name: 'staticAttributes', statics, with: [starter] }) as Plugin<never>;
}

/** The values live in an instance of a hidden class, so they are checked just as any attribute's are. */
function createStore(owner: Meta, specs: Specs): Store {
  const has = Object.entries(specs).map(([name, given]) => {
    const options = { ...given };
    const { default: value } = given;
    if (value !== undefined) options.lazy = true;
    if (typeof value === 'function') options.default = () => Reflect.apply(value, owner.class, [owner.class]);
    if (typeof given.isa === 'string') options.isa = resolveType(owner, name, given.isa);
    return [name, options];
  });
  return new (Base.meta.subclass({ name: owner.label, has: Object.fromEntries(has) }))();
}

/** Asks the class's plugins what a type name means. */
function resolveType(owner: Meta, name: string, isa: string) {
  const mistake = (code: string, text: string) => new DefinitionError(code, `${owner.label}.${name}: ${text}`);
  const draft = { name, owner, internal: false, options: { isa }, declarerOf: () => owner, mistake, addMethod() {} };
  owner.hooks.attribute.call(draft);
  return draft.options.isa;
}
