import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { Bool, Int, Str } from '@alces/types';
import { usage } from '@alces/usage';

class Hello extends Base.with(getopt(), usage()).has({
  times: { isa: Int, required: true, documentation: 'How often' },
  word: { isa: Str, default: 'Hello', documentation: 'What to say', cli: { aliases: ['w'] } },
  loud: { isa: Bool, default: false, documentation: 'Shout' },
}) {
  run() {
    console.log(`${this.times} ${this.word} ${this.loud}`);
  }
}

await Hello.main();
