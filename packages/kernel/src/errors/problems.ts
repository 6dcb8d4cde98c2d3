import { DefinitionError, ValidationError } from './errors.js';
import type { Problem } from './issue.js';
import { nearest } from './nearest.js';
import { messageOf, showValue } from './show.js';

/** The problem of a value that is not what was expected. */
export function mismatch(expected: string, received: unknown, path: readonly PropertyKey[] = []): Problem {
  return { code: 'invalid', path, expected, received, message: `expected ${expected}, got ${showValue(received)}` };
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : `did you mean ${showValue(match)}?`;
}

/** ` (did you mean "x"?)`, to end a message with, or nothing when no candidate is close. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const hint = didYouMean(word, candidates);
  return hint ? ` (${hint})` : '';
}

/**
 * The same problem with nothing of the value: not its keys, not the message, which may quote it, and not the
 * choices that it is one of.
 */
export function concealed(problem: Problem, isChoice: boolean): Problem {
  const whole = problem.path.length === 0;
  const expected = isChoice || (!whole && problem.code !== 'invalid') ? undefined : problem.expected;
  const message = expected ? `expected ${expected}${whole ? '' : ' inside it'}` : 'the secret value is not valid';
  return { code: whole ? problem.code : 'invalid', path: [], expected, message };
}

/** What an error thrown by a coercion or a check says about the value. An author's mistake is thrown on. */
export function problemsIn(error: unknown, received: unknown): Problem[] {
  if (error instanceof DefinitionError) throw error;
  if (!(error instanceof ValidationError))
    return [{ code: 'invalid', path: [], received, message: messageOf(error), cause: error }];
  return error.issues.map(({ attribute, ...issue }) =>
    attribute === undefined ? issue : { ...issue, path: [attribute, ...issue.path] },
  );
}
