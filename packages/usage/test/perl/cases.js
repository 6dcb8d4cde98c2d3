import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@alces/kernel';
import { describeOptions } from '@alces/usage';

export const inPerl = (name) => fileURLToPath(new URL(name, import.meta.url));

export function assertAgrees(jsonl, count) {
  const cases = jsonl.trim().split('\n');
  assert.equal(cases.length, count);
  for (const line of cases) {
    const { options, config, argv, expect } = JSON.parse(line.replaceAll('"one_of":', '"oneOf":'));
    let outcome;
    try {
      const { values, rest } = describeOptions('%c %o', options, { argv, config, munge: 'snake', env: {} });
      outcome = { ok: true, values, rest };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      outcome = { ok: false, errorKind: error.code };
    }
    assert.deepEqual(outcome, expect, line);
  }
}
