// What a long chain of subclasses costs the compiler, in counts, which do not depend on the machine.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'uvu';
import { node, projectWith, root } from './support/index.js';

/** Each layer adds an attribute, refines the one before, and takes a role. */
function chainOf(layers) {
  const layer = (n) => `
    const R${n} = role({ has: { r${n}: { isa: Str, default: 'x' } }, methods: { m${n}: () => ${n} } });
    class C${n} extends C${n - 1}.has({ a${n}: { isa: Int }, '+a${n - 1}': { default: ${n} } }).with(R${n}) {}`;
  return `
    import { Base } from '@alces/kernel';
    import { role } from '@alces/roles';
    import { Int, Str } from '@alces/types';
    class C0 extends Base.has({ a0: { isa: Int } }) {}
    ${Array.from({ length: layers }, (_, at) => layer(at + 1)).join('')}
    export const first: number = new C${layers}({ a0: 1 }).a0;`;
}

function costOf(layers) {
  const project = projectWith({ 'src/chain.ts': chainOf(layers) });
  const { code, stdout, stderr } = node([join(root, 'test/support/compiler-work.js'), project]);
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

test('twice the layers cost under five times as much', () => {
  const [short, long] = [6, 12].map(costOf);
  const counts = JSON.stringify({ short, long });
  assert.ok(long.instantiations < 450_000, counts);
  assert.ok(long.instantiations < 5 * short.instantiations, counts);
  // Tracing a mapped type to its sources instantiates nothing, so only the calls show it.
  assert.ok(long.calls < 5 * short.calls, counts);
});

test.run();
