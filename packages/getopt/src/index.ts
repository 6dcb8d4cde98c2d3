import { inspecting } from './chunks.js';
import type { Detection, ScriptSource } from './detect-script.js';

export type { Detection, ScriptSource } from './detect-script.js';
export type { Command, CommandInput, CommandOption } from './model/command.js';
export {
  commandModel,
  type LoadOptions,
  loadCommandModel,
  type ModelOptions,
  type ModelSubject,
} from './model/index.js';
export { valuesInArgv } from './options/read-argv.js';
export { type ArgvToken, firstArgumentOf, scanArgv } from './options/scan-argv.js';
export {
  getOptions,
  type OptionError,
  optionParser,
  type ParsedOptions,
  type ParserOptions,
} from './parser/get-options.js';
export { formatSpec, parseSpec, type Spec } from './parser/spec.js';
export type { OptionValues } from './parser/values.js';
export { getopt } from './plugin.js';
export type {} from './relation-types.js';
export { responseFiles } from './response-files/plugin.js';
export type { CliOptions, GetoptMembers, GetoptSettings, Suggestion } from './settings.js';

/** Tells, without running it, whether a file or a text is a script that uses Getopt::Long or Alces, or why not. */
export function detectScript(source: ScriptSource): Detection {
  return inspecting().detectScript(source);
}

/** A spec as help shows it: `help|h` is `--help, -h`, `debug!` is `--(no)debug`, and `size:i` is `--size[=i]`. */
export function humanizeSpec(text: string): string {
  return inspecting().humanizeSpec(text);
}
