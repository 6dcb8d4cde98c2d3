import { methodName } from '../core/members.js';
import type { Plugin } from '../typing/plugin.js';

/** `clearer: true` adds `clearName()`, which takes the value away. */
export const clearer: Plugin = {
  name: 'clearer',
  apply(meta) {
    meta.hooks.attribute.tap('clearer', ({ name, options, addMethod, attributeOf }) => {
      if (!options.clearer) return;
      addMethod(methodName(options.clearer, 'clear', name), function () {
        attributeOf(this).clear(this);
      });
    });
  },
};
