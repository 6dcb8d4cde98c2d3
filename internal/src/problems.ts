import {
  DefinitionError,
  nearest,
  type Phrase,
  type Problem,
  phrase,
  shown,
  showValue,
  ValidationError,
  worded,
} from '@alces/kernel';
import { isInstance, isThenable } from './plain.js';

export type Text = string | Phrase;

/** The problem of a value that is not what was expected. */
export function mismatch(expected: Text, received: unknown, hint?: Text): Problem {
  const message = phrase('value.mismatch', 'expected {expected}, got {received}', {
    expected,
    received: shown(received),
  });
  return { code: 'invalid', path: [], received, ...worded(message, hint, expected) };
}

/** "a or b or c", without repeats. */
export function either(choices: readonly Text[]): Text {
  const distinct = [...new Map(choices.map((choice) => [String(choice), choice])).values()];
  return distinct.reduce((first, second) => phrase('list.or', '{first} or {second}', { first, second }));
}

export const suggesting = (match: Text): Phrase => phrase('hint.meant', 'did you mean {match}?', { match });

export function didYouMean(word: string, candidates: Iterable<string>): Phrase | undefined {
  const match = nearest(word, candidates);
  return match === undefined ? undefined : suggesting(showValue(match));
}

/** What an error thrown by a coercion or a check says about the value. An author's mistake is thrown on. */
export function problemsIn(error: unknown, received: unknown): Problem[] {
  if (error instanceof DefinitionError) throw error;
  if (!(error instanceof ValidationError)) {
    return [{ code: 'invalid', path: [], received, message: messageOf(error), cause: error }];
  }
  return error.issues.map(({ attribute, label, ...issue }) =>
    attribute === undefined ? issue : { ...issue, path: [label || attribute, ...issue.path] },
  );
}

export function messageOf(thrown: unknown): string {
  if (isInstance(thrown, Error)) return thrown.message || thrown.name;
  const message = typeof thrown === 'string' ? thrown : (thrown as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' ? message : showValue(thrown);
}

/** Refuses a promise where nothing could wait for it. */
export function synchronous<T>(result: T | PromiseLike<T>, what: string): T {
  if (!isThenable(result)) return result as T;
  result.then(undefined, () => {});
  throw new DefinitionError('asynchronous', `${what} must not be asynchronous: nothing can wait for it`);
}

/** The stack of whoever called `callee`, kept so that a mistake found later can point at their line. */
export function siteOf(callee: (...args: never) => unknown): { stack?: string } {
  const site = {};
  (Error as { captureStackTrace?(site: object, callee: unknown): void }).captureStackTrace?.(site, callee);
  return site;
}
