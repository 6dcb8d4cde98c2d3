import type { Command, CommandOption } from '@alces/getopt';
import { type Answer, type Candidate, NOTHING } from './answer.js';

export function commandNames(commands: readonly Command[], word: string): Answer {
  return preferring(
    commands.map(({ name, abstract }) => ({ value: name, description: abstract })),
    commands.flatMap(({ aliases, abstract }) => aliases.map((value) => ({ value, description: abstract }))),
    word,
  );
}

export function optionNames(options: readonly CommandOption[], word: string): Answer {
  const shown = options.filter(({ hidden }) => !hidden);
  return preferring(
    shown.flatMap((option) => spellings(option, option.longs.slice(0, 1), option.shorts)),
    shown.flatMap((option) => spellings(option, option.longs.slice(1), [])),
    word,
  );
}

function spellings({ description, negatable, label }: CommandOption, longs: string[], shorts: string[]): Candidate[] {
  const negated = negatable ? longs.filter((name) => !name.startsWith('no-')) : [];
  return [
    ...longs.map((name) => ({ value: `--${name}`, description })),
    ...shorts.map((name) => ({ value: `-${name}`, description })),
    ...negated.map((name) => ({ value: `--no-${name}`, description: `Turn off ${label}` })),
  ];
}

/** Aliases would crowd the list, so they come in only when no name fits. */
function preferring(names: readonly Candidate[], aliases: readonly Candidate[], word: string): Answer {
  const fits = names.some(({ value }) => value.startsWith(word));
  return { ...NOTHING, candidates: fits ? names : [...names, ...aliases] };
}
