// The names that a key may have, and what is said of one that is old or unknown.
import { type Attribute, type IssueInput, type Meta, type Phrase, phrase, showValue, worded } from '@alces/kernel';
import { formerNamesOf } from 'alces-internal/deprecations';
import type { Tree } from '../formats/tree.js';
import { looksLikeName } from '../formats/words.js';

/** As much of getopt's option as files use. */
export const cliOf = ({
  options,
}: Attribute): { flag?: string; aliases?: string | string[]; split?: boolean | string | RegExp } =>
  Object(Reflect.get(options, 'cli'));

/** An attribute's keys other than its name. An old one is `former`. */
export function otherKeysOf(meta: Meta, attribute: Attribute, aliases = false): { key: string; former: boolean }[] {
  const { flag = [], aliases: more = [] } = aliases ? cliOf(attribute) : {};
  const longs = [flag, more]
    .flat()
    .map((name) => name.replace(/^-+/, ''))
    .filter((name) => [...name].length > 1);
  return [
    ...longs.map((key) => ({ key, former: false })),
    ...formerNamesOf(meta, attribute).map((key) => ({ key, former: true })),
  ];
}

export const renamedTo = (name: string): IssueInput => ({
  code: 'renamed',
  ...worded(phrase('renamed.used', 'has been renamed to {name}', { name })),
});

export const givenUnderBoth = (old: string, name: string): IssueInput => ({
  code: 'conflict',
  ...worded(phrase('renamed.both', '{old} is the old name of {name}: give only one', { old, name })),
});

/** `shown` is the key with those around it. It is left out when it may be a secret on a line of its own. */
export function unknownKey(key: string, shown: string | undefined, value: Tree, hint: Phrase | undefined): IssueInput {
  // Base64 ends in = or ==, which makes a line of it an assignment.
  const isPadding = !hint && value.kind === 'leaf' && value.loose && /^=*$/.test(value.text ?? '');
  if (shown !== undefined && looksLikeName(key) && !isPadding) {
    return {
      code: 'unknown-key',
      ...worded(phrase('config.unknown-key', 'unknown key {key}', { key: showValue(shown) }), hint),
    };
  }
  const spacing = key.includes(':')
    ? phrase('config.unknown-key.hint', 'a file has "key = value" lines, or "key: value" with a space')
    : undefined;
  return { code: 'unknown-key', ...worded(phrase('config.unknown-key.unshown', 'unknown key'), spacing) };
}
