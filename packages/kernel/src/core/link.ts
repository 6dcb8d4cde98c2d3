import { isObject } from 'alces-internal/plain';
import { DefinitionError, type Site, ValidationError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { showValue } from '../errors/show.js';
import type { Attribute } from '../reflection/attribute.js';
import type { Meta } from '../reflection/meta.js';
import type { AnyClass } from '../typing/class.js';
import type { Plugin } from '../typing/plugin.js';
import { type Declaration, toDeclaration } from './declarations.js';
import type { Field } from './field.js';
import { Layout } from './layout.js';
import { installMembers } from './members.js';
import { PluginSet } from './plugin-set.js';
import { LAYOUT } from './slots.js';

/** What `base.ts` gives the root of a chain, so that the core need not import the rest of the kernel. */
export interface Kit {
  /** The public faces of a link and of a field. */
  metaFor(link: Link): Meta;
  attributeFor(field: Field): Attribute;
  /** The hooks that the built-in plugins tap. They run after a class's own. */
  builtIns(): Meta['hooks'];
  checkOptions(link: Link, drafts: readonly Field['draft'][]): void;
  speedUp(layout: Layout): void;
}

export function linkOf(Class: { readonly prototype: object }): Link {
  if (Object.hasOwn(Class.prototype, LAYOUT)) return (Class.prototype as { [LAYOUT]: Layout })[LAYOUT].link;
  return new Link(Class as AnyClass, linkOf(Object.getPrototypeOf(Class)));
}

/** One class in a chain of inheritance, with what was declared on it. `has` and `with` each add one, a layer. */
export class Link {
  readonly kit: Kit;
  readonly above: Link | undefined;
  readonly meta: Meta;
  readonly plugins: PluginSet;
  readonly removed = new Set<Declaration>();
  immutable: boolean;
  layout!: Layout;
  readonly #declarations = new Map<string, Declaration[]>();
  readonly #below = new Set<WeakRef<Link>>();

  constructor(
    readonly Class: AnyClass,
    parent: Link | Kit,
    readonly madeBy?: 'has' | 'with',
  ) {
    [this.above, this.kit] = 'kit' in parent ? [parent, parent.kit] : [undefined, parent];
    this.meta = this.kit.metaFor(this);
    this.plugins = new PluginSet(this);
    // `Base` is shared by every program in the process, so nothing may change it.
    this.immutable = !this.above;
    if (this.above && !this.above.immutable) this.above.#below.add(new WeakRef(this));
    this.#renew();
  }

  get label(): string {
    return this.Class.name || '(anonymous class)';
  }

  refusal(issues: readonly Issue[]): ValidationError {
    return new ValidationError(issues, { subject: this.label });
  }

  has(specs: unknown, site: Site): Link {
    return this.#layer('has').declare(specs, site);
  }

  with(plugins: readonly Plugin[], site: Site): Link {
    const layer = this.#layer('with');
    layer.plugins.add(plugins, site);
    return layer;
  }

  declare(specs: unknown, site: Site, internal = false): this {
    if (!isObject(specs)) {
      throw new DefinitionError('bad-option', `has() takes an object of attributes, not ${showValue(specs)}`, { site });
    }
    const added = Object.entries(specs).map(([key, options]) => toDeclaration(this, key, options, site, internal));
    this.change();
    installMembers(this, added);
    for (const declaration of added) {
      if (!declaration.refines) this.plugins.noteAttribute(declaration);
      this.#declarations.set(declaration.name, [...(this.#declarations.get(declaration.name) ?? []), declaration]);
    }
    return this;
  }

  /** Own and inherited, oldest first: those of one attribute, or of all. */
  declarations(name?: string): Declaration[] {
    const own = name === undefined ? [...this.#declarations.values()].flat() : this.#declarations.get(name);
    return [...(this.above?.declarations(name) ?? []), ...(own ?? [])].filter((each) => !this.removed.has(each));
  }

  declarerOf(name: string): Link | undefined {
    return this.declarations(name).findLast(({ refines }) => !refines)?.on;
  }

  /** The class that each link of the chain belongs to. A class takes in layers up to a second `has`. */
  owners(): Map<Link, Link> {
    const owners = new Map<Link, Link>();
    let owner: Link = this;
    let declared = false;
    for (let link: Link | undefined = this; link; link = link.above) {
      if (!link.madeBy || (declared && link.madeBy === 'has')) [owner, declared] = [link, false];
      declared ||= link.madeBy === 'has';
      owners.set(link, owner);
    }
    return owners;
  }

  /** Makes way for a change: refuses it if it must, and otherwise drops what was worked out from the class. */
  change(keepOwnLayout = false): void {
    const family: Link[] = [this];
    for (const link of family) {
      // A class's own first use is no change: an immutable subclass has had the same done to it.
      if (link.immutable && link !== this && this.layout.sealing) continue;
      if (link.immutable) {
        const reason = link === this ? 'it is immutable' : `its subclass ${link.label} is immutable`;
        throw new DefinitionError('immutable', `${this.label} cannot be changed: ${reason}`);
      }
      for (const reference of link.#below) {
        const child = reference.deref();
        if (child) family.push(child);
        else link.#below.delete(reference);
      }
    }
    for (const link of family.slice(Number(keepOwnLayout))) if (!link.immutable) link.#renew();
  }

  #layer(madeBy: 'has' | 'with'): Link {
    return new Link(extend(this.Class, this.above ? this.Class.name : ''), this, madeBy);
  }

  #renew(): void {
    for (const undo of this.layout?.undo.splice(0).reverse() ?? []) undo();
    this.layout = new Layout(this);
    Object.defineProperty(this.Class.prototype, LAYOUT, { value: this.layout, configurable: true });
  }
}

export function extend(Parent: AnyClass, name: string): AnyClass {
  // A class expression takes the key's name, which leaves it in the engine's fast mode, unlike redefining `name`.
  return { [name]: class extends (Parent as unknown as new () => object) {} }[name] as unknown as AnyClass;
}
