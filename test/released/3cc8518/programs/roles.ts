import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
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
  type Singleton,
  singleton,
  staticAttributes,
} from '@alces/roles';
import { Int, Str } from '@alces/types';
import { check, mistakeIn, problemsOf, typed, untyped } from './support/checks.js';

export const Comparable = role({
  name: 'Comparable',
  requires: ['compare'] as Requires<{ compare(other: { rank: number }): number }>,
  has: { rank: { isa: Int, default: 0 } },
  methods: {
    equals(other: { rank: number }) {
      return this.compare(other) === 0;
    },
    get isTop(): boolean {
      return this.rank > 9;
    },
  },
  statics: { suits: 4, describe: () => 'cards' },
});

export class Card extends Base.with(role({ name: 'Playable', with: [Comparable], has: { '+rank': { default: 10 } } })) {
  compare(other: { rank: number }) {
    return this.rank - other.rank;
  }
}

check('a role gives attributes, methods and statics, and is a type', () => {
  const card: Does<typeof Comparable> = new Card();
  assert.deepEqual([typed<number>()(card.rank), card.isTop, card.equals(new Card({ rank: 10 }))], [10, true, true]);
  assert.deepEqual([Card.suits, Card.describe()], [4, 'cards']);
  const any: AnyRole = Comparable;
  const value: unknown = card;
  assert.deepEqual([does(Card, any), does({}, any), does(role({ with: [Comparable] }), any)], [true, false, true]);
  assert.equal(does(value, Comparable) && value.rank, 10);
  const Hand = Base.has({ top: { isa: Comparable, required: true, handles: Comparable } });
  const hand = new Hand({ top: card });
  assert.deepEqual([typed<boolean>()(hand.equals(card)), hand.compare({ rank: 1 })], [true, 9]);
  assert.deepEqual(
    problemsOf(() => new Hand({ top: untyped({}) })),
    ['invalid'],
  );
});

const Bone = role({ name: 'Bone', methods: { snap: () => 'crack' } });
const Dancer = role({ name: 'Dancer', methods: { snap: () => 'click' } });

check('what wins, and how a conflict is settled', () => {
  class Quiet extends Base.with(Bone.excluding('snap'), Dancer) {}
  class Loud extends Base.with(Bone.aliasing({ snap: 'snapBone' }), Dancer.aliasing({ snap: 'snapFingers' })) {
    snap() {
      return `${this.snapFingers()}, ${this.snapBone()}`;
    }
  }
  const Later = Base.with(Dancer).with(Bone);
  const Twice = Base.with(Bone, role({ with: [Bone] }));
  const sounds = [new Quiet().snap(), new Loud().snap(), new Later().snap(), new Twice().snap()];
  assert.deepEqual([sounds, does(Quiet, Bone)], [['click', 'click, crack', 'crack', 'crack'], true]);
});

check('modifiers of a role and of a class, on methods, attributes and statics', async () => {
  const log: string[] = [];
  const Logged = role({
    before: { save: () => log.push('role before') },
    around: { save: (next, ...args) => log.push('role around') && next(...args) },
    after: { save: () => log.push('role after') },
  });
  class Note extends Base.with(Logged).has({ title: { is: 'rw', isa: Str, default: '' } }) {
    static count(n: number) {
      return n;
    }
    async save(folder: string) {
      await null;
      log.push(`save ${folder}`);
    }
  }
  before(Note, ['save'], (folder) => log.push(`before ${typed<string>()(folder)}`));
  around(Note, 'save', (next, folder) => next(folder.toLowerCase()));
  after(Note, 'save', () => log.push('after'));
  around(Note, 'title', (next, value) => (value === undefined ? next() || 'untitled' : next(value.trim())));
  around(Note, 'static count', (next, n) => next(n) + 1);
  const note = new Note();
  assert.equal(note.title, 'untitled');
  note.title = ' a ';
  await note.save('B');
  assert.deepEqual([note.title, Note.count(1)], ['a', 2]);
  assert.deepEqual(log, ['role before', 'before B', 'role around', 'save b', 'role after', 'after']);
});

check('abstract classes, static attributes and singletons', () => {
  abstract class Figure extends Base.with(abstractClass({ requires: ['area'] })) {
    abstract area(): number;
  }
  class Square extends Figure {
    area() {
      return 4;
    }
  }
  assert.equal(new Square().area(), 4);

  class Pool extends Base.with(
    staticAttributes({
      size: { is: 'rw', isa: Int, default: 4, documentation: 'How many' },
      limit: { isa: Int, lazy: true, default: (self) => self.size * 2 },
      key: { isa: Str, coerce: (value: unknown) => String(value), default: 5, secret: true },
    }),
  ) {}
  Pool.size = 8;
  assert.deepEqual([typed<number>()(Pool.limit), Pool.key], [16, '5']);
  assert.deepEqual(
    problemsOf(() => Reflect.set(Pool, 'size', 'x')),
    ['invalid'],
  );

  class Settings extends Base.with(singleton()).has({ level: { default: 'info' } }) {}
  assert.equal(typed<Settings>()(Settings.instance({ level: 'debug' })), Settings.instance());
  assert.equal(Settings.instance().level, 'debug');
  (Settings satisfies Singleton).clearInstance();
  assert.equal(Settings.instance().level, 'info');
});

const speaker = () => Base.meta.subclass({ methods: { say() {} } });

for (const [code, action] of Object.entries({
  'role-conflict': () => Base.with(Bone, Dancer).meta.seal(),
  'missing-requirement': () => Base.with(role({ requires: ['static open'] })).meta.seal(),
  'no-such-member': () => Bone.excluding(untyped('none')),
  'hidden-member': () => Base.has({ snap: {} }).meta.subclass().with(Bone).meta.seal(),
  'abstract-class': () => new (class extends Base.with(abstractClass()) {})(),
  singleton() {
    const One = Base.with(singleton());
    return [new One(), new One()];
  },
  asynchronous() {
    const Speaker = speaker();
    before(Speaker, 'say', async () => {});
    (new Speaker().say as () => void)();
  },
  immutable() {
    const Speaker = speaker();
    Speaker.meta.makeImmutable();
    after(Speaker, 'say', () => {});
  },
  'bad-setting': () => role(untyped({ mehtods: {} })),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}
