// Getopt::Long's configuration words.
import { DefinitionError, showValue, suggestion } from '@alces/kernel';
import { type Dialect, defaults } from './dialect.js';

type Change = (on: boolean, now: Dialect, posix: boolean) => Partial<Dialect> | undefined;

// `bundling_values` is a switch of its own: turning the other two off leaves it on, and the other way round.
const bundling =
  (style: Dialect['bundling']): Change =>
  (on, now) => ({ bundling: on ? style : (now.bundling === 'values') === (style === 'values') ? 'off' : now.bundling });

const WORDS: Record<string, Change> = {
  default: (_on, _now, posix) => defaults(posix),
  posix_default: (on) => defaults(on),
  auto_abbrev: (on) => ({ abbreviate: on }),
  getopt_compat: (on) => ({ compat: on, prefix: undefined }),
  gnu_compat: (on) => ({ emptyValues: on }),
  gnu_getopt: (on, { emptyValues, bundling, permute, compat, beforeGnu }) =>
    on
      ? {
          emptyValues: true,
          bundling: 'letters',
          permute: true,
          compat: false,
          beforeGnu: beforeGnu ?? { emptyValues, bundling, permute, compat },
        }
      : { ...beforeGnu, beforeGnu: undefined },
  require_order: (on) => ({ permute: !on }),
  permute: (on) => ({ permute: on }),
  bundling: bundling('letters'),
  bundling_override: bundling('override'),
  bundling_values: bundling('values'),
  ignore_case: (on) => ({ ignoreCase: on ? 'long' : 'never' }),
  ignore_case_always: (on) => ({ ignoreCase: on ? 'always' : 'never' }),
  pass_through: (on) => ({ passThrough: on }),
  auto_help: (on) => ({ autoHelp: on }),
  auto_version: (on) => ({ autoVersion: on }),
};

// Perl also takes `autoabbrev`, `ignorecase` and `passthrough`.
const squeezed = (word: string) => word.toLowerCase().replaceAll('_', '');
let byName: Map<string, Change> | undefined;

/** Applies the words in order. `posix` says what `default` goes back to. */
export function configure(dialect: Dialect, words: readonly string[], posix: boolean): Dialect {
  if (!Array.isArray(words) || words.some((word) => typeof word !== 'string')) {
    throw new DefinitionError('bad-setting', `config is a list of words, not ${showValue(words)}`);
  }
  for (const word of words)
    Object.assign(dialect, word.includes('=') ? patternIn(word) : switchIn(word, dialect, posix));
  return dialect;
}

function switchIn(word: string, now: Dialect, posix: boolean): Partial<Dialect> | undefined {
  const name = squeezed(word);
  const off = name.startsWith('no');
  byName ??= new Map(Object.entries(WORDS).map(([known, change]) => [squeezed(known), change]));
  const change = byName.get(off ? name.slice(2) : name);
  if (change) return change(!off, now, posix);
  throw unknownWord(
    word,
    Object.keys(WORDS).flatMap((known) => [known, `no_${known}`]),
  );
}

function patternIn(word: string): Partial<Dialect> {
  const cut = word.indexOf('=');
  const [name, text] = [word.slice(0, cut).toLowerCase(), word.slice(cut + 1)];
  try {
    if (name === 'prefix') return { prefix: new RegExp(`^${text.replace(/\W/g, '\\$&')}`) };
    if (name === 'prefix_pattern') return { prefix: new RegExp(`^(?:${text})`) };
    if (name === 'long_prefix_pattern') return { longPrefix: new RegExp(`^(?:${text})$`) };
  } catch (cause) {
    throw new DefinitionError('bad-setting', `${name} is no regular expression: ${showValue(text)}`, { cause });
  }
  throw unknownWord(name, ['prefix', 'prefix_pattern', 'long_prefix_pattern']);
}

function unknownWord(word: string, known: readonly string[]): DefinitionError {
  return new DefinitionError('bad-setting', `unknown config word ${showValue(word)}${suggestion(word, known)}`);
}
