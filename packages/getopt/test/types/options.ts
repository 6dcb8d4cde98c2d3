import { getOptions, getopt, responseFiles } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { ArrayOf, Int, Str } from '@alces/types';
import { expectType } from './expect-type.js';

export const { values } = getOptions(['verbose|v!', 'n=i@', '--out:s', 'D=s%', 'q+', 'level:+', 'at=f{2}', 'dry-run']);
expectType<boolean | undefined>()(values.verbose);
expectType<number[] | undefined>()(values.n);
expectType<string | undefined>()(values.out);
expectType<Record<string, string> | undefined>()(values.D);
expectType<number | undefined>()(values.q);
expectType<number | undefined>()(values.level);
expectType<number[] | undefined>()(values.at);
expectType<boolean | undefined>()(values['dry-run']);
// @ts-expect-error an alias is not a key
values.v;
expectType<{ foo?: boolean }>()(getOptions(['-/', 'foo']).values);
expectType<unknown>()(getOptions(['a'] as string[]).values.a);

export class Hello extends Base.with(getopt()).has({
  times: { isa: Int, required: true, cli: { complete: (word) => [`${word.trim()}0`] } },
  word: { isa: Str, default: 'Hello', cli: { aliases: ['w'] } },
  names: { isa: ArrayOf(Str), default: ['World'], cli: { positional: true } },
  first: { isa: Str, default: (self) => self.extraArgv[0] ?? self.word, cli: false },
}) {}

const hello = new Hello({ times: 1 });
expectType<number>()(hello.times);
expectType<string[]>()(hello.names);
expectType<boolean>()(hello.helpFlag);
// @ts-expect-error what the plugin adds is not an attribute
hello.getAttributes().helpFlag;
Base.with(getopt({ builtIns: { help: ['help'], version: false }, exactlyOne: [['a', 'args']] }), responseFiles()).has({
  a: { isa: Int, renamedFrom: 'b', deprecated: 'use args', cli: { bare: 1, shortcuts: { none: 0 } } },
  args: { isa: ArrayOf(Str), cli: { rest: 'unknown', complete: (_word, _io, { a }) => [String(a)] } },
});
// @ts-expect-error no such kind of rest list
Base.with(getopt()).has({ a: { cli: { rest: 'all' } } });
// @ts-expect-error not a boolean
Base.with(getopt()).has({ a: { cli: { positional: 'yes' } } });
// @ts-expect-error misspelt
Base.with(getopt()).has({ a: { cli: { hidden: true, alias: ['x'] } } });
