import { fileURLToPath } from 'node:url';

export default {
  // tapable's own stand-in for node:util keeps the kernel free of Node imports.
  alias: { util: fileURLToPath(import.meta.resolve('tapable/lib/util-browser.js')) },
  plugins: [
    {
      // The shared helpers import the kernel's errors by the package's name.
      name: 'own-errors',
      setup(bundler) {
        const path = fileURLToPath(new URL('src/errors/index.ts', import.meta.url));
        bundler.onResolve({ filter: /^@alces\/kernel$/ }, () => ({ path }));
      },
    },
  ],
};
