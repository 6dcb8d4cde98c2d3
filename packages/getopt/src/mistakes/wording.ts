// What getopt tells a user who has made a mistake.
export { badArgument, reportExtra } from './arguments.js';
export { reportOptions, reword } from './options.js';
export { wordError } from './scan-errors.js';
