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
  const word = words.at(-1) ?? '';
  const { place, argv } = await new Place(root).follow(words.slice(0, -1));
  const before = place.argumentsIn(argv).map(({ text }) => text);
  const runner = (await place.defaultFor(argv)) ?? place;
  const command = await runner.model();
  const namesNoCommand = runner.hasCommands && before.length > 0;
  if (namesNoCommand && command.parameters.length === 0) return NOTHING;

  const readerOf = (last: string) => runner.scan([...argv, last + CURSOR]).find(({ text }) => text?.endsWith(CURSOR));
  const reader = readerOf(word);
  if (reader?.kind === 'option') {
    const option = command.options.find(({ label }) => label === reader.label) as CommandInput;
    return optionValues(runner, option, { word, text: reader.text?.slice(0, -1) ?? '' }, root.io);
  }
  const answer = reader && (await argumentValues(place, before, word, root.io));
  // Where no argument is wanted, an option may still be, unless the options have ended.
  return answer ?? (!reader || (word === '' && !readerOf('--')) ? optionNames(command.options, word) : NOTHING);
}

async function optionValues(place: Place, option: CommandInput, typed: { word: string; text: string }, io: Io) {
  // A letter with nothing after it is a whole option, whose value reads better in a word of its own.
  if (typed.text === '' && /[^=]$/.test(typed.word)) return { ...NOTHING, candidates: [{ value: typed.word }] };
  const owner = place.lineage.findLast((meta) =>
    scanArgv([meta], [option.label]).some((token) => token.kind === 'option' && token.label === option.label),
  );
  return valuesOf(option, owner?.findAttribute(option.attribute), typed, io);
}

/** `undefined` when neither a command nor a parameter can follow the arguments `before`. */
async function argumentValues(place: Place, before: readonly string[], word: string, io: Io) {
  const command = await place.model();
  if (place.parent && isHelp(command)) {
    const topic = await place.parent.follow(before);
    return commandNames(topic.argv.length === 0 ? await topic.place.commands() : [], word);
  }
  const answers = await Promise.all(
    parametersAt(command.parameters, before.length).map((taker) =>
      taker.hidden ? NOTHING : valuesOf(taker, place.meta.findAttribute(taker.attribute), { word, text: word }, io),
    ),
  );
  if (place.hasCommands && before.length === 0) answers.unshift(commandNames(await place.commands(), word));
  return answers.length > 0 ? merged(answers) : undefined;
}

const isHelp = ({ name, parameters: [first] }: Command) => name === 'help' && first?.label === '<command>';

/** The parameters that could get the argument at an index. After a list, that depends on how many more will come. */
function parametersAt(parameters: readonly CommandInput[], index: number): CommandInput[] {
  const list = parameters.findIndex(({ collects }) => collects);
  return parameters.slice(list >= 0 && list < index ? list : index, index + 1);
}
