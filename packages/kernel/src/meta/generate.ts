import type { Attribute } from './attribute.js';
import { argument, finish, initialize, prepareArgs, refusal, unchanged, unknownKey } from './construct.js';
import type { Layout } from './layout.js';
import { generatedFor, generatorOf } from './members.js';
import { findMember } from './prototypes.js';
import { LAYOUT, lazySlots, PENDING } from './slots.js';

// Code written for one class has inline caches of its own, which is where the speed comes from.
// Only numbers from here enter the source; names and values are passed in as data.

let serial = 0;

/** Evaluates `body` with the named constants in scope. */
function compile<Result>(constants: Record<string, unknown>, body: string): Result {
  // The engine shares one function, and its caches, between equal sources. The serial number keeps them apart.
  const source = `"use strict";/*${serial++}*/const {${Object.keys(constants)}} = constants;${body}`;
  return new Function('constants', source)(constants);
}

/** The steps of `initialize` in `construct.ts`, unrolled. */
export function generateInitialize(layout: Layout): unknown {
  const { attributes, tapped } = layout;
  const constants: Record<string, unknown> = {
    ...{ layout, tapped, argument, finish, initialize, prepareArgs, refusal, unchanged, unknownKey, PENDING },
    Class: layout.meta.class,
    known: layout.byInitArg,
    isArray: Array.isArray,
  };
  for (const [n, attribute] of attributes.entries()) {
    const { slot, initArg, quick, fresh } = attribute;
    Object.assign(constants, { [`a${n}`]: attribute, [`s${n}`]: slot, [`k${n}`]: initArg });
    Object.assign(constants, { [`quick${n}`]: quick, [`fresh${n}`]: fresh });
  }
  const each = (write: (attribute: Attribute, n: number) => unknown) =>
    attributes.map((attribute, n) => write(attribute, n) || '').join('');
  const keys = attributes.length > COMPARED_KEYS ? '' : each(({ initArg }, n) => initArg && `key !== k${n} && `);

  return compile(
    constants,
    `return function (self, args, target) {
      if (target !== Class || layout.errand !== undefined) return initialize(self, args, target);
      if (typeof args !== "object" || args === null || isArray(args) || tapped.construct !== undefined
        || self.beforeInitialize !== unchanged) args = prepareArgs(self, args, layout, true);
      let issues, value;
      for (const key in args) if (${keys}!known.has(key)) (issues ??= []).push(unknownKey(layout, key));
      ${each(admission)}
      if (issues !== undefined && issues.length > 0) throw refusal(layout, issues);
      ${each(({ options }, n) => options.initializer && `if (given${n} !== undefined) a${n}.initialize(self, v${n});`)}
      ${each((attribute, n) => !attribute.options.lazy && attribute.fresh() === PENDING && `a${n}.read(self);`)}
      ${each(({ options }, n) => options.trigger && `if (given${n} !== undefined) a${n}.fire(self, self[s${n}], undefined);`)}
      value = self.afterInitialize();
      if (value !== undefined) finish(value, layout);
    }`,
  );
}

/** Up to this many keys, comparing with each beats a lookup. */
const COMPARED_KEYS = 16;

function admission({ initArg, quick, required }: Attribute, n: number): string {
  const read =
    initArg === undefined ? 'undefined' : initArg in Object.prototype ? `argument(args, k${n})` : `args[k${n}]`;
  return `const given${n} = ${read};
    if (given${n} === undefined) { ${required ? `(issues ??= []).push(a${n}.missing());` : ''} value = fresh${n}(); }
    ${quick ? `else if (quick${n}(given${n})) value = given${n};` : ''}
    else value = a${n}.admit(given${n}, issues ??= []);
    const v${n} = self[s${n}] = value;`;
}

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
