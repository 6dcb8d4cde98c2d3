export { formatSpec, parseSpec } from '../parser/spec-text.js';
export { detectScript } from './detect-script.js';
export { humanizeSpec } from './humanize.js';
export { optionParser } from './option-parser.js';
