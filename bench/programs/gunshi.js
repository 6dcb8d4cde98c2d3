import { cli } from 'gunshi';

await cli(process.argv.slice(2), {
  args: {
    times: { type: 'number', required: true, description: 'How often' },
    word: { type: 'string', short: 'w', default: 'Hello', description: 'What to say' },
    loud: { type: 'boolean', default: false, description: 'Shout' },
  },
  run: ({ values: { times, word, loud } }) => console.log(`${times} ${word} ${loud}`),
});
