// Loads the test file that is its argument, as if that had been the script.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { entry } from './counting-uvu.js';

register('./redirect-uvu.js', import.meta.url);
process.argv.splice(1, 1);

// uvu sets the exit code back to 0 after a top-level await has stalled.
const record = entry('the end of the file', 'declared');
await import(pathToFileURL(process.argv[1]));
record('loaded');
