// Runs before the entry in a throw-away build. When the program is about to read its command line, this takes its
// class, reports what a packager needs, and ends the process.
import type { AnyClass } from '@alces/kernel';

export interface Question {
  /** What to call the program, unless it says itself. */
  readonly name: string;
  readonly epoch: string;
  /** The file to write the answer to. */
  readonly report: string;
}

/** Files by their path under `share/`. */
export type Answer = { file: string; text: string }[];

type Exports = typeof import('@alces/kernel') &
  typeof import('@alces/man') &
  typeof import('@alces/config') &
  typeof import('@alces/completion');

export function intercept(packages: readonly Partial<Exports>[], question: Question): void {
  const all = Object.assign({}, ...packages) as Exports;
  function report(this: AnyClass): Promise<never> {
    describe(this, all, question).then(
      (answer) => {
        process.getBuiltinModule('node:fs').writeFileSync(question.report, JSON.stringify(answer));
        process.exit(0);
      },
      (error) => {
        process.getBuiltinModule('node:fs').writeSync(2, `${error instanceof Error ? error.message : error}\n`);
        process.exit(1);
      },
    );
    return new Promise(() => {});
  }
  for (const { Base } of packages) {
    if (Base) Object.assign(Base, { main: report, newWithOptions: report, processArgv: report });
  }
}

async function describe(App: AnyClass, alces: Exports, question: Question): Promise<Answer> {
  const plugin = (name: string) => App.meta.plugins.find((each) => each.name === name);
  const name = (plugin('getopt')?.settings as { name?: string } | undefined)?.name ?? question.name;
  const answer: Answer = [];
  if (plugin('man') && alces.manPages) {
    for (const { file, text } of await alces.manPages(App, { name, env: { SOURCE_DATE_EPOCH: question.epoch } })) {
      answer.push({ file: `man/man${file.split('.').at(-1)?.[0]}/${file}`, text });
    }
  }
  if (plugin('completion') && alces.completionScripts) answer.push(...(await alces.completionScripts(App, { name })));
  if (plugin('config') && alces.configSchema) {
    const file = name.replace(/[\\/]/g, '_');
    answer.push({
      file: `${file}/${file}.schema.json`,
      text: `${JSON.stringify(await alces.configSchema(App), null, 2)}\n`,
    });
  }
  return answer;
}
