/** The most backticks in a row. */
export const longestRun = (text: string): number =>
  (text.match(/`+/g) ?? ([] as string[])).reduce((most, run) => Math.max(most, run.length), 0);

/** A Markdown code block that nothing in the code can close. */
export function fenced(code: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}
