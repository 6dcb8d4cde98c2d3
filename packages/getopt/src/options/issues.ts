import { formatOrigin, type Invocation, type Issue, type IssueInput, nearest } from '@alces/kernel';
import type { ScanError } from '../parser/scanner.js';
import { dashed, isLetter } from '../parser/spec.js';
import { wordError } from '../parser/wording.js';
import { type Flag, type Flags, labelOf } from './flags.js';
import { inputsOf } from './inputs.js';

export function toIssue(error: ScanError<Flag>, { flags }: Flags): IssueInput {
  const { kind, entry, text, word, name } = error;
  const attribute = entry?.option.input.attribute;
  const message = wordError(error, attribute?.options.secret);
  if (entry) {
    const swallowed = kind === 'missing-value' && text?.startsWith('-') && !entry.option.spec.container?.includes('%');
    const hint =
      swallowed && !attribute?.options.secret
        ? `to give that text as the value, write ${dashed(entry.name)}=${text}`
        : undefined;
    return { code: kind, attribute: attribute?.name, label: '', message, hint };
  }
  if (kind === 'ambiguous') return { code: 'ambiguous-option', message };

  const shown = flags.filter(({ hidden }) => !hidden);
  const names = shown.flatMap(({ names, spec }) =>
    names.flatMap((one) => (spec.type === 'negatable' && !isLetter(one) ? [one, `no-${one}`] : one)),
  );
  // In a bundle only one letter is at fault, but the whole word may be a long name with one dash.
  const match = nearest(error.prefix === '-' ? word.replace(/^-|=.*/gs, '') : name, names);
  return { code: 'unknown-option', message, hint: match === undefined ? undefined : `did you mean ${dashed(match)}?` };
}

const concealing = new WeakSet<Invocation>();

/** From now on, no issue of this invocation quotes one of its arguments. */
export const concealArguments = (invocation: Invocation): void => void concealing.add(invocation);

/** Calls an attribute by its flag, where no source has given it a name, and hides what must not be quoted. */
export function reword(issue: Issue, invocation: Invocation): void {
  const { meta } = invocation;
  if (issue.origin?.kind === 'argument' && concealing.has(invocation)) {
    const message = issue.expected ? `expected ${issue.expected}` : 'is not valid';
    Object.assign(issue, { message, path: [], received: undefined, cause: undefined, hint: undefined });
  }
  const input = issue.attribute === undefined ? undefined : inputsOf(meta).byAttribute.get(issue.attribute);
  if (input && !issue.origin) issue.label ??= labelOf(input);
}

/** An attribute as the user set it: its flag, and the source when that was not the command line. */
export function asSet(invocation: Invocation, name: string): string {
  const input = inputsOf(invocation.meta).byAttribute.get(name);
  const label = input ? labelOf(input) : name;
  const origin = invocation.offersFor(name)[0]?.origin;
  if (!origin || origin.kind === 'flag' || origin.kind === 'argument') return label;
  return `${label} (${origin.kind === 'implied' ? '' : 'from '}${formatOrigin(origin)})`;
}
