import yargs from 'yargs';

const { times, word, loud } = yargs(process.argv.slice(2))
  .option('times', { type: 'number', demandOption: true, description: 'How often' })
  .option('word', { type: 'string', alias: 'w', default: 'Hello', description: 'What to say' })
  .option('loud', { type: 'boolean', default: false, description: 'Shout' })
  .parseSync();
console.log(`${times} ${word} ${loud}`);
