import { showValue } from '@alces/kernel';
import type { Scannable } from './name-table.js';
import type { ScanError } from './scanner.js';
import { dashed } from './spec.js';

const LONGEST_NAME = 80;

/** An error in the user's terms. A secret's text is left out. */
export function wordError(
  { kind, prefix, name, entry, candidates = [], text }: ScanError<Scannable>,
  secret = false,
): string {
  const typed = prefix + (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);
  if (kind === 'ambiguous')
    return `${typed} is ambiguous: it could be ${either(candidates.map(({ name }) => dashed(name)))}`;
  if (!entry) return `unknown option ${typed}`;

  const { type, container, repeat } = entry.option.spec;
  const flag = dashed(entry.name);
  const got = text === undefined || secret ? '' : `, got ${showValue(text)}`;
  if (kind === 'unexpected-value') return `${flag} takes no value`;
  if (kind === 'too-few-values')
    return `${flag} needs ${repeat?.min === repeat?.max ? '' : 'at least '}${repeat?.min} values`;
  if (kind === 'missing-value') return container === '%' ? `${flag} needs key=value${got}` : `${flag} needs a value`;
  const tooLong = type !== 'f' && /(?:^|=)[-+]?[1-9]\d*$/.test(text ?? '');
  return `${flag} needs ${type === 'f' ? 'a number' : 'an integer'}${tooLong ? ` within ±${Number.MAX_SAFE_INTEGER}` : ''}${got}`;
}

const either = (words: string[]) => `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
