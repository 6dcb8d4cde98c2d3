import { Hail } from './app.js';

Hail.main();
