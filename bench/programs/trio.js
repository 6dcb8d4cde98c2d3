import { program } from 'commander';
import { cosmiconfig } from 'cosmiconfig';
import { z } from 'zod';

program
  .option('--times <n>', 'How often', Number)
  .option('-w, --word <text>', 'What to say')
  .option('--loud', 'Shout')
  .parse();
const Settings = z.strictObject({
  times: z.int(),
  word: z.string().default('Hello'),
  loud: z.boolean().default(false),
});
const found = await cosmiconfig('hello').search();
const { times, word, loud } = Settings.parse({ ...found?.config, ...program.opts() });
console.log(`${times} ${word} ${loud}`);
