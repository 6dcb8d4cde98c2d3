import type { Invocation, Reading } from '@alces/kernel';
import type { CliOptions } from '../settings.js';
import type { Input } from './input.js';

export function relationsOf({ implies = {}, conflicts = [], requires = [] }: CliOptions) {
  const named = typeof implies === 'string' || Array.isArray(implies);
  return {
    implies: (named ? Object.fromEntries([implies].flat().map((name) => [name, true])) : implies) as Record<
      string,
      unknown
    >,
    conflicts: [conflicts].flat(),
    requires: [requires].flat(),
  };
}

/** The offer by which the user turned an attribute on. A default, or a false, is none. */
function chosen(invocation: Invocation, name: string): Reading | undefined {
  const [strongest] = invocation.offersFor(name);
  return strongest && strongest.rank > 0 && strongest.value !== false ? strongest : undefined;
}

/** An implied value ranks just below what implied it: it beats weaker sources, and gives way to an explicit one. */
export function offerImplied(invocation: Invocation, inputs: Iterable<Input>): void {
  const waiting = new Set([...inputs].filter(({ cli }) => cli.implies));
  for (let before = -1; before !== waiting.size; ) {
    before = waiting.size;
    for (const input of waiting) {
      const cause = chosen(invocation, input.attribute.name);
      if (!cause) continue;
      waiting.delete(input);
      const { kind, name, line } = cause.origin;
      const origin = { kind: 'implied', name: kind === 'implied' ? name : `implied by ${name}`, line };
      for (const [attribute, value] of Object.entries(relationsOf(input.cli).implies)) {
        invocation.offer({ attribute, value, origin, rank: Math.ceil(cause.rank) - 0.5 });
      }
    }
  }
}

export function reportBrokenRelations(
  invocation: Invocation,
  inputs: Iterable<Input>,
  describe: (name: string) => string,
): void {
  const reported = new Set<string>();
  for (const { attribute, cli } of inputs) {
    const { name } = attribute;
    if (!(cli.conflicts || cli.requires) || !chosen(invocation, name)) continue;
    const { conflicts, requires } = relationsOf(cli);
    for (const other of conflicts) {
      const pair = JSON.stringify([name, other].sort());
      if (!chosen(invocation, other) || reported.has(pair)) continue;
      reported.add(pair);
      invocation.report({ code: 'conflict', message: `${describe(name)} cannot be used with ${describe(other)}` });
    }
    for (const other of requires) {
      if (!isPresent(invocation, other))
        invocation.report({ code: 'requires', message: `${describe(name)} needs ${describe(other)}` });
    }
  }
}

function isPresent(invocation: Invocation, name: string): boolean {
  const value = invocation.valueFor(name);
  const attribute = invocation.meta.findAttribute(name);
  return value === undefined ? attribute?.hasDefault === true && attribute.options.default !== false : value !== false;
}
