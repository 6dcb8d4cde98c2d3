export { config, configSchema } from './config.js';
export { env, offerVariables } from './env.js';
export type { ConfigSettings, EnvSettings } from './settings.js';
