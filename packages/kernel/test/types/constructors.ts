import { Base } from '@alces/kernel';
import { z } from 'zod';
import { expectType } from './expect-type.js';

const Sized = Base.has({ size: { isa: z.number() } });
const label = { label: { isa: z.string() } };

export class Square extends Sized {
  constructor(side: number, unit = 1) {
    super({ size: side * unit });
  }
}
export class Labelled extends Square.has(label).with().has({ more: {} }) {}
declare const parameters: ConstructorParameters<typeof Labelled>;
expectType<[side: number, unit?: number]>()(parameters);
expectType<string | undefined>()(new Labelled(2).label);

class Unit extends Sized {
  constructor() {
    super({ size: 1 });
  }
}
// @ts-expect-error it takes nothing
new (Unit.has(label))({ size: 2 });

// A constructor that takes the attributes passes on those of a subclass too.
export class Logged extends Sized {
  constructor(args: { size: number }, log: string[]) {
    super(args);
    log.push('made');
  }
}
export const LoggedLabel = Logged.has(label);
new LoggedLabel({ size: 1, label: 'a' }, []);
// @ts-expect-error the log is missing
new LoggedLabel({ size: 1, label: 'a' });
// @ts-expect-error wrong type
new LoggedLabel({ size: 1, label: 2 }, []);

class Passing extends Sized {
  constructor(args: ConstructorParameters<typeof Sized>[0]) {
    super({ ...args });
  }
}
new (Passing.has(label))();
// @ts-expect-error the subclass requires it
new (Passing.has({ name: { required: true } }))({});

const Measured = Base.has({ size: { isa: z.number(), coerce: (text: string) => text.length } });
expectType<number | undefined>()(new Measured({ size: 'four' }).size);
// @ts-expect-error the coercion takes text
new Measured({ size: 4 });
// @ts-expect-error the coercion gives no number
Base.has({ size: { isa: z.number(), coerce: (text: string) => [text] } });
