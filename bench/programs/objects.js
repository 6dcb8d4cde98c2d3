import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { role } from '@alces/roles';
import { ArrayOf, Bool, Int, Num, Str } from '@alces/types';
import { z } from 'zod';
import { interleave, milliseconds } from '../measure.js';

const required = (isa) => ({ isa, required: true });
const specs = {
  id: { ...required(Int), is: 'rw' },
  name: required(Str),
  score: required(Num),
  active: required(Bool),
  tags: required(ArrayOf(Str)),
  level: { isa: Int, default: 1 },
};

class Flat extends Base.has(specs) {}

const { id, name, score, active, tags, level } = specs;
const Ranked = role({
  name: 'Ranked',
  has: { level },
  methods: {
    isTop() {
      return this.level === 1;
    },
  },
});
class Entity extends Base.has({ id, name }) {}
class Player extends Entity.with(Ranked).has({ score }) {}
class Deep extends Player.has({ active, tags }) {}

class Hand {
  #id;
  constructor(args) {
    for (const key in args) {
      if (key !== 'id' && key !== 'name' && key !== 'score' && key !== 'active' && key !== 'tags' && key !== 'level')
        throw new TypeError(key);
    }
    const { id, name, score, active, tags, level = 1 } = args;
    if (!Number.isSafeInteger(id) || typeof name !== 'string' || !Number.isFinite(score)) throw new TypeError();
    if (typeof active !== 'boolean' || !Array.isArray(tags) || !Number.isSafeInteger(level)) throw new TypeError();
    for (let at = 0; at < tags.length; at++) if (typeof tags[at] !== 'string') throw new TypeError();
    this.#id = id;
    this.name = name;
    this.score = score;
    this.active = active;
    this.tags = tags;
    this.level = level;
  }
  get id() {
    return this.#id;
  }
  set id(value) {
    if (!Number.isSafeInteger(value)) throw new TypeError();
    this.#id = value;
  }
}

const schema = z.strictObject({
  id: z.int(),
  name: z.string(),
  score: z.number(),
  active: z.boolean(),
  tags: z.array(z.string()),
  level: z.int().default(1),
});
const compiled = z.compile(schema);

// Other classes in use make the code that all classes share polymorphic, as it is in a real program.
for (let n = 0; n < 20; n++) {
  const key = `own${n}`;
  const Other = Base.has({ [key]: specs.id, tags: required(ArrayOf(n % 2 ? Int : Str)) });
  const other = z.compile(z.strictObject({ [key]: z.int() }));
  for (let count = 0; count < 5000; count++) {
    new Other({ [key]: count, tags: [n % 2 ? 1 : 'a'] })[key]++;
    other.parse({ [key]: count });
  }
}

const inputs = Array.from({ length: 1024 }, (_, n) => ({
  id: n,
  name: `name ${n}`,
  score: n + 0.5,
  active: n % 2 === 0,
  tags: ['a', 'b', 'c'],
}));
const makers = {
  hand: 'new Hand',
  flat: 'new Flat',
  deep: 'new Deep',
  compiled: 'compiled.parse',
  zod: 'schema.parse',
};

/** Each contender gets a loop of its own, and keeps its results so that the engine cannot leave them out. */
function loop(body, count, objects = []) {
  const scope = { Hand, Flat, Deep, compiled, schema, inputs, objects };
  const source = `return (count) => { let sum = 0; for (let n = 0; n < count; n++) { const at = n & 1023; ${body}; } return sum; }`;
  const run = new Function(...Object.keys(scope), source)(...Object.values(scope));
  return { objects, run, time: () => (milliseconds(() => run(count)) * 1e6) / count };
}

const results = {};
const retained = [];
const contenders = {};
for (const [contender, make] of Object.entries(makers)) {
  const { objects, run, time } = loop(`objects[at] = ${make}(inputs[at])`, 200_000);
  run(4096);
  assert.deepEqual(
    Object.keys(specs).map((key) => objects[7][key]),
    [...Object.values(inputs[7]), 1],
  );
  for (const wrong of ['extra: 1', 'id: 1.5', 'tags: [1]'])
    assert.throws(() => loop(`${make}({ ...inputs[0], ${wrong} })`).run(1));
  contenders[contender] = time;
  if (!['hand', 'flat'].includes(contender)) continue;

  const write = loop(`/* ${contender} */ objects[at].id = at`, 2_000_000, objects);
  const read = loop(`/* ${contender} */ sum = (sum + objects[at].id) | 0`, 2_000_000, objects);
  write.run(1024);
  assert.equal(read.run(1024), 512 * 1023);
  Object.assign(contenders, { [`${contender}Read`]: read.time, [`${contender}Write`]: write.time });

  const kept = Array(200_000).fill(0);
  retained.push(kept);
  const fill = loop(`objects[n] = ${make}(inputs[at])`, 0, kept);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  fill.run(kept.length);
  globalThis.gc();
  results[`${contender}Bytes`] = (process.memoryUsage().heapUsed - before) / kept.length;
}
assert.equal(retained.flat().at(-1).level, 1);
console.log(JSON.stringify({ ...results, ...interleave(contenders, 31) }));
