import { cac } from 'cac';

const { options } = cac()
  .option('--times <n>', 'How often')
  .option('-w, --word <text>', 'What to say', { default: 'Hello' })
  .option('--loud', 'Shout')
  .help()
  .parse();
console.log(`${options.times} ${options.word} ${options.loud}`);
