import { checkSettings, type Meta, type Plugin } from '@alces/kernel';
import { hiddenSlots, perAttributes } from './slots.js';

/** Makes attributes own enumerable properties, so that spread, `Object.keys` and test matchers see them. */
export function ownProperties(settings: Record<string, never> = {}): Plugin {
  checkSettings(settings, {}, 'ownProperties()');
  return { name: 'ownProperties', id: Symbol.for('alces.ownProperties'), local: true, apply };
}

function apply(meta: Meta): void {
  const propertiesFor = perAttributes((attributes) => {
    const shown = attributes.filter(({ internal }) => !internal);
    const properties = shown.map(({ name }) => [name, forwarding(meta.class.prototype, name)]);
    return { ...Object.fromEntries(properties), ...hiddenSlots(attributes) };
  });
  meta.hooks.construct.tap('ownProperties', ({ instance }) => {
    Object.defineProperties(instance, propertiesFor(meta.attributes));
  });
}

/** Leaves the work to the class's own accessor, so that checks, modifiers and overrides all hold. */
function forwarding(prototype: object, name: string): PropertyDescriptor {
  return {
    enumerable: true,
    configurable: true,
    get() {
      return Reflect.get(prototype, name, this);
    },
    set(value) {
      if (!Reflect.set(prototype, name, value, this)) throw new TypeError(`${name} has a getter and no setter`);
    },
  };
}
