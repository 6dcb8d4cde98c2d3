export { type Detection, detectScript, type ScriptSource } from './detect-script.js';
export {
  commandModel,
  type LoadOptions,
  loadCommandModel,
  type ModelOptions,
  type ModelSubject,
} from './model/build.js';
export type { Command, CommandInput, CommandOption } from './model/command.js';
export { type ArgvToken, firstArgumentOf, scanArgv } from './options/scan-argv.js';
export {
  getOptions,
  type OptionError,
  optionParser,
  type ParsedOptions,
  type ParserOptions,
} from './parser/get-options.js';
export { formatSpec, humanizeSpec, parseSpec, type Spec } from './parser/spec.js';
export type { OptionValues } from './parser/values.js';
export { getopt } from './plugin.js';
export type { CliOptions, GetoptMembers, GetoptSettings, Suggestion } from './settings.js';
