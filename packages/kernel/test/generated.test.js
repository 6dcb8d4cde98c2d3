import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { Base } from '@alces/kernel';
import { ArrayOf, Int, Maybe, Str, subtype } from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { z } from 'zod';
import { node } from '../../../test/support/index.js';

const NAMES = ['a', 'b', 'c', '_d', '"]; throw 1; //', '*/`\\', '0', ''];
const KEYS = [...NAMES, 'other', 'toString', '__proto__'];
const values = fc.constantFrom(undefined, null, 1, 2, 1.5, '2', 'x', [], ['x'], [1], true);
const sometimes = (...choices) => fc.option(fc.constantFrom(...choices), { nil: undefined, freq: 2 });

const wrapping = {
  get(target, key, receiver) {
    const value = Reflect.get(target, key, receiver);
    return typeof value === 'object' && value !== null ? new Proxy(value, wrapping) : value;
  },
};

/** What other libraries do to an instance, or to its class. */
const HANDLINGS = {
  none: (instance) => instance,
  frozen: Object.freeze,
  proxied: (instance) => new Proxy(instance, wrapping),
  inherited: Object.create,
  patched(instance, Parent) {
    Object.defineProperty(Parent.prototype, 'a', { get: () => 'patched', set() {}, configurable: true });
    return instance;
  },
};

const recipes = fc.record({
  attributes: fc.dictionary(
    fc.constantFrom(...NAMES),
    fc.record({
      is: fc.constantFrom('ro', 'rw'),
      isa: sometimes('Int', 'Int', 'Str', 'list', 'maybe', 'even', 'zod', 'check'),
      required: fc.constantFrom(true, false, false, false),
      source: sometimes('constant', 'computed', 'lazy', 'reading'),
      initArg: fc.constantFrom(undefined, undefined, undefined, undefined, false, 'toString'),
      extras: fc.oneof(fc.constant([]), fc.subarray(['coerce', 'trigger', 'initializer', 'secret'])),
    }),
    { maxKeys: 4 },
  ),
  steps: fc.oneof(fc.constant([]), fc.subarray(['beforeInitialize', 'afterInitialize', 'construct'])),
  plain: fc.boolean(),
  padding: fc.constantFrom(0, 20),
  handling: fc.constantFrom(...Object.keys(HANDLINGS)),
});

/** Builds a class in which all of the user's code writes to `log`. */
function classFrom({ attributes, steps, plain, padding }, log) {
  const logged =
    (name, body) =>
    (...args) => {
      log.push(name);
      return body(...args);
    };
  const types = {
    Int: [Int, 2],
    Str: [Str, 'x'],
    list: [ArrayOf(Str), ['x']],
    maybe: [Maybe(Int), null],
    even: [subtype('Even', { as: Int, where: logged('where', (n) => n % 2 === 0) }), 2],
    zod: [z.string().transform(logged('transform', (text) => `${text}!`)), 'x'],
    check: [logged('check', (value) => value !== 1), 2],
  };
  const specs = Object.entries(attributes).map(([name, recipe]) => {
    // A class that runs none of the user's code has a shorter generated constructor.
    const { isa, source, extras, ...options } = plain ? { ...recipe, extras: [] } : recipe;
    const [type, fitting = 2] = types[isa] ?? [];
    const reading = (self) => self.a === 'never' || fitting;
    const all = {
      coerce: logged(`coerce ${name}`, (value) => (value === '2' ? 2 : value)),
      trigger: (...args) => log.push([`trigger ${name}`, ...args]),
      initializer: logged(`initializer ${name}`, (value, set) => set(value)),
      secret: true,
    };
    return [
      name,
      {
        ...options,
        ...(type && { isa: type }),
        ...(source && {
          lazy: source === 'lazy',
          default:
            source === 'constant' ? fitting : logged(`default ${name}`, source === 'reading' ? reading : () => fitting),
        }),
        ...Object.fromEntries(extras.map((extra) => [extra, all[extra]])),
      },
    ];
  });
  const apply = (meta) => steps.includes('construct') && meta.hooks.construct.tap('p', () => log.push('construct'));
  return Base.meta.subclass({
    with: [{ name: 'p', apply }],
    has: Object.fromEntries([...specs, ...Array.from({ length: padding }, (_, n) => [`pad${n}`, {}])]),
    methods: Object.fromEntries(steps.map((step) => [step, () => void log.push(step)])),
  });
}

function history(recipe, entries, writes, prepare) {
  const log = [];
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      if (error instanceof TypeError && recipe.handling === 'frozen') return void log.push('frozen');
      assert.match(error.name, /^(?:Validation|Definition)Error$/, error.stack);
      log.push({ message: error.message, issues: error.issues });
    }
  };
  const Parent = classFrom(recipe, log);
  const Class = recipe.handling === 'patched' ? Parent.meta.subclass() : Parent;
  if (!attempt(() => Class.meta[prepare]())) return log;
  const given = entries.filter(([key], at) => key in recipe.attributes || at > 3);
  const instance = attempt(() => HANDLINGS[recipe.handling](new Class(Object.fromEntries(given)), Parent));
  if (!instance) return log;
  for (const [name, value] of writes) {
    if (name in recipe.attributes) attempt(() => log.push(instance[name], Reflect.set(instance, name, value)));
  }
  attempt(() => log.push(instance.getAttributes()));
  return [...log, 'constructed'];
}

test('generated code agrees with the plain path on values, errors and every call of user code', () => {
  const pairs = (keys) => fc.array(fc.tuple(fc.constantFrom(...keys), values), { maxLength: 5 });
  let constructed = 0;
  const agree = (recipe, entries, writes) => {
    const plain = history(recipe, entries, writes, 'seal');
    if (plain.at(-1) === 'constructed') constructed++;
    assert.deepEqual(history(recipe, entries, writes, 'makeImmutable'), plain);
  };
  fc.assert(fc.property(recipes, pairs(KEYS), pairs(NAMES), agree), { seed: 1, numRuns: 2500 });
  assert.ok(constructed > 250, `only ${constructed} cases got as far as an instance`);
});

test('code is generated for a hot class only, and holds none of its names', () => {
  const sources = [];
  const { Function: Real } = globalThis;
  const Thing = Base.has({ distinctive: { is: 'rw', isa: Int } });
  globalThis.Function = new Proxy(Real, { construct: (_, args) => sources.push(args.join()) && new Real(...args) });
  try {
    new Thing().distinctive = 1;
    assert.equal(sources.length, 0);
    for (let n = 0; n < 2000; n++) new Thing({ distinctive: n });
  } finally {
    globalThis.Function = Real;
  }
  assert.ok(sources.length > 0);
  assert.doesNotMatch(sources.join(), /distinctive/);
});

test('where generating code is forbidden, hot classes and hooks still work', () => {
  for (const file of ['meta', 'plugins', 'attributes', 'run']) {
    const path = fileURLToPath(new URL(`${file}.test.js`, import.meta.url));
    const { code, stdout } = node(['--disallow-code-generation-from-strings', path]);
    assert.equal(code, 0, stdout);
    assert.match(stdout, /Total: +([1-9]\d*)\s+Passed: +\1\b/);
  }
});

test.run();
