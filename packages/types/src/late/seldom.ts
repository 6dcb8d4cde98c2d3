// A chunk. It has its own copies of what it imports, so the types themselves are handed to it.
export { checkLibrary, combine, Library, wrap } from '../names/library.js';
export { resolveIsa } from '../names/resolve.js';
export { conceal } from './conceal.js';
export { cyclic, tooDeep } from './endless.js';
export { explainUnion } from './explain-union.js';
export {
  nameAsMember,
  noMembers,
  notFound,
  notTaken,
  secondMember,
  standsForItself,
  subtypeMistake,
} from './mistakes.js';

declare function require(path: string): unknown;

export const json = () => require('./from-json.js') as typeof import('./from-json.js');
