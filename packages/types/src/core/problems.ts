import { type Checked, DefinitionError, type Problem, showValue, ValidationError } from '@alces/kernel';
import { mismatch, type Text } from 'alces-internal/problems';

export { mismatch };

export function refuse(expected: Text, received: unknown, hint?: Text): Checked {
  return { issues: [mismatch(expected, received, hint)] };
}

export { didYouMean } from 'alces-internal/problems';

/** Runs an author's function on a value. What it throws is the value's problem, unless it is the author's mistake. */
export function attempt(what: string, action: (value: never) => unknown, received: unknown): Checked {
  let value: unknown;
  try {
    value = action(received as never);
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    return { issues: problemsIn(error, received) };
  }
  if (value === received || !(value instanceof Promise)) return { value };
  value.catch(() => {});
  throw new DefinitionError('asynchronous', `${what} must not be asynchronous: nothing can wait for it`);
}

function problemsIn(error: unknown, received: unknown): Problem[] {
  if (error instanceof ValidationError) {
    return error.issues.map(({ attribute, ...issue }) =>
      attribute === undefined ? issue : { ...issue, path: [attribute, ...issue.path] },
    );
  }
  const message =
    error instanceof Error ? error.message || error.name : typeof error === 'string' ? error : showValue(error);
  return [{ code: 'invalid', path: [], received, message }];
}

/** The value of a result, or its problems as an error. */
export function unwrap(checked: Checked, subject?: string): unknown {
  if (checked.issues) throw new ValidationError(checked.issues, { subject });
  return checked.value;
}

/** The error for an argument that a function of this package cannot take. */
export function badArgument(taker: string, wanted: string, given: unknown): DefinitionError {
  return new DefinitionError('bad-isa', `${taker} takes ${wanted}, not ${showValue(given)}`);
}
