import { isInstance } from 'alces-internal/plain';
import { messageOf } from 'alces-internal/problems';
import { DefinitionError, UsageError } from '../errors/errors.js';
import { linesFor, MOST_SHOWN } from '../errors/issue.js';
import { phrase } from '../errors/phrase.js';
import { printable } from '../errors/show.js';
import type { Invocation } from './invocation.js';
import type { Io } from './io.js';
import { say } from './wording.js';

/** Errors that mean a fault in the program, which only a stack helps to find. */
const FAULTS = [DefinitionError, TypeError, ReferenceError, RangeError, SyntaxError];

/**
 * What to tell the user about an error, as lines that are safe to print: one for each issue of a `UsageError`, or else
 * the message with its causes. `stack` is filled for a fault in the program, and for any error under `ALCES_DEBUG`.
 */
export function explainError(
  error: unknown,
  env: Io['env'],
  invocation?: Invocation,
): { messages: string[]; stack: string } {
  if (error instanceof UsageError) return { messages: linesFor(error.issues, (it) => say(invocation, it)), stack: '' };
  const traced = isInstance(error, Error) && (env.ALCES_DEBUG || FAULTS.some((Fault) => isInstance(error, Fault)));
  const frames = traced ? (error.stack?.match(/^ +at .*/gm) ?? []) : [];
  const seen = new Set<unknown>();

  function linesOf(thrown: unknown, above?: string): string[] {
    if (thrown === undefined || seen.has(thrown) || seen.size > MOST_SHOWN) return [];
    seen.add(thrown);
    const { cause, errors } = Object(thrown);
    const members: unknown[] = isInstance(thrown, AggregateError) && Array.isArray(errors) ? errors : [];
    const [message, count] = [messageOf(thrown), members.length - MOST_SHOWN];
    const own = above ? say(invocation, phrase('error.cause', 'caused by: {message}', { message })) : message;
    return [
      // Many a message quotes its cause already.
      ...(above?.includes(message) ? [] : own.split('\n')),
      ...members.flatMap((member) => linesOf(member).map((line, at) => (at ? `    ${line}` : `  - ${line}`))),
      ...(count > 0 ? [`  ${say(invocation, phrase('issues.more', 'and {count} more', { count }))}`] : []),
      ...(cause === null || typeof cause === 'function' ? [] : linesOf(cause, message)),
    ];
  }

  const message = linesOf(error ?? String(error)).map(printable);
  return { messages: [message.join('\n')], stack: frames.map((frame) => `${printable(frame)}\n`).join('') };
}
