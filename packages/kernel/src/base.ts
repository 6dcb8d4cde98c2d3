import { siteOf } from './errors/errors.js';
import { classConstraint, classSchema } from './meta/class-schema.js';
import { initialize, unchanged } from './meta/construct.js';
import { INSPECT, standInFor } from './meta/inspect.js';
import { metaOf } from './meta/meta.js';
import type { Plugin } from './meta/plugins.js';
import { type Instance, LAYOUT, layoutOf } from './meta/slots.js';
import type { RunOptions } from './run/io.js';
import { main, newWithOptions, processArgv } from './run/main.js';
import type { AlcesClass, AttributesOf } from './types/class.js';
import type { AttributeSpecs } from './types/options.js';

class Root {
  constructor(args?: unknown) {
    new.target['~initialize'](this as never, args, new.target as never);
  }

  /** A hot class gets one of its own. Under a plain name on the class, the engine can treat it as a constant. */
  declare static '~initialize': typeof initialize;

  static get meta() {
    return metaOf(this);
  }

  static get '~standard'() {
    return classSchema(metaOf(this));
  }

  static get '~alces'() {
    return classConstraint(metaOf(this));
  }

  static has(specs: AttributeSpecs) {
    return metaOf(this).hasLayer(specs, siteOf(Root.has));
  }

  static with(...plugins: Plugin[]) {
    return metaOf(this).withLayer(plugins, siteOf(Root.with));
  }

  static main(options?: RunOptions) {
    return main(metaOf(this), options);
  }

  static newWithOptions(options?: RunOptions) {
    return newWithOptions(metaOf(this), options);
  }

  static processArgv(options?: RunOptions) {
    return processArgv(metaOf(this), options);
  }

  getAttributes() {
    const own = layoutOf(this).attributes.filter(({ internal }) => !internal);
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
metaOf(Root);

/** The root of every Alces class. */
export const Base = Root as unknown as AlcesClass;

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
