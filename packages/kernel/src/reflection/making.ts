// Making classes at run time.
import type { Base } from '../base.js';
import { extend, Link, linkOf } from '../core/link.js';
import type { Site } from '../errors/errors.js';
import { checkSettings, OBJECT } from '../errors/settings.js';
import type { AnyClass } from '../typing/class.js';
import type { AttributeOptions, SoftOptions } from '../typing/options.js';
import type { Plugin } from '../typing/plugin.js';
import type { Constructor } from '../typing/schema.js';
import type { Callable } from './members.js';

export type Open = Base & Record<string, unknown>;

export type OpenOptions = AttributeOptions<Open, unknown> & Omit<SoftOptions, keyof AttributeOptions>;

/** A class to make at run time. */
export interface ClassOptions {
  name?: string;
  version?: string;
  authority?: string;
  with?: readonly Plugin[];
  has?: Readonly<Record<string, OpenOptions>>;
  methods?: Readonly<Record<string, Callable>> & ThisType<Open>;
}

export function subclass(parent: Link, options: ClassOptions, site: Site): AnyClass {
  const rules = { name: 'string', version: 'string', authority: 'string', has: OBJECT, methods: OBJECT } as const;
  checkSettings(options, { ...rules, with: ['a list', Array.isArray] }, 'subclass()');
  const { Class: Parent } = options.with ? parent.with(options.with, site) : parent;
  const { meta } = linkOf(extend(Parent, options.name ?? '')).declare(options.has ?? {}, site);
  Object.assign(meta, { version: options.version, authority: options.authority });
  for (const [name, body] of Object.entries(Object.getOwnPropertyDescriptors(options.methods ?? {}))) {
    meta.addMethod(name, 'value' in body ? (body.value as Callable) : body);
  }
  return meta.class;
}

export function rootOn(link: Link, Foreign: Constructor, toArgs: (args: unknown) => unknown[]): AnyClass {
  if (link.above) return rootOn(link.above, Foreign, toArgs);
  const Root = class extends (Foreign as new (...args: unknown[]) => object) {
    constructor(args: unknown) {
      super(...toArgs(args));
      Reflect.get(new.target, '~initialize')(this, args, new.target);
    }
  } as unknown as AnyClass;
  new Link(Root, link.kit);
  const members = Object.getOwnPropertyDescriptors(link.Class.prototype);
  for (const key of Reflect.ownKeys(members)) if (key in Root.prototype) Reflect.deleteProperty(members, key);
  Object.defineProperties(Root.prototype, members);
  const { prototype: _, ...statics }: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(link.Class);
  return Object.defineProperties(Root, { ...statics, name: { value: Foreign.name } });
}
