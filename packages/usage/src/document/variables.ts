// Most variables are named by one rule, which is told once. Only the exceptions are tagged.
import type { Command, CommandInput, CommandOption } from '@alces/getopt';
import { type Note, phrase } from '@alces/kernel';
import { type Tag, variableTags } from './tags.js';

export interface Variables {
  /** Absent when none of the inputs follows it. */
  readonly rule: Note | undefined;
  tagsFor(input: CommandInput & Partial<CommandOption>): Tag[];
}

/** `inputs` are those that the page describes. */
export function variablesOf({ notes }: Command, inputs: readonly CommandInput[], compact?: boolean): Variables {
  const all = notes.filter(({ topic }) => topic === 'environment');
  const usual = new Set(all.filter((note) => note.usual).map(({ term }) => term));
  const followed = inputs.some(({ variables }) => variables.some((name) => usual.has(name)));
  const rule = followed ? all.find((note) => note.rule) : undefined;
  return {
    rule,
    tagsFor({ variables, longs, builtIn, shortcutOf }) {
      if (variables.length > 0)
        return rule && variables.every((name) => usual.has(name)) ? [] : variableTags(variables);
      const isException = compact && rule && longs && !builtIn && !shortcutOf;
      return isException ? [{ text: phrase('help.tag.no-env', 'no env') }] : [];
    },
  };
}
