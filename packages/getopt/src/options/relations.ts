import type { Invocation, Reading } from '@alces/kernel';
import { type CliOptions, cliOf } from '../settings.js';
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

/** The offer by which the user turned an attribute on. A default is none, nor is a value that means "off". */
function chosen(invocation: Invocation, name: string): Reading | undefined {
  const [strongest] = invocation.offersFor(name);
  if (!strongest || strongest.rank <= 0) return undefined;
  const { value } = strongest;
  const counts = cliOf(invocation.meta.findAttribute(name)?.options ?? {}).count;
  return value === false || (counts && value === 0) || (Array.isArray(value) && value.length === 0)
    ? undefined
    : strongest;
}

/** An implied value ranks just below what implied it: it beats weaker sources, and gives way to an explicit one. */
export function offerImplied(invocation: Invocation, inputs: Iterable<Input>): void {
  const waiting = new Set([...inputs].filter(({ cli }) => cli.implies));
  for (;;) {
    // The strongest goes first, since what it implies may turn a weaker one off.
    const [next] = [...waiting]
      .flatMap((input) => {
        const cause = chosen(invocation, input.attribute.name);
        return cause ? { input, cause } : [];
      })
      .sort((a, b) => b.cause.rank - a.cause.rank);
    if (!next) return;
    waiting.delete(next.input);
    const { kind, name, line } = next.cause.origin;
    const origin = { kind: 'implied', name: kind === 'implied' ? name : `implied by ${name}`, line };
    for (const [attribute, value] of Object.entries(relationsOf(next.input.cli).implies)) {
      invocation.offer({ attribute, value, origin, rank: Math.ceil(next.cause.rank) - 0.5 });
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
