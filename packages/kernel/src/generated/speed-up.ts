import type { Layout } from '../core/layout.js';
import { defineForNow } from '../core/prototypes.js';
import { generateAccessors } from './accessors.js';
import { generateInitialize } from './constructor.js';

const done = new WeakSet<Layout>();

/** Swaps in code generated for one class, where that is allowed. The plain path does the same work. */
export function speedUp(layout: Layout): void {
  if (done.has(layout)) return;
  done.add(layout);
  const { Class } = layout.link;
  try {
    generateAccessors(layout);
    if (!Object.isExtensible(Class)) return;
    layout.undo.push(defineForNow(Class, '~initialize', { value: generateInitialize(layout), configurable: true }));
    // A class that has been frozen since keeps the code, which leaves any errand to the plain path.
    layout.undo.push(() => Object.assign(layout, { errand: {} }));
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
  }
}
