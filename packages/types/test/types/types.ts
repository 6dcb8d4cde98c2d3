import { Base, type OutputOf } from '@alces/kernel';
import {
  Any,
  ArrayOf,
  BigInteger,
  Bool,
  ByteSize,
  DateTime,
  Defined,
  Duration,
  Enum,
  Func,
  fromJSON,
  InstanceOf,
  Int,
  Lazy,
  Maybe,
  Optional,
  Path,
  RecordOf,
  Shape,
  Str,
  subtype,
  Tuple,
  type Type,
  Union,
  Url,
} from '@alces/types';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { expectType } from './expect-type.js';

declare const input: unknown;

expectType<unknown>()(Any.assert(input));
expectType<NonNullable<unknown>>()(Defined.assert(input));
expectType<bigint>()(BigInteger.to(input));
expectType<URL>()(Url.to(input));
expectType<RegExp>()(InstanceOf(RegExp).assert(input));
expectType<'text' | 'json'>()(Enum('text', 'json').assert(input));
expectType<'text' | 1>()(Enum(['text', 1]).assert(input));
expectType<string>()(Enum(Object.keys({})).assert(input));
expectType<string | number>()(Union(Str, Int).assert(input));
expectType<string | number[]>()(Union([Str, ArrayOf(Int)]).assert(input));
expectType<[string, number]>()(Tuple(Str, Int).assert(input));
expectType<[string, Date]>()(Tuple([Str, Date]).assert(input));
expectType<[string]>()(Tuple([Str]).assert(input));
expectType<string | null | undefined>()(Maybe(Path).assert(input));
expectType<Record<string, boolean[]>>()(RecordOf(ArrayOf(Bool)).assert(input));
expectType<[number, string, boolean]>()(Tuple(z.string().transform(Number), v.string(), type('boolean')).assert(input));
expectType<number[]>()(ArrayOf((value: unknown): value is number => value === 1).assert(input));
if (Int.is(input)) expectType<number>()(input);

export const Address = Shape({ host: Str, port: Optional(Int), note: Maybe(Str) });
expectType<{ host: string; port?: number | undefined; note?: string | null | undefined }>()(Address.assert(input));

// @ts-expect-error a name cannot be resolved inside a type
ArrayOf('Str');
// @ts-expect-error
Union(Int, 'Str');
// @ts-expect-error
Tuple(['Str']);
// @ts-expect-error
Shape({ name: 'Str' });
// @ts-expect-error
Enum({});

export const Port = subtype('Port', { as: Int, where: (n) => n > 0, message: (n) => `${n.toFixed()} is no port` });
export const Hash = subtype('Hash', { as: Str, where: (text): text is `#${string}` => text.startsWith('#') });
expectType<number>()(Port.coerceFrom(Str, Number).to('80'));
expectType<`#${string}`>()(Hash.assert(input));
expectType<unknown>()(subtype('Truthy', { where: (value) => value }).assert(input));
// @ts-expect-error where gets the parent's type
subtype('Long', { as: Int, where: (n) => n.length > 3 });
// @ts-expect-error via gets the type that it coerces from
Port.coerceFrom(Bool, (flag) => flag.length);

interface Tree {
  name: string;
  children: Tree[];
}
export const Tree: Type<Tree> = Shape({ name: Str, children: ArrayOf(Lazy(() => Tree)) });
// @ts-expect-error the annotation must be true
export const Wrong: Type<Tree> = Shape({ name: Int, children: ArrayOf(Lazy(() => Tree)) });

export class Point extends Base.has({ x: { isa: Int, required: true } }) {}
export const Ports = ArrayOf(Port.coerceFrom(Str, Number));
export const Pair = Tuple(DateTime, Point);

export class Job extends Base.has({
  format: { isa: Enum('text', 'json'), default: 'text' },
  tags: { isa: ArrayOf(Str), default: ['a'] },
  ports: { isa: Ports, coerce: true },
  strict: { isa: Ports },
  points: { isa: RecordOf(Point), coerce: true },
  window: { isa: Shape({ from: DateTime, days: Int }), coerce: true },
  pair: { isa: Pair, coerce: true },
  when: { isa: Union(DateTime, Int), coerce: true },
  sizes: { isa: ArrayOf(z.string().transform(Number)) },
  address: { isa: Address, default: { host: 'localhost' } },
  callback: { isa: Func },
  modes: { isa: ArrayOf(Maybe(Union(Enum(['fast', 'safe']), Tuple(Enum(1, 2))))), default: [] },
  level: { isa: subtype('Level', { as: Int, where: (n) => n < 10 }), default: 0 },
  limit: { isa: Int.coerceFrom(Str, (text) => text.length), coerce: true, default: 'abc' },
}) {}

const job = new Job({
  ports: [80, '443'],
  points: { a: { x: 1 }, b: new Point({ x: 2 }) },
  window: { from: '2024-01-31', days: 2 },
  pair: ['2024-01-31', { x: 1 }],
  when: '2024-01-31',
  sizes: ['1'],
  callback: (count: number) => count + 1,
});
expectType<'text' | 'json'>()(job.format);
expectType<number[] | undefined>()(job.ports);
expectType<number[] | undefined>()(job.sizes);
expectType<Record<string, Point> | undefined>()(job.points);
expectType<OutputOf<typeof Address>>()(job.address);
expectType<('fast' | 'safe' | [1 | 2] | null | undefined)[]>()(job.modes);
expectType<number>()(job.level);
expectType<number>()(job.limit);
job.callback?.(1);
// @ts-expect-error only coerce: true takes what the coercions do
new Job({ strict: ['443'] });
// @ts-expect-error
new Job({ ports: [true] });
// @ts-expect-error
new Job({ format: 'xml' });
// @ts-expect-error
new Job({ address: { port: 1 } });
// @ts-expect-error
new Job({ window: { from: '2024-01-31', days: '2' } });
// @ts-expect-error
new Job({ callback: 1 });
// @ts-expect-error
Base.has({ format: { isa: Enum('text', 'json'), default: 'xml' } });

export class Visit extends Base.has({ wait: { isa: Duration, coerce: true, default: '1s' }, cap: { isa: ByteSize } }) {}
expectType<Visit>()(fromJSON(Visit, {}));
expectType<number>()(new Visit({ wait: '30s', cap: 5 }).wait);
// @ts-expect-error
new Visit({ cap: '5MB' });
