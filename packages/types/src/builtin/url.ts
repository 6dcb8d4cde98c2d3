import { leaf } from '../core/leaf.js';
import { refuse } from '../core/problems.js';

/** A `URL`. It coerces from the text of an absolute one. */
export const Url = leaf<URL, string>('Url', {
  expected: 'a URL object',
  quick: (value) => value instanceof URL,
  schema: () => ({ type: 'string', format: 'uri' }),
  convert(value) {
    if (typeof value !== 'string') return { value };
    try {
      return { value: new URL(value) };
    } catch {
      return refuse('a URL such as https://example.com/', value);
    }
  },
});
