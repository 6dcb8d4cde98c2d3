import type { Command, CommandOption } from '@alces/getopt';
import { type Invocation, phrase, say } from '@alces/kernel';
import { type Answer, type Candidate, NOTHING } from './answer.js';

const isCurrent = ({ deprecated }: Command | CommandOption) => deprecated === undefined;

export function commandNames(commands: readonly Command[], word: string): Answer {
  const called = (names: string[], description: string | undefined) => names.map((value) => ({ value, description }));
  return preferring(
    commands.filter(isCurrent).flatMap(({ name, abstract }) => called([name], abstract)),
    commands.flatMap(({ name, aliases, abstract }) => called([name, ...aliases], abstract)),
    word,
  );
}

export function optionNames(options: readonly CommandOption[], word: string, invocation: Invocation): Answer {
  const shown = options.filter(({ hidden }) => !hidden);
  return preferring(
    shown.filter(isCurrent).flatMap((option) => spellings(option, option.longs.slice(0, 1), invocation)),
    shown.flatMap((option) => spellings(option, option.longs, invocation)),
    word,
  );
}

function spellings(option: CommandOption, longs: string[], invocation: Invocation): Candidate[] {
  const { description, negatable, clearable, label, shorts } = option;
  const negated = negatable || clearable ? longs.filter((name) => !name.startsWith('no-')) : [];
  const effect = clearable
    ? phrase('completion.option.clear', 'Empty {label}', { label })
    : phrase('completion.option.negate', 'Turn off {label}', { label });
  return [
    ...longs.map((name) => ({ value: `--${name}`, description })),
    ...shorts.map((name) => ({ value: `-${name}`, description })),
    ...negated.map((name) => ({ value: `--no-${name}`, description: say(invocation, effect) })),
  ];
}

/** Aliases and what is deprecated would crowd the list, so `all` comes in only when no name fits. */
function preferring(names: readonly Candidate[], all: readonly Candidate[], word: string): Answer {
  const fits = names.some(({ value }) => value.startsWith(word));
  return { ...NOTHING, candidates: fits ? names : [...names, ...all] };
}
