// Finds a command's name behind options that only a command knows, as in `ship --env prod deploy`.
import { type GetoptSettings, scanArgv } from '@alces/getopt';
import type { Child, Meta } from '@alces/kernel';
import type { Line } from 'alces-internal/commands';
import { hasOwnRun, pluginOf } from './family.js';
import { firstArgumentIn } from './first-argument.js';
import type { Registry } from './registry.js';

/**
 * Where the command's name stands, when the word at `at` may be the value of the option before it. -1 gives the whole
 * line to the default command. Only that one, and those that the line names, are loaded.
 */
export async function lookAhead({ byWord, settings, meta, above }: Registry, line: Line, at: number): Promise<number> {
  const { argv, env } = line;
  const fallback = byWord.get(settings.defaultCommand ?? '');
  const ofDefault = fallback ? firstArgumentIn(await enter(line, fallback)) : at;
  if (ofDefault < 0) return -1;
  if (argv[at - 1] === '--' || (hasOwnRun(meta, above) && passesThrough(meta))) return at;

  const readingOf = async (index: number) => {
    const child = byWord.get(argv[index] as string);
    return child && descend(line, child, index);
  };
  const named = await readingOf(at);
  const knowsOption =
    named !== undefined &&
    (passesThrough(named.lineage.at(-1) as Meta) || scanArgv(named.lineage, argv.slice(at - 1, at), env).length > 0);
  // A command that is named first runs, unless there is one that takes its name for a value.
  if (named && firstArgumentIn(named) === at && (knowsOption || ofDefault === at)) return at;

  for (let index = at + 1; index < argv.length && argv[index] !== '--'; index++) {
    const later = await readingOf(index);
    if (later && firstArgumentIn(later) === index) return index;
  }
  return knowsOption ? at : ofDefault;
}

const enter = async (line: Line, child: Child): Promise<Line> => ({
  ...line,
  lineage: [...line.lineage, (await child.load()).meta],
});

/** The line as the deepest command reads it that the words after `index` name below `child`. */
async function descend(line: Line, child: Child, index: number): Promise<Line> {
  const below = await enter(line, child);
  const { children } = (below.lineage.at(-1) as Meta).describe();
  for (const [next, word] of line.argv.entries()) {
    const found = next > index && children.find(({ name, aliases }) => name === word || aliases.includes(word));
    if (found) return descend(below, found, next);
  }
  return below;
}

function passesThrough(meta: Meta): boolean {
  const { config = [] } = (pluginOf(meta, 'getopt')?.settings ?? {}) as GetoptSettings;
  return config.some((word) => /^pass_?through$/i.test(word));
}
