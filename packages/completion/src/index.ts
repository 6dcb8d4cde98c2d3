export { completion, completionScripts } from './plugin.js';
