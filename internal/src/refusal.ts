import { UsageError, worded } from '@alces/kernel';
import type { Text } from './problems.js';

/** Why some text cannot be read. Whoever catches it knows the file or the variable, and adds its name. */
export function refusal(code: string, line: number | undefined, message: Text, hint?: Text): UsageError {
  return new UsageError([{ code, ...worded(message, hint), origin: { kind: 'file', name: '', line } }]);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
