import { fileURLToPath } from 'node:url';

// tapable's own stand-in for node:util keeps the kernel free of Node imports.
export default { alias: { util: fileURLToPath(import.meta.resolve('tapable/lib/util-browser.js')) } };
