declare function require(path: string): unknown;

/** The code that a run needs only for type names, for JSON, or when something is wrong. */
export const late = () => require('../late/seldom.js') as typeof import('../late/seldom.js');
