import { fileURLToPath } from 'node:url';
import { collectPhrases } from './collect-phrases.js';

const templates = collectPhrases(fileURLToPath(new URL('../..', import.meta.url)));

// As JSON text, which costs a bundle that never reads it the least to parse.
export default { define: { TEMPLATES_AS_JSON: JSON.stringify(JSON.stringify(templates)) } };
