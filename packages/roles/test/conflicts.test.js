import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { before, does, role } from '@alces/roles';
import { test } from 'uvu';

const having = (name, ...roles) =>
  role({
    name,
    with: roles,
    has: { size: { default: name } },
    methods: { snap: () => name },
    statics: { make: () => name },
  });
const Bone = having('Bone');
const Dancer = having('Dancer');
const ALL = ['size', 'snap', 'static make'];
const sourcesOf = (Class) => [new Class().size, new Class().snap(), Class.make()].join();
const conflict = (message) => ({ name: 'DefinitionError', code: 'role-conflict', message });

test('every conflict is listed with both roles, whatever their order or depth', () => {
  const cure = 'comes from Bone and Dancer: define it in the class, or exclude or alias one';
  const message = ['Act has roles in conflict:', ...ALL.map((key) => `"${key}" ${cure}`)].join('\n  ');
  for (const roles of [[Bone, Dancer], [Dancer, Bone], [role({ with: [Dancer, Bone] })]]) {
    class Act extends Base.with(...roles) {}
    assert.throws(() => new Act(), conflict(message));
    assert.throws(() => Act.make(), conflict(/"static make" comes from Bone and Dancer/));
  }
});

test('the class settles a conflict by defining the member', () => {
  const body = (Parent) =>
    class extends Parent {
      snap() {
        return 'own';
      }
      static make() {
        return 'own';
      }
    };
  const size = { size: { default: 'own' } };
  assert.equal(sourcesOf(body(Base.with(Bone, Dancer).has(size))), 'own,own,own');
  assert.equal(sourcesOf(body(Base.has(size).with(Bone, Dancer))), 'own,own,own');
});

test("a parent's member, a modifier and a refinement settle nothing", () => {
  class Parent extends Base.with(having('Parent')) {}
  class Act extends Parent.with(Bone, Dancer).has({ '+size': { default: 1 } }) {}
  before(Act, ['snap', 'size'], () => {});
  assert.throws(() => new Act(), conflict(/"size".*"snap".*"static make"/s));
});

test('super cannot choose between members in conflict', () => {
  class Act extends Base.with(Bone, Dancer.excluding('size', 'static make')) {
    snap() {
      return super.snap();
    }
  }
  const act = new Act();
  assert.throws(() => act.snap(), conflict(/"snap" comes from Bone and Dancer/));
});

test('a role settles a conflict between the roles that it includes', () => {
  assert.equal(sourcesOf(Base.with(having('Outer', Bone, Dancer))), 'Outer,Outer,Outer');
});

test('excluding and aliasing settle a conflict, and the class still does the role', () => {
  assert.equal(sourcesOf(Base.with(Bone.excluding(...ALL), Dancer)), 'Dancer,Dancer,Dancer');
  const Act = Base.with(Bone, Dancer.aliasing({ size: 'height', snap: 'click', 'static make': 'hire' }));
  assert.equal(sourcesOf(Act), 'Bone,Bone,Bone');
  assert.deepEqual([new Act({ height: 2 }).height, new Act().click(), Act.hire()], [2, 'Dancer', 'Dancer']);
  assert.equal(does(Act, Dancer), true);
  assert.equal(sourcesOf(Base.with(Dancer)), 'Dancer,Dancer,Dancer');
});

test("an attribute's refinements follow it", () => {
  const Big = role({ with: [Bone], has: { '+size': { default: 'big' } } });
  assert.deepEqual(new (Base.with(Big.aliasing({ size: 'length' })))().getAttributes(), { length: 'big' });
  assert.deepEqual(new (Base.with(Big.excluding('size')))().getAttributes(), {});
});

test('a wrong exclusion or alias is refused', () => {
  assert.throws(() => Bone.excluding('snip'), {
    code: 'no-such-member',
    message: 'Bone has no member "snip" (did you mean "snap"?)',
  });
  assert.throws(() => Bone.aliasing({ snap: 'size' }), { code: 'hidden-member' });
  assert.throws(() => Bone.aliasing({ snap: 1 }), { code: 'bad-setting' });
  assert.throws(() => Bone.excluding(['snap']), { code: 'bad-setting' });
});

test('a role reached twice is no conflict', () => {
  const [Left, Right] = [role({ with: [Bone] }), role({ with: [Bone.excluding('snap')] })];
  assert.equal(sourcesOf(Base.with(Left, Right, Bone, Bone)), 'Bone,Bone,Bone');
  assert.equal(sourcesOf(Base.with(Bone, having('Outer', Bone))), 'Outer,Outer,Outer');
});

test('a role that the parent has does not undo what the parent overrode', () => {
  class Parent extends Base.with(Bone).has({ '+size': { default: 'own' } }) {
    snap() {
      return 'own';
    }
  }
  assert.equal(sourcesOf(Parent.with(Bone, role({ with: [Bone] }))), 'own,own,Bone');
  assert.equal(sourcesOf(Base.with(Bone.excluding('snap')).with(Bone)), 'Bone,Bone,Bone');
});

test('a later with overrides an earlier one', () => {
  assert.equal(sourcesOf(Base.with(Dancer).with(Bone)), 'Bone,Bone,Bone');
});

test('an attribute and the methods that it generates conflict with methods', () => {
  const Measured = role({ name: 'Measured', methods: { size() {}, hasAge() {} } });
  const Aged = role({ name: 'Aged', has: { age: { predicate: true, clearer: true } }, methods: { clearAge() {} } });
  assert.throws(() => new (Base.with(Measured, Bone))(), conflict(/"size" comes from Bone and Measured/));
  assert.throws(() => new (Base.with(Measured, Aged))(), conflict(/:\n {2}"hasAge" comes from Measured and Aged.*$/));
});

test('two refinements conflict only over one option', () => {
  const refining = (name, options) => role({ name, has: { '+size': options } });
  const [One, Two] = [refining('One', { default: 1 }), refining('Two', { default: 2 })];
  assert.equal(new (Base.with(Bone, One, refining('Open', { is: 'rw' })))().size, 1);
  assert.equal(new (Base.with(Bone, One, Two.excluding('+size')))().size, 1);
  assert.equal(new (Base.with(Bone, One, Two).has({ size: { default: 3 } }))().size, 3);
  for (const Class of [Base.with(Bone, One, Two), Base.with(One, Two).has({ size: {} })]) {
    assert.throws(() => new Class(), conflict(/"\+size" comes from One and Two: exclude one/));
  }
});

test('a clash with a plugin names the role that has the method', () => {
  const plugin = { name: 'clicker', extend: (meta) => meta.addMethod('snap', () => {}) };
  const Class = Base.with(role({ name: 'Another' }), Bone, plugin);
  assert.throws(() => new Class(), { code: 'plugin-clash', message: /both "Bone" and "clicker"/ });
});

test('a class’s attribute wins over a role’s getter, on either side of with', () => {
  const Named = role({
    name: 'Named',
    methods: {
      get title() {
        return 'role';
      },
    },
  });
  const title = { default: 'class' };
  for (const Class of [Base.with(Named).has({ title }), Base.has({ title }).with(Named)])
    assert.equal(new Class().title, 'class');
});

test('a method that two roles’ attributes generate is a conflict that the class can settle', () => {
  const stack = (name) => role({ name, has: { [name]: { default: [], handles: ['push'] } } });
  const Both = Base.with(stack('left'), stack('right'));
  assert.throws(() => new Both(), { code: 'role-conflict', message: /"push" comes from left and right/ });
  class Settled extends Both {
    push() {
      return 'own';
    }
  }
  assert.equal(new Settled().push(), 'own');
});

test.run();
