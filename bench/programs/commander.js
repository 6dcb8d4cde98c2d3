import { program } from 'commander';

program
  .requiredOption('--times <n>', 'How often', Number)
  .option('-w, --word <text>', 'What to say', 'Hello')
  .option('--loud', 'Shout', false)
  .action(({ times, word, loud }) => console.log(`${times} ${word} ${loud}`))
  .parse();
