import { isClass, isInstance } from 'alces-internal/plain';
import { NESTED_OPTIONS } from 'alces-internal/plugins';
import { didYouMean } from 'alces-internal/problems';
import { mistake } from '../core/declarations.js';
import type { Field } from '../core/field.js';
import type { Link } from '../core/link.js';
import { claimed } from '../core/plugins.js';
import { showValue } from '../errors/show.js';

/** The kernel's own options, each with the types that it takes. An empty list takes any. */
const OPTION_TYPES: Readonly<Record<string, readonly string[]>> = {
  is: ['string'],
  isa: [],
  required: ['boolean'],
  default: [],
  builder: ['string', 'boolean'],
  lazy: ['boolean'],
  coerce: ['function', 'boolean'],
  trigger: ['function', 'string', 'boolean'],
  predicate: ['string', 'boolean'],
  clearer: ['string', 'boolean'],
  initArg: ['string', 'boolean'],
  initializer: ['function', 'string'],
  reader: ['string', 'object'],
  writer: ['string', 'object'],
  accessor: ['string', 'object'],
  handles: ['object', 'function'],
  documentation: ['string'],
  secret: ['boolean'],
};

/** Refuses options that nobody claims, and values that the kernel's own cannot take. */
export function checkOptions(link: Link, drafts: readonly Field['draft'][], excused = NESTED_OPTIONS): void {
  const { all } = link.plugins;
  const claims = claimed(all, 'claims', Object.keys(OPTION_TYPES));
  const known = [...Object.keys(OPTION_TYPES), ...claims, 'merge', ...all.flatMap((each) => each.softClaims ?? [])];
  for (const draft of drafts) {
    const { options, internal } = draft;
    const fail = (text: string, code = 'bad-option') => mistake(link, draft, code, text);
    for (const [option, value] of Object.entries(options)) {
      // A plugin's own attribute may carry options for plugins that the class might not have.
      if (!internal && !known.includes(option) && !excused.includes(option)) {
        const hint = didYouMean(option, known) ?? 'no plugin of the class claims it';
        throw fail(`unknown option ${showValue(option)} (${hint})`, 'unknown-option');
      }
      const types = Object.hasOwn(OPTION_TYPES, option) ? OPTION_TYPES[option] : undefined;
      if (value !== undefined && types?.length && !types.includes(typeof value)) {
        throw fail(`${option} must be of type ${types.join(' or ')}, not ${showValue(value)}`);
      }
    }
    const { is = 'ro', isa, initArg, merge = 'replace' } = options as Record<string, unknown>;
    const defaulted = options.default !== undefined || options.builder;
    if (is !== 'ro' && is !== 'rw') throw fail(`is must be "ro" or "rw", not ${showValue(is)}`);
    if (merge !== 'append' && merge !== 'replace' && !internal && !claims.includes('merge')) {
      throw fail(`merge must be "append" or "replace", not ${showValue(merge)}`);
    }
    if (initArg === true) throw fail('initArg must be a key or false');
    if ('isa' in options && isa === undefined)
      throw fail('isa is undefined: is it imported, and defined by now?', 'bad-isa');
    if (options.default !== undefined && options.builder) throw fail('has both a default and a builder');
    if (options.lazy && !defaulted) throw fail('is lazy, so it needs a default or a builder');
    if (options.required && initArg === false && !defaulted) {
      throw fail('is required, but has no initArg, default or builder to give it a value');
    }
    if (isInstance(options.handles, RegExp) && !isClass(isa)) {
      throw fail('a pattern in handles needs a class as isa, whose members it can match');
    }
  }
}
