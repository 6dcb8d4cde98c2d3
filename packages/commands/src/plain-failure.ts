import type { GetoptMembers } from '@alces/getopt';
import { explainError, type Failure, phrase, say, UsageError } from '@alces/kernel';

/** `usageError` promises the usage, also where no plugin draws errors. */
export function showPlainUsage(failure: Failure): void {
  const { error, invocation } = failure;
  const { entry, instance, io } = invocation;
  if (entry !== 'main' || !instance || !(error instanceof UsageError)) return;
  const label = say(invocation, phrase('label.error', 'error'));
  const lines = explainError(error, io.env, invocation).messages.map((message) => `${label}: ${message}\n`);
  io.stderr.write(lines.join('') + (instance as GetoptMembers).usage);
  failure.finished = true;
}
