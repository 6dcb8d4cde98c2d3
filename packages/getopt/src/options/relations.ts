import { type Invocation, phrase, type Reading, say } from '@alces/kernel';
import { isPlainObject } from 'alces-internal/plain';
import { reportRelations } from '../mistakes/relations.js';
import { cliOf, settingsOf } from '../settings.js';
import type { Input } from './input.js';
import type { Inputs } from './inputs.js';
import { relationsOf } from './names.js';

type Pair = readonly [string, string];

/** A conflict between two sources. `attribute` is the loser's. */
interface Clash {
  readonly winner: Reading;
  readonly loser: Reading;
  readonly attribute: string;
}

/** Offers what is implied, lets the stronger source win a conflict, and reports the relations that stay broken. */
export function applyRelations(invocation: Invocation, inputs: Inputs): void {
  const { related } = inputs;
  const exactlyOne = groupsOf(invocation, 'exactlyOne');
  const groups = [...exactlyOne, ...groupsOf(invocation, 'atLeastOne')];

  const conflicts = related.flatMap(({ attribute, cli }) =>
    relationsOf(cli).conflicts.map((it): Pair => [attribute.name, it]),
  );
  const alternatives = exactlyOne.flatMap((group) =>
    group.flatMap((one, at) => group.slice(at + 1).map((it): Pair => [one, it])),
  );
  const waiting = new Set(related.filter(({ cli }) => cli.implies));
  // What loses a conflict implies nothing, and what is implied may win one.
  for (;;) {
    const clash = strongestClash(invocation, conflicts, alternatives);
    const next = strongestImplier(invocation, waiting);
    // What is implied may turn a winner off, and leave no conflict.
    if (next && (!clash || strongestFirst(next.cause, clash.winner) <= 0)) {
      waiting.delete(next.input);
      imply(invocation, next.input, next.cause);
    } else if (clash) overrule(invocation, clash);
    else break;
  }

  const isChosen = (name: string) => chosen(invocation, name) !== undefined;
  const isGiven = (name: string) => chosen(invocation, name, 0) !== undefined;
  const needs = related.flatMap(({ attribute, cli }) =>
    relationsOf(cli).requires.map((it) => [attribute.name, it] as const),
  );
  const broken = {
    conflicts: [...conflicts, ...alternatives].filter((pair) => pair.every(isChosen)),
    needs: needs.filter(([name, other]) => isChosen(name) && !isPresent(invocation, other)),
    unmet: invocation.waivesRequired ? [] : groups.filter((group) => !group.some(isGiven)),
  };
  reportRelations(invocation, inputs, broken);
}

/** A command that shares a class with its program shares the groups too. They are checked once. */
function groupsOf(invocation: Invocation, key: 'exactlyOne' | 'atLeastOne'): (readonly string[])[] {
  const of = (link: Invocation) => settingsOf(link.meta)[key] ?? [];
  const { chain } = invocation;
  return of(invocation).filter((group) => chain.find((link) => of(link).includes(group)) === invocation);
}

/** The offer by which the user turned an attribute on. A default is none, nor is a value that means "off". */
function chosen(invocation: Invocation, name: string, weakest = Number.MIN_VALUE): Reading | undefined {
  const [strongest] = invocation.offersFor(name);
  if (!strongest || strongest.rank < weakest) return undefined;
  const { value, offer } = strongest;
  const counts = cliOf(invocation.meta.findAttribute(name)?.options ?? {}).count;
  const empty = (Array.isArray(value) || (offer?.replace && isPlainObject(value))) && Object.keys(value).length === 0;
  return value === undefined || value === false || (counts && value === 0) || empty ? undefined : strongest;
}

/** Where several sources share a rank, as files do, their offers have a `layer`. What is implied has its cause's. */
function strengthOf({ rank, origin, offer }: Reading): [rank: number, layer: number] {
  return [origin.kind === 'implied' ? Math.ceil(rank) : rank, (offer as { layer?: number } | undefined)?.layer ?? 0];
}

function strongestFirst(a: Reading, b: Reading): number {
  const [[rankA, layerA], [rankB, layerB]] = [strengthOf(a), strengthOf(b)];
  return rankB - rankA || layerB - layerA;
}

/** The strongest wins first: a loser beats nothing. */
function strongestClash(invocation: Invocation, conflicts: readonly Pair[], alternatives: readonly Pair[]) {
  return [...conflicts, ...alternatives]
    .flatMap((pair) => {
      // A run's `defaults` can meet a group, so they can lose in one.
      const weakest = alternatives.includes(pair) ? 0 : undefined;
      return [pair, pair.toReversed()].flatMap(([name, attribute]) => {
        const [winner, loser] = [chosen(invocation, name), chosen(invocation, attribute, weakest)];
        return winner && loser && strongestFirst(winner, loser) < 0 ? { winner, loser, attribute } : [];
      });
    })
    .sort((a, b) => strongestFirst(a.winner, b.winner))
    .at(0);
}

function overrule(invocation: Invocation, { winner, loser, attribute }: Clash): void {
  const origin = { kind: 'conflict', name: winner.origin.name, line: winner.origin.line };
  invocation.offer({ attribute, replace: true, rank: loser.rank, origin });
}

/** The strongest goes first, since what it implies may turn a weaker one off. */
function strongestImplier(invocation: Invocation, waiting: ReadonlySet<Input>) {
  return [...waiting]
    .flatMap((input) => {
      const cause = chosen(invocation, input.attribute.name);
      return cause ? { input, cause } : [];
    })
    .sort((a, b) => b.cause.rank - a.cause.rank)
    .at(0);
}

/** An implied value ranks just below what implied it: it beats weaker sources, and gives way to an explicit one. */
function imply(invocation: Invocation, { cli }: Input, cause: Reading): void {
  const { kind, name, line } = cause.origin;
  const by = kind === 'implied' ? name : say(invocation, phrase('origin.implied', 'implied by {name}', { name }));
  const common = { origin: { kind: 'implied', name: by, line }, layer: strengthOf(cause)[1] };
  for (const [attribute, value] of Object.entries(relationsOf(cli).implies)) {
    invocation.offer({ ...common, attribute, value, rank: Math.ceil(cause.rank) - 0.5 });
  }
}

function isPresent(invocation: Invocation, name: string): boolean {
  const value = invocation.valueFor(name);
  const attribute = invocation.meta.findAttribute(name);
  return value === undefined ? attribute?.hasDefault === true && attribute.options.default !== false : value !== false;
}
