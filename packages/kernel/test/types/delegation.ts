import { Base } from '@alces/kernel';
import { z } from 'zod';
import { expectType } from './expect-type.js';

class Address extends Base.has({ city: { is: 'rw', isa: z.string(), required: true } }) {
  get loud() {
    return this.city.toUpperCase();
  }
  line(width: number) {
    return this.city.padEnd(width);
  }
}

const numbers = z.array(z.number());

export class Person extends Base.has({
  home: { isa: Address, required: true, handles: ['city', 'loud', 'line'] },
  work: { isa: Address, handles: { workCity: 'city', workLine: 'line' } },
  marks: { isa: numbers, default: [], handles: { count: 'length', pushOne: ['push', 1], rest: ['slice', 1] } },
  ages: {
    isa: z.record(z.string(), z.number()),
    default: {},
    handles: { ageOf: 'get', setAge: 'set', known: 'size', names: 'keys', pairs: 'entries', annsAge: ['get', 'Ann'] },
  },
  stack: { isa: numbers, default: [], handles: () => ({ pop: 'pop' }) as const },
  queue: { isa: numbers, default: [], handles: (name: string) => ({ [`${name}Shift`]: 'shift' }) },
}) {
  nickname = 'none';
}

const person = new Person({ home: new Address({ city: 'Oslo' }) });
expectType<string>()(person.city);
expectType<string>()(person.loud);
expectType<string | undefined>()(person.workCity);
expectType<string>()(person.workLine(1));
expectType<number>()(person.count);
person.line = () => 'replaced';
// @ts-expect-error a forwarded property is read-only
person.city = 'Bergen';
// @ts-expect-error so is one under another name
person.count = 0;

person.pushOne(2, 3);
expectType<number[]>()(person.rest(2));
// @ts-expect-error the first argument is bound
person.rest(1, 2);

expectType<number | undefined>()(person.ageOf('Bo'));
expectType<number | undefined>()(person.annsAge());
expectType<number>()(person.known);
expectType<string[]>()(person.names());
expectType<[string, number][]>()(person.pairs());
person.setAge('Bo', 3);
// @ts-expect-error not a number
person.setAge('Bo', '3');

expectType<number | undefined>()(person.pop());
// @ts-expect-error computed names are not known
person.queueShift;

export class Meter extends Base.has({
  level: {
    is: 'rw',
    isa: z.number(),
    default: 0,
    reader: {
      percent(this: { level: number }) {
        return `${this.level * 100}%`;
      },
    },
    writer: {
      setPercent(this: { level: number }, percent: number) {
        this.level = percent / 100;
      },
    },
    accessor: 'levelled',
  },
}) {}

expectType<string>()(new Meter().percent());
expectType<number>()(new Meter().levelled(1));
new Meter().setPercent(1);
// @ts-expect-error not a number
new Meter().setPercent('1');
