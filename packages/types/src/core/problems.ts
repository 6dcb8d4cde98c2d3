import { type Checked, type Phrase, ValidationError } from '@alces/kernel';
import { isInstance } from 'alces-internal/plain';
import { mismatch, problemsIn, synchronous } from 'alces-internal/problems';

/** Words for an end user. Only an author's own come as a string. */
export type Text = string | Phrase;

export function refuse(expected: Text, received: unknown, hint?: Text): Checked {
  return { issues: [mismatch(expected, received, hint)] };
}

/** Runs an author's function on a value. What it throws is the value's problem, unless it is the author's mistake. */
export function attempt(what: string, action: (value: never) => unknown, received: unknown): Checked {
  try {
    const value = action(received as never);
    return { value: value === received ? value : synchronous(value, what) };
  } catch (error) {
    return { issues: problemsIn(error, received) };
  }
}

/** The same for a coercion. What it makes may have a `then`, as a query builder does, and be no promise. */
export function attemptCoercion(action: (value: never) => unknown, received: unknown): Checked {
  try {
    const value = action(received as never);
    return { value: value !== received && isInstance(value, Promise) ? synchronous(value, 'a coercion') : value };
  } catch (error) {
    return { issues: problemsIn(error, received) };
  }
}

/** The value of a result, or its problems as an error. */
export function unwrap(checked: Checked, subject?: string): unknown {
  if (checked.issues) throw new ValidationError(checked.issues, { subject });
  return checked.value;
}
