// Making classes and instances at run time.
import type { Base } from '../base.js';
import { constructFor, type Errand } from '../core/construct.js';
import { extend, Link, linkOf } from '../core/link.js';
import { type Instance, layoutOf } from '../core/slots.js';
import { DefinitionError, type Site } from '../errors/errors.js';
import { checkSettings, OBJECT } from '../errors/settings.js';
import { showValue } from '../errors/show.js';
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

export function clone(link: Link, original: object, changes: Record<string, unknown>): object {
  if (!(original instanceof link.Class)) {
    throw new DefinitionError('not-an-instance', `${link.label} cannot clone ${showValue(original)}`);
  }
  const fill: Errand['fill'] = (self, field) => {
    if (field.initArg !== undefined && Object.hasOwn(changes, field.initArg)) return false;
    self[field.slot] = field.held(original as Instance);
    return true;
  };
  return constructFor({ args: changes, fill }, layoutOf(original).link, changes);
}

export function restore(link: Link, values: Record<string, unknown>): object {
  const keyed = Object.entries(values).map(([name, value]) => [link.layout.field(name).initArg, value]);
  const fill: Errand['fill'] = (self, field, issues) => {
    const value = Object.hasOwn(values, field.name) ? values[field.name] : undefined;
    if (value === undefined && field.required) issues.push({ ...field.missing(), label: field.name });
    if (value === undefined) return field.required;
    // A stored value has been coerced already, so it is only coerced again if it no longer passes.
    const checked = field.constraint?.check(value) ?? { value };
    self[field.slot] = checked.issues ? field.admit(value, issues) : checked.value;
    return true;
  };
  return constructFor({ args: {}, fill }, link, Object.fromEntries(keyed.filter(([initArg]) => initArg !== undefined)));
}
