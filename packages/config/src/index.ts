export { config, configSchema } from './config.js';
export { env } from './env.js';
export type { ConfigSettings } from './settings.js';
