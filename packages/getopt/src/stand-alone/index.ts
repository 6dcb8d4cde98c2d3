// The functions that work without a class. A program that has one loads none of them.
import { once } from '../once.js';
import type { Spec } from '../parser/spec.js';
import type { Detection, ScriptSource } from './detect-script.js';
import type { ParsedOptions, ParserOptions } from './option-parser.js';
import type { OptionValues } from './values.js';

const perl = once(() => require('./perl.js') as typeof import('./perl.js'));

/** Parses a command line as Perl's Getopt::Long does. It goes on after an error, and changes no argument. */
export function getOptions<const Specs extends readonly string[]>(
  specs: Specs,
  options: ParserOptions & { readonly argv?: readonly string[] | undefined } = {},
): ParsedOptions<OptionValues<Specs>> {
  return optionParser(specs, options)(options.argv ?? process.argv.slice(2));
}

/** `getOptions` with the specs read once, for many command lines. */
export function optionParser<const Specs extends readonly string[]>(
  specs: Specs,
  options: ParserOptions = {},
): (argv: readonly string[]) => ParsedOptions<OptionValues<Specs>> {
  return perl().optionParser(specs, options);
}

/** Tells, without running it, whether a file or a text is a script that uses Getopt::Long or Alces, or why not. */
export function detectScript(source: ScriptSource): Detection {
  return perl().detectScript(source);
}

/** A spec as help shows it: `help|h` is `--help, -h`, `debug!` is `--(no)debug`, and `size:i` is `--size[=i]`. */
export function humanizeSpec(text: string): string {
  return perl().humanizeSpec(text);
}

export function parseSpec(text: string): Spec {
  return perl().parseSpec(text);
}

/** The inverse of `parseSpec`. */
export function formatSpec(spec: Spec): string {
  return perl().formatSpec(spec);
}
