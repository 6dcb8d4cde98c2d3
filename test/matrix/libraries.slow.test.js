import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'uvu';
import { packedProject } from './packed.js';
import { tool } from './tools.js';

const [installed, library] = [join(packedProject(), 'app.js'), tool('.')].map((path) => createRequire(path));
const { Base, ValidationError } = installed('@alces/kernel');
const { Int } = installed('@alces/types');

// A class gets generated code after a thousand uses.
const USES = 2500;

const pointClass = () =>
  Base.has({
    x: { is: 'rw', isa: Int, default: 0 },
    size: { isa: Int, lazy: true, default: (point) => Math.abs(point.x) },
  });

test("an instance behind Vue's reactive is reactive and checked, cold and hot", () => {
  const { computed, reactive } = library('vue');
  const Point = pointClass();
  for (let x = 1; x < USES; x++) {
    const point = reactive(new Point());
    const double = computed(() => point.x * 2);
    assert.equal(double.value, 0);
    point.x = x;
    assert.deepEqual([double.value, point.size], [x * 2, x]);
    if (x % 500 === 1) assert.throws(() => Reflect.set(point, 'x', 'two'), ValidationError);
  }
});

test('an instance that immer has copied and frozen builds its lazy attributes, cold and hot', () => {
  const { immerable, produce } = library('immer');
  const Point = class extends pointClass() {
    static [immerable] = true;
  };
  for (let x = 1; x < USES; x++) {
    const before = new Point();
    const after = produce(before, (draft) => {
      draft.x = -x;
    });
    assert.deepEqual([Object.isFrozen(after), after.x, after.size, before.x], [true, -x, x, 0]);
  }
});

test.run();
