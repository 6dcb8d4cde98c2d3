import type { Layout } from '../layout.js';
import { generatedFor, generatorOf } from '../members.js';
import { findMember } from '../prototypes.js';
import { LAYOUT, lazySlots, PENDING } from '../slots.js';
import { compile } from './compile.js';

/** Accessors for the attributes whose plain ones nothing has wrapped or overridden. */
export function generateAccessors(layout: Layout): [string, PropertyDescriptor][] {
  return layout.attributes.flatMap(({ name, slot, quick, options, fresh }) => {
    const plain = findMember(layout.meta.class.prototype, name)?.descriptor;
    if (!plain?.get || !plain.set || generatorOf(plain) !== name || !generatedFor.has(plain.set)) return [];
    const direct = options.is === 'rw' && quick && !options.trigger;
    const settled = fresh() !== PENDING && !lazySlots.has(slot);
    // A subclass inherits these, and may have refined the attribute: hence the look at the layout.
    const { get, set } = compile<{ get(): unknown; set(value: unknown): void }>(
      { slot, quick, layout, LAYOUT, PENDING, read: plain.get, write: plain.set },
      `return {
        get() {
          ${settled ? 'if (this[LAYOUT] === layout) return this[slot];' : ''}
          const value = this[slot];
          return value === PENDING ? read.call(this) : value;
        },
        set(value) {
          ${direct ? 'if (this[LAYOUT] === layout && value !== undefined && quick(value)) this[slot] = value; else' : ''}
          write.call(this, value);
        },
      }`,
    );
    generatedFor.set(get, name).set(set, name);
    return [[name, { get, set, configurable: true }]];
  });
}
