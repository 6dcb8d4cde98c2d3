import type { Layout } from '../core/layout.js';
import { generatedFor, generatorOf } from '../core/members.js';
import { findMember } from '../core/prototypes.js';
import { LAYOUT, PENDING } from '../core/slots.js';
import { compile } from './compile.js';

const compiled = new WeakSet<object>();

/**
 * Replaces each plain accessor that nothing has wrapped, on the class that holds it: one put on a subclass would hide
 * what is done to the parent later. So it serves every subclass, and asks the layout whether a write may be direct.
 */
export function generateAccessors(layout: Layout): void {
  for (const { name, slot, quick, options } of layout.fields) {
    if (options.is === 'rw' && quick && !options.trigger) layout.direct[slot] = quick;
    const { holder = {}, descriptor: plain } = findMember(layout.link.Class.prototype, name) ?? {};
    if (!plain?.set || generatorOf(plain) !== name || !generatedFor.has(plain.set) || compiled.has(plain.set)) continue;
    const { get, set } = compile<{ get(): unknown; set(value: unknown): void }>(
      { slot, LAYOUT, PENDING, read: plain.get, write: plain.set },
      `return {
        get() {
          const value = this[slot];
          return typeof value === "symbol" && value === PENDING ? read.call(this) : value;
        },
        set(value) {
          const quick = this[LAYOUT].direct[slot];
          if (quick !== undefined && value !== undefined && quick(value)) this[slot] = value;
          else write.call(this, value);
        },
      }`,
    );
    generatedFor.set(get, name).set(set, name);
    compiled.add(set);
    Reflect.defineProperty(holder, name, { get, set });
  }
}
