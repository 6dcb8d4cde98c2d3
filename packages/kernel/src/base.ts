import { siteOf } from 'alces-internal/problems';
import { accessor } from './conveniences/accessor.js';
import { clearer } from './conveniences/clearer.js';
import { handles } from './conveniences/handles.js';
import { predicate } from './conveniences/predicate.js';
import { reader } from './conveniences/reader.js';
import { writer } from './conveniences/writer.js';
import { initialize, unchanged } from './core/construct.js';
import { extend, Link, linkOf } from './core/link.js';
import { type Instance, LAYOUT, layoutOf } from './core/slots.js';
import { speedUp } from './generated/speed-up.js';
import { Attribute } from './reflection/attribute.js';
import { classConstraint, classSchema } from './reflection/class-schema.js';
import { INSPECT, standInFor } from './reflection/inspect.js';
import { Meta } from './reflection/meta.js';
import { checkOptions } from './reflection/options.js';
import type { RunOptions } from './run/io.js';
import { main, newWithOptions, processArgv } from './run/main.js';
import type { AlcesClass, AttributesOf } from './typing/class.js';
import type { Plugin } from './typing/plugin.js';

class Root {
  constructor(args?: unknown) {
    new.target['~initialize'](this as never, args, new.target as never);
  }

  /** A hot class gets one of its own. Under a plain name on the class, the engine can treat it as a constant. */
  declare static '~initialize': typeof initialize;

  static get meta() {
    return linkOf(this).meta;
  }

  static get '~standard'() {
    return classSchema(this.meta);
  }

  static get '~alces'() {
    return classConstraint(this.meta);
  }

  static has(specs: unknown) {
    return linkOf(this).has(specs, siteOf(Root.has)).Class;
  }

  static with(...plugins: Plugin[]) {
    return linkOf(this).with(plugins, siteOf(Root.with)).Class;
  }

  static main(options?: RunOptions) {
    return main(this.meta, options);
  }

  static newWithOptions(options?: RunOptions) {
    return newWithOptions(this.meta, options);
  }

  static processArgv(options?: RunOptions) {
    return processArgv(this.meta, options);
  }

  getAttributes() {
    const own = layoutOf(this).fields.filter(({ draft }) => !draft.internal);
    const entries = own.map(({ name }) => [name, Reflect.get(this, name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  toJSON() {
    return this.getAttributes();
  }

  [INSPECT]() {
    return Object.hasOwn(this, LAYOUT) ? this : standInFor(this as unknown as Instance);
  }
}

for (const name of ['beforeInitialize', 'afterInitialize']) {
  Object.defineProperty(Root.prototype, name, { value: unchanged, writable: true, configurable: true });
}
Object.defineProperty(Root, '~initialize', { value: initialize });
Object.defineProperty(Root, 'name', { value: 'Base' });

/** The root of every Alces class. */
export const Base = Root as unknown as AlcesClass;

new Link(Base, {
  metaFor: (link) => new Meta(link),
  attributeFor: (field) => new Attribute(field),
  checkOptions,
  speedUp,
  builtIns: () => hooks,
});

// The built-in plugins tap the hooks of a class of their own, which is why no `meta.plugins` shows them.
const { meta } = extend(Base, '');
const hooks: Meta['hooks'] = meta.hooks;
for (const plugin of [predicate, clearer, reader, writer, accessor, handles]) plugin.apply?.(meta);

/** What every instance has. */
export interface Base {
  /** Runs first, on a copy of the arguments: change them, or return others. */
  beforeInitialize(args: Record<string, unknown>): unknown;
  /** Runs when every attribute is set, and before class fields are. */
  afterInitialize(): void;
  /** The attributes that have a value, by name. Builds the lazy ones. */
  getAttributes(): AttributesOf<this>;
  toJSON(): unknown;
  /** Exists in types only. */
  readonly '~names'?: NonNullable<unknown>;
}
