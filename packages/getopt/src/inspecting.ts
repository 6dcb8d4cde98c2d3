export { detectScript } from './detect-script.js';
export { humanizeSpec } from './parser/humanize.js';
