// A program with every plugin that gives a packager files.
const commandThat = (word) => `import { Base } from '@alces/kernel';
  console.log('loading ${word}');
  export default class extends Base.has({ times: { default: 1, documentation: 'How often' } }) {
    run() { console.log('${word}', this.app.word); }
  }`;

export const FILES = {
  'package.json': '{ "name": "@me/hail", "type": "module", "bin": "dist/cli.cjs" }',
  'ABOUT.md': 'Hails *everyone*.',
  'src/cli.ts': `import { writeFileSync } from 'node:fs';
    import { commands, commandsIn as inFolder } from '@alces/commands';
    import { completion } from '@alces/completion';
    import { config } from '@alces/config';
    import { Base } from '@alces/kernel';
    import { man } from '@alces/man';
    import { usage } from '@alces/usage';

    const folder = new URL('./commands', import.meta.url);
    const found = inFolder(folder, { exclude: ['draft'], name: (file: string) => file.toLowerCase() });
    inFolder(new URL('./none-yet', import.meta.url));
    const description = new URL('../ABOUT.md', import.meta.url);
    await Base.with(usage({ description }), man(), completion(), config('hail'), commands(found))
      .has({ word: { default: 'Hello', documentation: 'What to say' } })
      .main();
    if (process.env.MARK) writeFileSync(process.env.MARK, '');`,
  'src/none-yet/.gitkeep': '',
  'src/commands/Greet.ts': commandThat('greet'),
  'src/commands/Greet.md': 'Greets by a file.',
  'src/commands/Greet.test.ts': `import 'not-installed';`,
  'src/commands/draft.ts': commandThat('draft'),
  'src/commands/remote/index.ts': commandThat('remote'),
  'src/commands/remote/add.ts': commandThat('add'),
};
