import { type Invocation, nearest, type Origin, phrase, UsageError, worded } from '@alces/kernel';
import { expandingHome } from 'alces-internal/home';
import { partAt } from 'alces-internal/plain';
import { parseJson } from '../formats/plain-json.js';
import { string, type Tree, table } from '../formats/tree.js';
import { fit, staysText } from '../values/fit.js';
import { givenUnderBoth, renamedTo } from '../values/keys.js';
import { toText } from '../values/text.js';
import { Wanted } from '../values/wanted.js';
import type { Slot } from './slots.js';

export interface Given {
  readonly name: string;
  readonly text: string | undefined;
  readonly origin: Origin;
}

export interface Source {
  readonly rank: number;
  /** Among sources of one rank, the higher wins a conflict. */
  readonly layer?: number | undefined;
  readonly names: readonly string[];
  get(name: string): Given | undefined;
}

type Filled = Given & { readonly text: string };

const isFilled = (given: Given | undefined): given is Filled => typeof given?.text === 'string' && given.text !== '';

/** Offers what a source has for one class. `known` has the names that any class of the run reads. */
export async function offerSource(
  invocation: Invocation,
  slots: readonly Slot[],
  known: ReadonlySet<string>,
  source: Source,
): Promise<void> {
  const firstSet = (names: readonly string[]) => names.map((name) => source.get(name)).find(isFilled);
  for (const slot of slots) {
    const current = firstSet(slot.names);
    const former = firstSet(slot.former);
    if (former && current) invocation.report({ ...givenUnderBoth(former.name, current.name), origin: former.origin });
    else if (former) invocation.warn({ ...renamedTo(slot.names[0] as string), origin: former.origin });
    const given = current ?? former;
    if (given) await offerOne(invocation, slot, given, source);
  }
  for (const name of source.names) {
    const given = !known.has(name) && name.includes('__') ? source.get(name) : undefined;
    if (isFilled(given)) warnOfStray(invocation, slots, given);
  }
}

/** `APP_DB__HOTS` was meant for the program, unlike `APP_DB_PORT`, which Kubernetes may have set. */
function warnOfStray(invocation: Invocation, slots: readonly Slot[], { name, origin }: Given): void {
  const holds = ({ kind, names, former }: Slot) =>
    kind === 'record' && [...names, ...former].some((start) => name.startsWith(`${start}__`));
  const holder = slots.findLast(holds);
  if (!holder) return;
  const start = holder.names[0] as string;
  const rest = name.slice((holder.names.concat(holder.former).find((it) => name.startsWith(`${it}__`)) ?? '').length);
  const inner = slots.flatMap(({ names }) => names).filter((each) => each.startsWith(`${start}__`));
  const match = nearest(
    rest.slice(2),
    inner.map((each) => each.slice(start.length + 2)),
  );
  const hint = match
    ? phrase('env.meant', 'did you mean {name}?', { name: `${start}__${match}` })
    : inner.length === 0
      ? phrase('env.keys-go-inside', 'keys go in the value, as in {name}=key=value', { name: start })
      : undefined;
  const message = phrase('env.unknown', 'names no setting, and was ignored');
  invocation.warn({ code: 'unknown-key', origin, ...worded(message, hint) });
}

async function offerOne(invocation: Invocation, slot: Slot, given: Filled, { rank, layer }: Source): Promise<void> {
  const { attribute, path, kind } = slot;
  const { text } = given;
  const part = path.length > 0 ? { path } : {};
  const origin = { ...given.origin, ...part };
  const offer = { attribute: attribute.name, ...part, origin, rank, layer, adapt: expandingHome(invocation.io) };
  const wanted = path.reduce((outer, key) => outer.at(key), Wanted.by(attribute));
  const startsAsJson = /^\s*[[{]/.test(text);
  const isPairs = () => path.length > 0 || ((startsAsJson || text.includes('=')) && !staysText(attribute, text));
  const hasMembers = kind === 'list' || kind === 'record' || (kind === 'any' && wanted.takesPairs && isPairs());
  if (!hasMembers && path.length === 0) return invocation.offer({ ...offer, text });

  const json = hasMembers && startsAsJson;
  try {
    const tree: Tree = json ? await parseJson(text) : { ...string(text), loose: true };
    const whole = path.reduceRight((inner, key): Tree => ({ ...table(), entries: new Map([[key, inner]]) }), tree);
    const offerOf = (value: Tree) => ({ ...offer, text: partAt(toText(value), path) });
    const fitted = fit(attribute, whole, {
      report: (notice) => invocation.report({ ...notice, origin }),
      warn: (notice) => invocation.warn({ ...notice, origin }),
      issuesOf: (value) => invocation.issuesFor(attribute.name, offerOf(value)),
    });
    invocation.offer(offerOf(fitted));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    for (const { code, message, phrases } of error.issues) {
      const isJsonFault = json && code === 'config-syntax';
      const hint = isJsonFault
        ? phrase('env.read-as-json', 'a value that starts with [ or { is read as JSON')
        : undefined;
      invocation.report({
        code,
        ...worded(phrases?.message ?? message, hint),
        attribute: attribute.name,
        path,
        origin,
      });
    }
  }
}
