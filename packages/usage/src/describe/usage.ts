import { checkSettings, formatIssue, type IssueInput, type Output, UsageError } from '@alces/kernel';
import type { Option, Remark } from './rows.js';
import type { Part } from './text.js';
import type { DescribeSettings, OptionsUsage } from './types.js';

const BOTH: Part[] = ['leader', 'rows'];

/** The usage object of a table, and a maker of errors whose message has the usage in it. */
export function usageOf(format: string, rows: readonly (Option | Remark)[], settings: DescribeSettings) {
  const draw = (parts: Part[], stream?: Output) =>
    (require('./text.js') as typeof import('./text.js')).tableText({ format, rows, parts }, settings, stream);
  const refusal = (code: string, issues: readonly IssueInput[], before?: string, after = '') => {
    const error = new UsageError(issues, { code });
    const frames = error.stack?.slice(`${error.name}: ${error.message}`.length);
    const parts = [before ?? error.issues.map(formatIssue).join('\n'), draw(BOTH), after];
    error.message = parts
      .map((part) => part.trimEnd())
      .filter(Boolean)
      .join('\n\n');
    error.stack = `${error.name}: ${error.message}${frames}`;
    return error;
  };
  const stdout = () => settings.stdout ?? process.stdout;
  const usage: OptionsUsage = {
    get text() {
      return draw(BOTH, stdout());
    },
    get leaderText() {
      return draw(['leader'], stdout());
    },
    get optionText() {
      return draw(['rows'], stdout());
    },
    warn() {
      const stream = settings.stderr ?? process.stderr;
      stream.write(draw(BOTH, stream));
    },
    die(around = {}) {
      const { before = '', after } = checkSettings(around, { before: 'string', after: 'string' }, 'usage.die()');
      throw refusal('usage', [{ code: 'usage', message: before.trim() || 'wrong usage' }], before, after);
    },
  };
  return { usage, refusal };
}
