import { writeFileSync } from 'node:fs';
import { apiListings } from './api-listing.js';

for (const [path, text] of apiListings()) writeFileSync(path, text);
