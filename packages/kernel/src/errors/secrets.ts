import { hasChoices } from 'alces-internal/schema';
import type { JsonSchema } from '../typing/schema.js';
import type { Problem } from './issue.js';
import { phrase, worded } from './phrase.js';

/**
 * The same problem with nothing of the value: not its keys, not the message, which may quote it, and not the
 * choices that it is one of. Without the secret's own schema, it does not say what was expected either.
 */
export function concealed({ code, path, ...problem }: Problem, schema?: JsonSchema): Problem {
  const whole = path.length === 0;
  const tells = !schema || hasChoices(schema) || (!whole && code !== 'invalid');
  const expected = tells ? undefined : (problem.phrases?.expected ?? problem.expected);
  const message = !expected
    ? phrase('secret.invalid', 'the secret value is not valid')
    : whole
      ? phrase('secret.expected', 'expected {expected}', { expected })
      : phrase('secret.expected-inside', 'expected {expected} inside it', { expected });
  return { code: whole ? code : 'invalid', path: [], ...worded(message, undefined, expected) };
}
