// Rollup puts a module that it inlines after the entry's `await`, unless the module is imported statically too.
import './greet.js';
import { Hail } from './app.js';

await Hail.main();
