import { type Command, type CommandInput, scanArgv } from '@alces/getopt';
import type { Invocation, Io } from '@alces/kernel';
import { type Answer, merged, NOTHING } from './answer.js';
import { commandNames, optionNames } from './names.js';
import { Place } from './place.js';
import { valuesOf } from './values.js';

/** Marks the cursor, so that the real parser shows who would get the word there. No argument can contain it. */
const CURSOR = '\0';

/** What could stand in place of the last of the words. */
export async function answerFor(root: Invocation, words: readonly string[]): Promise<Answer> {
  const { io } = root;
  const word = words.at(-1) ?? '';
  const argv = words.slice(0, -1);
  const place = await follow(new Place(root), argv);
  if (!place) return NOTHING;

  const readerOf = (last: string) => place.scan([...argv, last + CURSOR]).find(({ text }) => text?.endsWith(CURSOR));
  const command = await place.model();
  const reader = readerOf(word);
  if (!reader) return optionNames(command.options, word);
  if (reader.kind === 'option') {
    const option = command.options.find(({ label }) => label === reader.label) as CommandInput;
    return optionValues(place, option, { word, text: reader.text?.slice(0, -1) ?? '' }, io);
  }
  if (place.hasCommands) return commandNames(await place.commands(), word);

  const before = place.argumentsIn(argv).map(({ text }) => text);
  if (place.parent && takesCommandNames(command)) {
    const topic = await follow(place.parent, before);
    return commandNames(topic?.hasCommands ? await topic.commands() : [], word);
  }
  const takers = parametersAt(command.parameters, before.length);
  // Where no argument is wanted, an option may still be, unless the options have ended.
  if (takers.length === 0 && word === '' && !readerOf('--')) return optionNames(command.options, word);
  const answers = takers
    .filter(({ hidden }) => !hidden)
    .map((taker) => valuesOf(taker, place.meta.findAttribute(taker.attribute), { word, text: word }, io));
  return merged(await Promise.all(answers));
}

/** Goes to the command that `argv` names, and takes the names out of it. */
async function follow(place: Place, argv: string[]): Promise<Place | undefined> {
  const [first] = place.hasCommands ? place.argumentsIn(argv) : [];
  if (!first) return place;
  argv.splice(first.index, 1);
  const next = await place.enter(first.text);
  return next && follow(next, argv);
}

async function optionValues(place: Place, option: CommandInput, typed: { word: string; text: string }, io: Io) {
  // A letter with nothing after it is a whole option, whose value reads better in a word of its own.
  if (typed.text === '' && /[^=]$/.test(typed.word)) return { ...NOTHING, candidates: [{ value: typed.word }] };
  const owner = place.lineage.findLast((meta) =>
    scanArgv([meta], [option.label]).some((token) => token.kind === 'option' && token.label === option.label),
  );
  return valuesOf(option, owner?.findAttribute(option.attribute), typed, io);
}

function takesCommandNames({ name, parameters: [first] }: Command): boolean {
  return name === 'help' && first?.collects === 'list' && !(first.choices || first.completes || first.format);
}

/** The parameters that could get the argument at an index. After a list, that depends on how many more will come. */
function parametersAt(parameters: readonly CommandInput[], index: number): CommandInput[] {
  const list = parameters.findIndex(({ collects }) => collects);
  return parameters.slice(list >= 0 && list < index ? list : index, index + 1);
}
