import assert from 'node:assert/strict';
import { commandModel, getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { toStandardJsonSchema } from '@valibot/to-json-schema';

export const words = (argv) => (typeof argv === 'string' ? argv.split(' ').filter(Boolean) : argv);

export const classWith = (specs, settings) => Base.with(getopt(settings)).has(specs);

export const build = (specs, argv, settings, options) =>
  classWith(specs, settings).newWithOptions({ argv: words(argv), env: {}, ...options });

/** The attributes, with any extra arguments and warnings, or the lines of the error. */
export function outcomeOf(Class, argv, options) {
  const warnings = [];
  const stderr = { write: (text) => void warnings.push(text.replace(/^warning: |\n$/g, '')) };
  return Class.newWithOptions({ argv: words(argv), env: {}, stderr, ...options }).then(
    (app) => ({
      ...app.getAttributes(),
      ...(app.extraArgv.length > 0 && { extra: app.extraArgv }),
      ...(warnings.length > 0 && { warned: warnings.join('\n') }),
    }),
    (error) => (error.name === 'UsageError' ? error.message : Promise.reject(error)),
  );
}

export const outcome = (specs, argv, settings, options) => outcomeOf(classWith(specs, settings), argv, options);

/** Each row is a command line, then its outcome or a pattern for its error, then any options of the run. */
export async function assertOutcomes(Class, rows) {
  for (const [argv, expected, options] of rows) {
    const actual = await outcomeOf(Class, argv, options);
    if (expected instanceof RegExp) assert.match(actual, expected);
    else assert.deepEqual({ argv, outcome: actual }, { argv, outcome: expected });
  }
}

export const assertRows = (specs, rows, settings) => assertOutcomes(classWith(specs, settings), rows);

export const optionsOf = (Class) => Object.fromEntries(commandModel(Class).options.map((it) => [it.label, it]));

export function assertHas(object, expected) {
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, object[key]])), expected);
}

export const described = toStandardJsonSchema;
