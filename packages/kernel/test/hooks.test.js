import assert from 'node:assert/strict';
import { Base, UsageError } from '@alces/kernel';
import fc from 'fast-check';
import { AsyncSeriesHook, SyncHook } from 'tapable';
import { test } from 'uvu';

const fresh = () => Base.meta.subclass().meta;
const names = fc.constantFrom('a', 'b', 'c', 'd');
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const stepsWith = (kinds, calls) => {
  const tap = {
    tap: fc.constantFrom(...kinds),
    name: names,
    stage: sometimes(fc.integer({ min: -2, max: 2 })),
    before: sometimes(fc.oneof(names, fc.array(names, { maxLength: 2 }))),
    fails: fc.constantFrom(false, false, false, false, true),
  };
  const call = fc.record({ call: fc.constantFrom(...calls) });
  const intercept = fc.record({ intercept: fc.subarray(['call', 'tap', 'error', 'done', 'register']) });
  const step = fc.oneof(fc.record({ ...tap, adds: sometimes(fc.record(tap)) }), fc.record(tap), intercept, call);
  return fc.tuple(fc.array(step, { maxLength: 10 }), call).map(([steps, last]) => [...steps, last]);
};

/** All that taps, interceptors and callers see. */
async function history(hook, steps) {
  const log = [];
  let serial = 0;
  function add({ tap, name, stage, before, fails, adds }) {
    const id = serial++;
    const work = (subject) => {
      log.push(['run', id, subject]);
      if (adds) add(adds);
      // One of Alces's own errors, since any other is wrapped to name the plugin.
      return fails ? new UsageError(`tap ${id}`) : undefined;
    };
    const throwing = (subject) => {
      const error = work(subject);
      if (error) throw error;
    };
    const bodies = {
      tap: throwing,
      tapPromise: (subject) => Promise.resolve(subject).then(throwing),
      tapAsync: (subject, done) => queueMicrotask(() => done(work(subject))),
    };
    hook[tap]({ name, ...(stage !== undefined && { stage }), ...(before && { before }) }, bodies[tap]);
  }
  for (const [at, step] of steps.entries()) {
    if (step.tap) add(step);
    if (step.intercept) {
      const watch = (event) => (seen) => {
        log.push([event, at, seen?.message ?? seen?.name ?? seen]);
        return event === 'register' ? seen : undefined;
      };
      hook.intercept(Object.fromEntries(step.intercept.map((event) => [event, watch(event)])));
    }
    if (!step.call) continue;
    try {
      if (step.call !== 'callAsync') await hook[step.call](at);
      else await new Promise((resolve, reject) => hook.callAsync(at, (error) => (error ? reject(error) : resolve())));
      log.push('ended');
    } catch (error) {
      log.push(['failed', error.message]);
    }
  }
  return log;
}

for (const [name, Real, steps] of [
  ['describe', SyncHook, stepsWith(['tap'], ['call', 'promise', 'callAsync'])],
  ['parse', AsyncSeriesHook, stepsWith(['tap', 'tapPromise', 'tapAsync'], ['promise', 'callAsync'])],
]) {
  test(`the ${name} hook agrees with tapable's ${Real.name} on generated taps, interceptors and calls`, async () => {
    const agree = async (each) =>
      assert.deepEqual(await history(fresh().hooks[name], each), await history(new Real(['subject']), each));
    await fc.assert(fc.asyncProperty(steps, agree), { seed: 1, numRuns: 600 });
  });
}

test('a synchronous hook refuses asynchronous taps', () => {
  for (const method of ['tapAsync', 'tapPromise']) {
    assert.throws(() => fresh().hooks.seal[method]('late', () => {}), { code: 'asynchronous' });
  }
});

test('an immutable class takes no more taps', () => {
  const { hooks } = fresh().makeImmutable();
  assert.throws(() => hooks.construct.tap('late', () => {}), { code: 'immutable' });
  assert.throws(() => hooks.parse.intercept({}), { code: 'immutable' });
  assert.throws(() => Base.meta.hooks.construct.tap('late', () => {}), { code: 'immutable' });
});

test('explain fires once for each issue, wherever it was thrown', async () => {
  for (const place of ['route', 'parse', 'run']) {
    const seen = [];
    const refuse = () => {
      throw new UsageError([
        { code: 'one', message: 'first' },
        { code: 'two', message: 'second' },
      ]);
    };
    const apply = ({ hooks }) => {
      hooks[place]?.tap('p', refuse);
      hooks.explain.tap('p', (issue) => seen.push(Object.assign(issue, { hint: 'hinted' }).code));
    };
    let printed = '';
    const App = Base.meta.subclass({ with: [{ name: 'p', apply }], methods: { run: refuse } });
    await App.main({ argv: [], stderr: { write: (text) => (printed += text) } });
    process.exitCode = undefined;
    assert.deepEqual([seen, printed], [['one', 'two'], 'error: first (hinted)\nerror: second (hinted)\n']);
  }
});

test('the built-in plugins do not show among those of a class', () => {
  assert.deepEqual(Base.has({ a: { predicate: true, handles: ['b'] } }).meta.plugins, []);
});

test.run();
