import { Hail } from './app.js';

await Hail.main();
