import { object } from '@optique/core/constructs';
import { message } from '@optique/core/message';
import { withDefault } from '@optique/core/modifiers';
import { option } from '@optique/core/primitives';
import { integer, string } from '@optique/core/valueparser';
import { run } from '@optique/run';

const parser = object({
  times: option('--times', integer(), { description: message`How often` }),
  word: withDefault(option('-w', '--word', string(), { description: message`What to say` }), 'Hello'),
  loud: option('--loud', { description: message`Shout` }),
});
const { times, word, loud } = run(parser, { help: 'option' });
console.log(`${times} ${word} ${loud}`);
