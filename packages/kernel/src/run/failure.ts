import { DefinitionError, UsageError } from '../errors/errors.js';
import { formatIssue } from '../errors/issue.js';
import { messageOf, printable } from '../errors/show.js';
import type { Io } from './io.js';

/** Errors that mean a fault in the program, which only a stack helps to find. */
const FAULTS = [DefinitionError, TypeError, ReferenceError, RangeError, SyntaxError];

/**
 * What to tell the user about an error, as lines that are safe to print: one for each issue of a `UsageError`,
 * or else the message. `stack` is filled for a fault in the program, and for any error under `ALCES_DEBUG`.
 */
export function explainError(error: unknown, env: Io['env']): { messages: string[]; stack: string } {
  if (error instanceof UsageError) return { messages: error.issues.map(formatIssue), stack: '' };
  const traced = error instanceof Error && (env.ALCES_DEBUG || FAULTS.some((Fault) => error instanceof Fault));
  const frames = traced ? (error.stack?.match(/^ +at .*/gm) ?? []) : [];
  return {
    messages: [messageOf(error).split('\n').map(printable).join('\n')],
    stack: frames.map((frame) => `${printable(frame)}\n`).join(''),
  };
}
