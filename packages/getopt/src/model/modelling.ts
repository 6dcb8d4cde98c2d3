export { load, locate } from './build.js';
export { plainUsage } from './plain-usage.js';
