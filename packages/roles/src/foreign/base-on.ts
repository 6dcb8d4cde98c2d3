import type { BaseOn } from '../types/foreign.js';

declare function require(path: string): unknown;

/** A root like `Base` that extends another class. `toArgs` makes that class's arguments from the constructor's. */
export const baseOn = ((Foreign: never, toArgs: never) =>
  (require('./foreign-root.js') as typeof import('./foreign-root.js')).rootOn(Foreign, toArgs)) as unknown as BaseOn;
