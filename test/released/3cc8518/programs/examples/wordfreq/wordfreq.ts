#!/usr/bin/env node
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base, type Io } from '@alces/kernel';
import { man } from '@alces/man';
import { ArrayOf, Enum, Path, PositiveInt, Str } from '@alces/types';
import { usage } from '@alces/usage';
import { asTable, countWords } from './words.js';

const about = { version: '1.0.0', abstract: 'List the most frequent words of files or standard input' };

class WordFreq extends Base.with(getopt(), usage(about), man(), config('wordfreq'), env('WORDFREQ')).has({
  top: { isa: PositiveInt, default: 10, documentation: 'How many words to list', cli: { aliases: ['n'] } },
  minLength: { isa: PositiveInt, default: 1, documentation: 'Skip shorter words' },
  ignore: { isa: ArrayOf(Str), default: [], documentation: 'A word to skip', cli: { aliases: ['i'] } },
  format: { isa: Enum('text', 'json'), default: 'text', documentation: 'How to print the list' },
  files: { isa: ArrayOf(Path), default: ['-'], documentation: '- is standard input', cli: { positional: true } },
}) {
  async run(io: Io) {
    if (io.argv.length === 0 && io.stdin.isTTY) return this.showUsage();
    const top = (await countWords(this, io)).slice(0, this.top);
    io.stdout.write(this.format === 'json' ? `${JSON.stringify(top)}\n` : asTable(top));
  }
}

await WordFreq.main();
