import { Base, type Plugin } from '@alces/kernel';
import {
  type AnyRole,
  abstractClass,
  after,
  around,
  before,
  type Does,
  does,
  type Requires,
  role,
  singleton,
  staticAttributes,
} from '@alces/roles';
import { z } from 'zod';
import { expectType } from './expect-type.js';

export const Comparable = role({
  name: 'Comparable',
  requires: ['compare'],
  has: { rank: { isa: z.number(), default: 0 } },
  methods: {
    equals(other: unknown) {
      return this.compare(other) === 0;
    },
    doubled() {
      return this.rank * 2;
    },
  },
});

export class Card extends Base.with(Comparable) {
  compare(other: Card) {
    return this.rank - other.rank;
  }
  override doubled() {
    return super.doubled() + 1;
  }
  async load(id: string, _retries = 0) {
    return id.length;
  }
  static parse(text: string) {
    return new Card({ rank: Number(text) });
  }
}

const card = new Card({ rank: 1 });
expectType<number>()(card.rank);
expectType<boolean>()(card.equals(card));
expectType<number>()(card.getAttributes().rank);
export const comparable: Does<typeof Comparable> = card;
// @ts-expect-error read-only
card.rank = 2;
// @ts-expect-error wrong type
new Card({ rank: '1' });
// @ts-expect-error lacks the role's members
export const stranger: Does<typeof Comparable> = new Base();
// @ts-expect-error a role cannot be constructed
new Comparable();
// @ts-expect-error misspelt setting
role({ name: 'Typo', method: {} });
// @ts-expect-error misspelt option
role({ has: { a: { requird: true } } });
// @ts-expect-error the default does not fit
role({ has: { a: { isa: z.number(), default: 'x' } } });
role({
  methods: {
    lost() {
      // @ts-expect-error neither had nor required
      this.missing();
    },
  },
});

declare const something: unknown;
if (does(something, Comparable)) expectType<number>()(something.rank);
if (!does(Card, Comparable)) Card.parse('1');

// Modifiers
around(Card, 'compare', function (next, other) {
  expectType<Card>()(this);
  expectType<Card>()(other);
  return next(other);
});
around(Card, 'load', async (next, id) => (await next(id)) + 1);
around(Card, ['compare', 'doubled'], (next, ...args) => next(...args) + 1);
around(Card, 'rank', (next, ...value) => next(...value) + 1);
before(Card, ['compare', 'load', 'rank'], () => {});
before(Card, 'rank', (value) => expectType<number | undefined>()(value));
after(Card, 'static parse', function (text) {
  expectType<typeof Card>()(this);
  expectType<string>()(text);
});
// @ts-expect-error no such method
before(Card, 'compar', () => {});
// @ts-expect-error it is static
before(Card, 'parse', () => {});
// @ts-expect-error wrong result
around(Card, 'compare', () => 'less');
// @ts-expect-error wrong argument
around(Card, 'compare', (next) => next(1));

// Typed requirements, interfaces and nesting
export const Sized = role({ name: 'Sized', requires: ['area'] as Requires<{ area(): number }> });
export const Named = role({ name: 'Named', requires: ['name'] as Requires<{ readonly name: string }> });
// @ts-expect-error not one of the typed names
role({ requires: ['aera'] as Requires<{ area(): number }> });

declare const units: Plugin<{ members: { unit(): string } }>;
export const Figure = role({
  name: 'Figure',
  with: [Sized, Named, Comparable, units],
  has: {
    '+rank': { is: 'rw' },
    label: { isa: z.string(), lazy: true, default: (self) => self.name + self.area().toFixed() + self.rank.toFixed() },
  },
  methods: {
    describe(prefix: string) {
      return `${prefix}${this.label.trim()} ${this.doubled().toFixed()}${this.unit()}`;
    },
    get big(): boolean {
      return this.area() > 9;
    },
  },
  statics: {
    kind: 'figure',
    shout() {
      return this.kind.toUpperCase();
    },
  },
  before: {
    describe(prefix) {
      expectType<string>()(prefix);
      this.rank++;
    },
    compare() {},
  },
  around: { area: (next) => Math.round(next()) },
});
role({
  before: { save: (...args) => expectType<unknown[]>()(args) },
  around: { load: (next, ...args) => next(...args) },
});
// @ts-expect-error wrong result
role({ with: [Sized], around: { area: () => 'large' } });

export class Square extends Base.with(Figure).has({
  name: { isa: z.string(), required: true },
  '+label': { is: 'rw' },
}) {
  override area() {
    return 4;
  }
  override describe(prefix: string) {
    return super.describe(prefix);
  }
  compare() {
    return 0;
  }
}
const square = new Square({ name: 'a', rank: 2 });
square.rank = 3;
square.label = 'b';
expectType<boolean>()(square.big);
expectType<string>()(Square.shout());
export const sized: Does<typeof Sized> = square;
export class Wrong extends Base.with(Sized) {
  // @ts-expect-error not the required signature
  override area() {
    return 'large';
  }
}

// A role refines the class's attribute.
export const Strict = role({ has: { '+port': { required: true } } });
export const Early = Base.has({ port: { isa: z.number() } }).with(Strict);
export const Late = Base.with(Strict).has({ port: { isa: z.number() } });
expectType<number>()(new Early({ port: 1 }).port);
expectType<number>()(new Late({ port: 1 }).port);

// Excluding and aliasing
export const Bone = role({ has: { size: { default: 1 } }, methods: { snap: () => 1 }, statics: { make: () => 1 } });
export const Dancer = role({ methods: { snap: () => 'snap', spin() {} } });
export class Excluded extends Base.with(Bone.excluding('snap', 'static make'), Dancer) {
  override spin() {}
}
expectType<string>()(new Excluded().snap());
// @ts-expect-error excluded
Excluded.make();
export class Aliased extends Base.with(
  Bone.aliasing({ snap: 'crack', size: 'length', 'static make': 'grow' }),
  Dancer.aliasing({ snap: 'click' }),
) {
  snap() {
    return [this.crack(), this.click()] as const;
  }
}
expectType<readonly [number, string]>()(new Aliased({ length: 2 }).snap());
expectType<number>()(Aliased.grow());
// @ts-expect-error no such member
Bone.excluding('snip');
// @ts-expect-error no such member
Bone.aliasing({ snap: 'crack', snip: 'cut' });

// As a type, and in handles
export class Hand extends Base.has({ top: { isa: Comparable, required: true, handles: Comparable } }) {}
const hand = new Hand({ top: card });
expectType<number>()(hand.top.rank);
expectType<number>()(hand.doubled());
hand.compare(card);
// @ts-expect-error attributes are not delegated
hand.rank;
// @ts-expect-error does not do the role
new Hand({ top: {} });

export const all: AnyRole[] = [Comparable, Figure, Bone];

// Parameterised
export const Holding = <T>(isa: z.ZodType<T, T>) => role({ has: { held: { isa, required: true } } });
expectType<string>()(new (Base.with(Holding(z.string())))({ held: 'a' }).held);

// Abstract classes, static attributes and singletons
export abstract class Shape extends Base.with(abstractClass({ requires: ['area'] })) {
  abstract area(): number;
}
export class Solid extends Base.with(abstractClass({ requires: ['volume'] as Requires<{ volume(): number }> })) {
  mass() {
    return this.volume() * 2;
  }
}
before(Shape, 'area', () => {});

export class Pool extends Base.with(
  singleton(),
  staticAttributes({
    size: { is: 'rw', isa: z.number(), default: 1 },
    label: { isa: z.string(), lazy: true, default: (self) => self.size.toFixed() },
    owner: { isa: z.string() },
  }),
).has({ url: { isa: z.string(), required: true } }) {}
Pool.size = 2;
expectType<string>()(Pool.label);
expectType<string | undefined>()(Pool.owner);
expectType<Pool>()(Pool.instance({ url: 'x' }));
expectType<Pool>()(Pool.instance());
around(Pool, 'static size', (next, ...value) => next(...value) + 1);
// @ts-expect-error read-only
Pool.label = 'x';
// @ts-expect-error wrong type
Pool.instance({ url: 1 });
// @ts-expect-error the default does not fit
staticAttributes({ a: { isa: z.number(), default: 'x' } });
// @ts-expect-error not an option of a static attribute
staticAttributes({ a: { isa: z.number(), required: true } });
