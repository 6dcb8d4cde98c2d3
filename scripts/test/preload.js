import { register } from 'node:module';

register('./redirect-uvu.js', import.meta.url);
