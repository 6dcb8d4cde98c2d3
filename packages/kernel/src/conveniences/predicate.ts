import { methodName } from '../core/members.js';
import type { Plugin } from '../typing/plugin.js';

/** `predicate: true` adds `hasName()`, which tells whether there is a value and builds no lazy one. */
export const predicate: Plugin = {
  name: 'predicate',
  apply(meta) {
    meta.hooks.attribute.tap('predicate', ({ name, options, addMethod, attributeOf }) => {
      if (!options.predicate) return;
      addMethod(methodName(options.predicate, 'has', name), function () {
        return (attributeOf(this).peek(this) ?? null) !== null;
      });
    });
  },
};
