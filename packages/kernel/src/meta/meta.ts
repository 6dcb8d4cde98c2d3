import type { Base } from '../base.js';
import { DefinitionError, type Site, siteOf } from '../errors/errors.js';
import { checkSettings, OBJECT } from '../errors/settings.js';
import { showValue } from '../errors/show.js';
import type { AlcesClass, AnyClass } from '../types/class.js';
import type { Description, Hooks } from '../types/hooks.js';
import type { AttributeOptions, AttributeSpecs } from '../types/options.js';
import type { Attribute } from './attribute.js';
import { type Declaration, toDeclaration } from './declarations.js';
import { installMembers } from './install.js';
import { Layout } from './layout.js';
import { generatorOf, methodsFor } from './members.js';
import { PluginSet } from './plugin-set.js';
import type { Plugin } from './plugins.js';
import { findMember, type Member, membersOn, TOMBSTONE } from './prototypes.js';
import { type Instance, LAYOUT } from './slots.js';

type Callable = (...args: never) => unknown;
type Open = Base & Record<string, unknown>;

export interface Method {
  readonly name: string;
  readonly owner: Meta;
  readonly body: Callable;
  /** The attribute that generated it. */
  readonly attribute: Attribute | undefined;
}

/** A class to make at run time. */
export interface ClassOptions {
  name?: string;
  version?: string;
  with?: readonly Plugin[];
  has?: Readonly<Record<string, AttributeOptions<Open, unknown>>>;
  methods?: Readonly<Record<string, Callable>> & ThisType<Open>;
}

const CLASS_OPTIONS = {
  name: 'string',
  version: 'string',
  with: ['a list', Array.isArray],
  has: OBJECT,
  methods: OBJECT,
} as const;

export function metaOf(Class: { readonly prototype: object }): Meta {
  const { prototype } = Class;
  return Object.hasOwn(prototype, LAYOUT) ? (prototype as Instance)[LAYOUT].meta : new Meta(Class as AnyClass);
}

/** Everything about one class, and the means to change it. */
export class Meta {
  readonly class: AnyClass;
  /** Made by `has` or `with`, so it has no body. It counts as a part of the class that extends it. */
  readonly isLayer: boolean;
  version: string | undefined;

  /** @internal */ layout!: Layout;
  /** @internal The direct parent, which may be a layer. */ readonly above: Meta | undefined;
  readonly #plugins: PluginSet;
  readonly #below = new Set<WeakRef<Meta>>();
  readonly #removed = new Set<Declaration>();
  readonly #declarations = new Map<string, Declaration[]>();
  readonly #madeBy: 'has' | 'with' | undefined;
  #immutable: boolean;

  /** @internal */
  constructor(Class: AnyClass, madeBy?: 'has' | 'with') {
    const Parent = Object.getPrototypeOf(Class);
    this.class = Class;
    this.above = Parent === Function.prototype ? undefined : metaOf(Parent);
    this.isLayer = madeBy !== undefined;
    this.#madeBy = madeBy;
    this.#plugins = new PluginSet(this, this.above ? this.above.#plugins : undefined);
    // `Base` is shared by every program in the process, so nothing may change it.
    this.#immutable = !this.above;
    if (this.above && !this.above.#immutable) this.above.#below.add(new WeakRef(this));
    this.#renew();
  }

  /** `undefined` for an anonymous class. A layer goes by the name of the class that it extends. */
  get name(): string | undefined {
    return this.class.name || undefined;
  }

  /** What messages call the class. */
  get label(): string {
    return this.name ?? '(anonymous class)';
  }

  /** The class and its ancestors, nearest first, without their layers. */
  get precedence(): Meta[] {
    return [...new Set(this.owners().values())];
  }

  /** Own and inherited, in the order in which they are applied: by name. */
  get plugins(): readonly Plugin[] {
    return this.#plugins.all;
  }

  get hooks(): Hooks {
    return this.#plugins.applied.hooks;
  }

  /** Own and inherited, in the order declared. */
  get attributes(): readonly Attribute[] {
    return this.layout.attributes;
  }

  get ownAttributes(): Attribute[] {
    return this.attributes.filter(({ owner }) => owner === this);
  }

  get methods(): Method[] {
    return membersOn(this.class.prototype).flatMap((member) => this.#toMethod(member) ?? []);
  }

  get ownMethods(): Method[] {
    return this.methods.filter(({ owner }) => owner === this);
  }

  get isImmutable(): boolean {
    return this.#immutable;
  }

  findAttribute(name: string): Attribute | undefined {
    return this.attributes && this.layout.find(name);
  }

  findMethod(name: string): Method | undefined {
    const member = name === 'constructor' ? undefined : findMember(this.class.prototype, name);
    return member && this.#toMethod(member);
  }

  /** The class that last declared an attribute. Unlike `findAttribute`, it may be asked of a class half made. */
  declarerOf(name: string): Meta | undefined {
    return this.#declarationsOf(name).findLast(({ refines }) => !refines)?.on;
  }

  /** Declares, or with `'+name'` refines. An `internal` attribute is a plugin's own, and gives way to an author's. */
  addAttribute(
    names: string | readonly string[],
    options: AttributeOptions<Open, unknown> = {},
    { internal = false } = {},
  ): this {
    const specs = Object.fromEntries([names].flat().map((name) => [name, options]));
    return this.declare(specs, this.#plugins.extending?.site ?? siteOf(this.addAttribute), internal);
  }

  removeAttribute(names: string | readonly string[]): this {
    const owners = this.owners();
    const removals = [names].flat().flatMap((name) => {
      const found = this.#declarationsOf(name).filter(({ on }) => owners.get(on) === this);
      if (found.length > 0) return found;
      throw new DefinitionError('no-such-attribute', `${this.label} has no attribute ${showValue(name)} of its own`);
    });
    this.#change();
    for (const declaration of removals) this.#removed.add(declaration);
    for (const { name, options, refines } of removals) {
      if (!refines && !this.declarerOf(name)) this.#withdraw(name);
      for (const [key] of methodsFor(name, options)) {
        if (generatorOf(findMember(this.class.prototype, key)?.descriptor ?? {}) === name) this.#withdraw(key);
      }
    }
    return this;
  }

  /** Adds or replaces a method, or a getter and setter. */
  addMethod(names: string | readonly string[], body: Callable | Pick<PropertyDescriptor, 'get' | 'set'>): this {
    const descriptor =
      typeof body === 'function' ? { value: body, writable: true } : { get: body?.get, set: body?.set };
    if (!Object.values(descriptor).some((part) => typeof part === 'function')) {
      throw new DefinitionError('bad-method', `${this.label}.${names}: expected a function, got ${showValue(body)}`);
    }
    this.#change(this.layout.sealing);
    for (const name of [names].flat()) {
      this.#plugins.noteMember(name);
      Object.defineProperty(this.class.prototype, name, { ...descriptor, configurable: true });
    }
    return this;
  }

  removeMethod(names: string | readonly string[]): this {
    const stranger = [names].flat().find((name) => this.findMethod(name)?.owner !== this);
    if (stranger !== undefined) {
      throw new DefinitionError('no-such-method', `${this.label} has no method ${showValue(stranger)} of its own`);
    }
    const generator = [names]
      .flat()
      .map((name) => this.findMethod(name)?.attribute)
      .find(Boolean);
    if (generator) throw generator.mistake('bad-method', 'a method that it generates goes only with the attribute');
    this.#change();
    for (const name of [names].flat()) this.#withdraw(name);
    return this;
  }

  /** Makes a subclass at run time, anonymous unless it is given a name. */
  subclass(options: ClassOptions = {}): AlcesClass<Open, Record<string, NonNullable<unknown>>> {
    checkSettings(options, CLASS_OPTIONS, 'subclass()');
    const site = siteOf(this.subclass);
    const Parent = options.with ? this.withLayer(options.with, site) : this.class;
    const meta = metaOf(extend(Parent, options.name ?? ''));
    meta.version = options.version;
    meta.declare((options.has ?? {}) as AttributeSpecs, site);
    for (const [name, body] of Object.entries(Object.getOwnPropertyDescriptors(options.methods ?? {}))) {
      meta.addMethod(name, 'value' in body ? (body.value as Callable) : body);
    }
    return meta.class as never;
  }

  /** A new instance with the same values, but for `changes`, which are checked. `undefined` restores a default. */
  clone<T extends object>(instance: T, changes: Readonly<Record<string, unknown>> = {}): T {
    if (!(instance instanceof this.class)) {
      throw new DefinitionError('not-an-instance', `${this.label} cannot clone ${showValue(instance)}`);
    }
    return (instance as object as Instance)[LAYOUT].meta.construct(changes, {
      clone: { of: instance as never, changes },
    }) as T;
  }

  /** Checks the class now, as its first use would. */
  seal(): this {
    this.layout.seal();
    return this;
  }

  /** Seals the class, generates its fast code, and from then on refuses changes to it and to its ancestors. */
  makeImmutable(): this {
    this.layout.seal().speedUp();
    this.#immutable = true;
    return this;
  }

  /** Asks the plugins what they can tell about the program. */
  describe(): Description {
    const description = { notes: [], children: [] };
    this.layout.seal().tapped.describe?.call(description);
    return description;
  }

  /** @internal */
  get tapped(): Partial<Hooks> {
    return this.#plugins.applied.tapped;
  }

  /** @internal */
  get pluginSet(): PluginSet {
    return this.#plugins;
  }

  /** @internal */
  construct(args: unknown, errand: Layout['errand']): object {
    const layout = this.layout.seal();
    layout.errand = errand;
    try {
      return Reflect.construct(this.class, [args]);
    } finally {
      layout.errand = undefined;
    }
  }

  /** @internal */
  hasLayer(specs: AttributeSpecs, site: Site): AnyClass {
    return this.#layer('has').declare(specs, site).class;
  }

  /** @internal */
  withLayer(plugins: readonly Plugin[], site: Site): AnyClass {
    const layer = this.#layer('with');
    layer.#plugins.add(plugins, site);
    return layer.class;
  }

  /** @internal Oldest first. */
  allDeclarations(): Declaration[] {
    const all = [...(this.above?.allDeclarations() ?? []), ...[...this.#declarations.values()].flat()];
    return this.#removed.size > 0 ? all.filter((declaration) => !this.#removed.has(declaration)) : all;
  }

  /** @internal The class that each link of the chain belongs to. A class takes in layers up to a second `has`. */
  owners(): Map<Meta, Meta> {
    const owners = new Map<Meta, Meta>();
    let owner: Meta = this;
    let declared = false;
    for (let link: Meta | undefined = this; link; link = link.above) {
      if (!link.isLayer || (declared && link.#madeBy === 'has')) [owner, declared] = [link, false];
      declared ||= link.#madeBy === 'has';
      owners.set(link, owner);
    }
    return owners;
  }

  /** @internal */
  declare(specs: AttributeSpecs, site: Site, internal = false): this {
    if (typeof specs !== 'object' || specs === null || Array.isArray(specs)) {
      throw new DefinitionError('bad-option', `has() takes an object of attributes, not ${showValue(specs)}`, { site });
    }
    const added = Object.entries(specs).map(([key, options]) => toDeclaration(this, key, options, site, internal));
    this.#change();
    installMembers(this, added);
    for (const declaration of added) {
      if (!declaration.refines) this.#plugins.noteAttribute(declaration);
      this.#declarations.set(declaration.name, [...(this.#declarations.get(declaration.name) ?? []), declaration]);
    }
    return this;
  }

  #declarationsOf(name: string): Declaration[] {
    const inherited = this.above ? this.above.#declarationsOf(name) : [];
    return [...inherited, ...(this.#declarations.get(name) ?? [])].filter(
      (declaration) => !this.#removed.has(declaration),
    );
  }

  #layer(madeBy: 'has' | 'with'): Meta {
    return new Meta(extend(this.class, this.above ? this.class.name : ''), madeBy);
  }

  #toMethod({ name, holder, descriptor }: Member): Method | undefined {
    const owner = [...this.owners()].find(([link]) => link.class.prototype === holder)?.[1];
    if (!owner || typeof descriptor.value !== 'function') return undefined;
    const generator = generatorOf(descriptor);
    return { name, owner, body: descriptor.value, attribute: generator ? this.findAttribute(generator) : undefined };
  }

  /** Takes a member off the class. One on a layer is covered instead, as another class may extend that layer. */
  #withdraw(name: string): void {
    const { prototype } = this.class;
    Reflect.deleteProperty(prototype, name);
    const inherited = findMember(this.precedence[1]?.class.prototype ?? null, name);
    if (findMember(prototype, name)?.holder === inherited?.holder) return;
    Object.defineProperty(prototype, name, inherited?.descriptor ?? TOMBSTONE);
  }

  /** Makes way for a change: refuses it if it must, and otherwise drops what was worked out from the class. */
  #change(keepOwnLayout = false): void {
    const family: Meta[] = [this];
    for (const meta of family) {
      // A class's own first use is no change: an immutable subclass has had the same done to it.
      if (meta.#immutable && meta !== this && this.layout.sealing) continue;
      if (meta.#immutable) {
        const reason = meta === this ? 'it is immutable' : `its subclass ${meta.label} is immutable`;
        throw new DefinitionError('immutable', `${this.label} cannot be changed: ${reason}`);
      }
      for (const reference of meta.#below) {
        const child = reference.deref();
        if (child) family.push(child);
        else meta.#below.delete(reference);
      }
    }
    for (const meta of family.slice(Number(keepOwnLayout))) if (!meta.#immutable) meta.#renew();
  }

  #renew(): void {
    this.layout?.retire();
    this.layout = new Layout(this);
    Object.defineProperty(this.class.prototype, LAYOUT, { value: this.layout, configurable: true });
  }
}

function extend(Parent: AnyClass, name: string): AnyClass {
  // A class expression takes the key's name, which leaves it in the engine's fast mode, unlike redefining `name`.
  return { [name]: class extends (Parent as unknown as new () => object) {} }[name] as unknown as AnyClass;
}
