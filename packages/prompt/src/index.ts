export { prompt } from './plugin.js';
