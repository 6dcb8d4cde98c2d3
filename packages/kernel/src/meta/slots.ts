import type { Layout } from './layout.js';

// The symbols are registered so that two copies of the kernel read each other's instances.

/** On a prototype: its class's current layout. */
export const LAYOUT: unique symbol = Symbol.for('alces.layout');

/** On an instance that a run constructed: that run. */
export const INVOCATION: unique symbol = Symbol.for('alces.invocation');

/** In a slot: the default has not been built yet. */
export const PENDING: unique symbol = Symbol.for('alces.pending');

/** Slots are enumerable symbol keys: out of the way, yet seen by deep comparison. */
export const slotFor = (name: string): symbol => Symbol.for(`alces:${name}`);

/** The slots that may be pending in some instance, even if its class has been changed since. */
export const lazySlots = new Set<symbol>();

/** An instance as the kernel sees it. */
export interface Instance {
  [key: PropertyKey]: unknown;
  readonly [LAYOUT]: Layout;
  beforeInitialize(args: unknown): unknown;
  afterInitialize(): unknown;
}

export const layoutOf = (instance: object): Layout => (instance as Instance)[LAYOUT].seal();
