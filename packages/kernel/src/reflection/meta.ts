import { siteOf } from 'alces-internal/problems';
import type { Link } from '../core/link.js';
import type { AlcesClass, AnyClass } from '../typing/class.js';
import type { Description, Hooks } from '../typing/hooks.js';
import type { KeysOf } from '../typing/infer.js';
import type { Plugin } from '../typing/plugin.js';
import type { Constructor } from '../typing/schema.js';
import type { Attribute } from './attribute.js';
import { addAttributes, addMethods, removeAttributes, removeMethods } from './changes.js';
import { clone, restore } from './instances.js';
import { type ClassOptions, type Open, type OpenOptions, rootOn, subclass } from './making.js';
import { type Callable, findMethod, type Method, membersOn } from './members.js';

/** A list stays the same object until its class changes, so that a plugin can keep what it works out from it. */
const listed = new WeakMap<object, readonly Attribute[]>();

/** Everything about one class, and the means to change it. */
export class Meta {
  readonly class: AnyClass;
  /** Made by `has` or `with`, so it has no body. It counts as a part of the class that extends it. */
  readonly isLayer: boolean;
  version: string | undefined;
  /** Who publishes the class, as in `npm:name`. */
  authority: string | undefined;
  readonly #link: Link;

  /** @internal */
  constructor(link: Link) {
    this.#link = link;
    this.class = link.Class;
    this.isLayer = link.madeBy !== undefined;
  }

  /** `undefined` for an anonymous class. A layer goes by the name of the class that it extends. */
  get name(): string | undefined {
    return this.class.name || undefined;
  }

  /** What messages call the class. */
  get label(): string {
    return this.#link.label;
  }

  /** The name, version and authority, joined by dashes. */
  get identifier(): string {
    return [this.label, this.version, this.authority].filter(Boolean).join('-');
  }

  /** The class and its ancestors, nearest first, without their layers. */
  get precedence(): Meta[] {
    return Array.from(new Set(this.#link.owners().values()), ({ meta }) => meta);
  }

  /** Own and inherited, in the order in which they are applied: by name. */
  get plugins(): readonly Plugin[] {
    return this.#link.plugins.all;
  }

  get hooks(): Hooks {
    return this.#link.plugins.applied.hooks;
  }

  /** Own and inherited, in the order declared. */
  get attributes(): readonly Attribute[] {
    const { fields } = this.#link.layout;
    if (!listed.has(fields)) listed.set(fields, Object.freeze(fields.map(({ attribute }) => attribute)));
    return listed.get(fields) ?? [];
  }

  get ownAttributes(): Attribute[] {
    return this.attributes.filter(({ owner }) => owner === this);
  }

  get methods(): Method[] {
    return membersOn(this.class.prototype).flatMap(({ name }) => this.findMethod(name) ?? []);
  }

  get ownMethods(): Method[] {
    return this.methods.filter(({ owner }) => owner === this);
  }

  get isImmutable(): boolean {
    return this.#link.immutable;
  }

  findAttribute(name: string): Attribute | undefined {
    return this.#link.layout.find(name)?.attribute;
  }

  findMethod(name: string): Method | undefined {
    return findMethod(this.#link, name);
  }

  /** The class that last declared an attribute. Unlike `findAttribute`, it may be asked of a class half made. */
  declarerOf(name: string): Meta | undefined {
    return this.#link.declarerOf(name)?.meta;
  }

  /** Declares, or with `'+name'` refines. An `internal` attribute is a plugin's own, and gives way to an author's. */
  addAttribute(names: string | readonly string[], options: OpenOptions = {}, { internal = false } = {}): this {
    const site = this.#link.plugins.extending?.site ?? siteOf(this.addAttribute);
    addAttributes(this.#link, [names].flat(), options, site, internal);
    return this;
  }

  removeAttribute(names: string | readonly string[]): this {
    removeAttributes(this.#link, [names].flat());
    return this;
  }

  /** Adds or replaces a method, or a getter and setter. */
  addMethod(names: string | readonly string[], body: Callable | Pick<PropertyDescriptor, 'get' | 'set'>): this {
    addMethods(this.#link, [names].flat(), body);
    return this;
  }

  removeMethod(names: string | readonly string[]): this {
    removeMethods(this.#link, [names].flat());
    return this;
  }

  /** Makes a subclass at run time, anonymous unless it is given a name. */
  subclass(options: ClassOptions = {}): AlcesClass<Open, Record<string, NonNullable<unknown>>> {
    return subclass(this.#link, options, siteOf(this.subclass)) as never;
  }

  /** Makes a root like `Base` that extends another class, whose constructor is passed `toArgs(args)`. */
  rootOn(Foreign: Constructor, toArgs: (args: unknown) => unknown[]): AlcesClass {
    return rootOn(this.#link, Foreign, toArgs) as never;
  }

  /** A new instance with the same values, but for `changes`, which are checked. `undefined` restores a default. */
  clone<T extends object, Names = unknown>(
    instance: T & { readonly '~names'?: Names },
    changes:
      | { readonly [Key in NoInfer<KeysOf<{ '~names': Names }>>]?: unknown }
      | (string extends keyof T ? object : never) = {},
  ): T {
    return clone(this.#link, instance, changes as Open) as T;
  }

  /** A new instance that holds these values, by attribute name. They are checked, and fire no trigger. */
  restore(values: Readonly<Record<string, unknown>>): object {
    return restore(this.#link, values);
  }

  /** Checks the class now, as its first use would. */
  seal(): this {
    this.#link.layout.seal();
    return this;
  }

  /** Seals the class, generates its fast code, and from then on refuses changes to it and to its ancestors. */
  makeImmutable(): this {
    this.#link.layout.seal().speedUp();
    this.#link.immutable = true;
    return this;
  }

  /** Asks the plugins what they can tell about the program. */
  describe(): Description {
    const description = { notes: [], children: [] };
    this.#link.layout.seal().tapped.describe?.call(description);
    return description;
  }
}
