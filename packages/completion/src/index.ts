export { completion } from './plugin.js';
