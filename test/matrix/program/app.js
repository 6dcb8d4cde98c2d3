// A program that reaches every kind of chunk.
import { commands } from '@alces/commands';
import { completion } from '@alces/completion';
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { man } from '@alces/man';
import { role } from '@alces/roles';
import { ArrayOf, Enum, Str } from '@alces/types';
import { usage } from '@alces/usage';

const Worded = role({ name: 'Worded', has: { word: { isa: Str, default: 'Hello', documentation: 'What to say' } } });

export class Hail extends Base.with(
  getopt({ name: 'hail' }),
  usage({ version: '1.2.3', description: 'Greets in *日本語* too&hellip;', theme: { flag: 'yellow' } }),
  man(),
  completion(),
  config('hail'),
  env('HAIL'),
  commands({ greet: () => import('./greet.js') }),
  Worded,
).has({
  tags: { isa: ArrayOf(Str), default: () => [] },
  tone: { isa: Enum('warm', 'cold'), default: 'warm' },
}) {}
