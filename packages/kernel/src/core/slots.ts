import type { Layout } from './layout.js';

// The symbols are registered so that two copies of the kernel read each other's instances.

/** On a prototype: its class's current layout. */
export const LAYOUT: unique symbol = Symbol.for('alces.layout');

/** In a slot: the default has not been built yet. */
export const PENDING: unique symbol = Symbol.for('alces.pending');

/** Slots are enumerable symbol keys: out of the way, yet seen by deep comparison. */
export const slotFor = (name: string): symbol => Symbol.for(`alces:${name}`);

/** An instance as the kernel sees it. */
export interface Instance {
  [key: PropertyKey]: unknown;
  beforeInitialize(args: unknown): unknown;
  afterInitialize(): unknown;
}

/** Asks the prototype, since a proxy around the instance may wrap whatever is read through it. */
export const layoutOf = (instance: object): Layout => Object.getPrototypeOf(instance)[LAYOUT].seal();
