import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { getOptions } from '@alces/getopt';

export const inPerl = (name) => fileURLToPath(new URL(name, import.meta.url));

export function parse(specs, argv, config = [], env = {}) {
  const { errors, ...result } = getOptions(specs, { argv: Object.freeze(argv), config, env });
  return { ...result, errors: errors.map(({ kind, option }) => ({ kind, option })) };
}

export function assertAgrees(jsonl, count) {
  const cases = jsonl.trim().split('\n');
  assert.equal(cases.length, count);
  for (const line of cases) {
    const { specs, argv, config, expect } = JSON.parse(line);
    assert.deepEqual(parse(specs, argv, config), expect, line);
  }
}
