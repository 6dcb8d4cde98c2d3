// uvu with a ledger: each test's state goes to the runner as it changes, so a test that never ran cannot hide.
import { writeSync } from 'node:fs';
import * as uvu from 'uvu';

let count = 0;

export function entry(name, state) {
  const id = count++;
  const record = (next) => writeSync(3, `${JSON.stringify({ id, name, state: next })}\n`);
  record(state);
  return record;
}

/** uvu loses count of what is thrown unless it is an Error. */
const throwingErrors = (step) => async (context) => {
  try {
    await step(context);
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new Error(`threw ${String(thrown)}`);
  }
};

/** uvu swallows the failure of a hook. */
const watched = (add) => (step) =>
  add(async (context) => {
    try {
      await throwingErrors(step)(context);
    } catch (error) {
      console.error(error);
      entry('a before or after hook', 'failed');
      throw error;
    }
  });

export function suite(...args) {
  const real = uvu.suite(...args);
  const counted = (add) => (name, body) => {
    const record = entry(name, 'declared');
    add(name, async (context) => {
      record('failed');
      await throwingErrors(body)(context);
      record('passed');
    });
  };
  return Object.assign(counted(real), {
    only: counted(real.only),
    skip: (name) => void entry(name, 'skipped'),
    before: Object.assign(watched(real.before), { each: watched(real.before.each) }),
    after: Object.assign(watched(real.after), { each: watched(real.after.each) }),
    run: real.run,
  });
}

export const test = suite();
