// The chunk for what few runs need: the model of a command, waivers, warnings and failures.
export { warnOfAge } from './age.js';
export { describeFully, listCommands } from './listing.js';
export { showPlainUsage } from './plain-failure.js';
export { waiver } from './standalone.js';
