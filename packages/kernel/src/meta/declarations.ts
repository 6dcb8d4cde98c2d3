import { DefinitionError, type Site } from '../errors/errors.js';
import { didYouMean, suggestion } from '../errors/problems.js';
import { showValue } from '../errors/show.js';
import type { AttributeOptions } from '../types/options.js';
import { isPlainObject } from '../values/plain.js';
import type { Meta } from './meta.js';

/** What was said about an attribute in one place. */
export interface Declaration {
  readonly name: string;
  readonly options: AttributeOptions;
  /** Written as `'+name'`. */
  readonly refines: boolean;
  readonly internal: boolean;
  /** The class or layer on which it was said. */
  readonly on: Meta;
  readonly site: Site;
  /** Once folded: the declarations that went into it, oldest first. */
  readonly parts?: readonly Declaration[];
}

export function mistake(meta: Meta, { name, site }: Pick<Declaration, 'name' | 'site'>, code: string, text: string) {
  return new DefinitionError(code, `${meta.label}.${name}: ${text}`, { site });
}

/** Folds declarations, oldest first, into one for each attribute. */
export function foldDeclarations(meta: Meta, declarations: readonly Declaration[]): Declaration[] {
  const folded = new Map<string, Declaration>();
  // A role may refine an attribute that its class declares only afterwards.
  const early = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const { name } = declaration;
    const known = folded.get(name);
    if (declaration.refines) {
      if (known) folded.set(name, refine(known, declaration));
      else early.set(name, [...(early.get(name) ?? []), declaration]);
    } else if (!declaration.internal || !known || known.internal) {
      folded.set(name, early.get(name)?.reduce(refine, declaration) ?? declaration);
      early.delete(name);
    }
  }
  for (const [orphan] of early.values()) {
    if (!orphan) continue;
    const hint = suggestion(orphan.name, folded.keys());
    throw mistake(meta, orphan, 'nothing-to-refine', `there is no such attribute to refine${hint}`);
  }
  return [...folded.values()];
}

function refine(known: Declaration, change: Declaration): Declaration {
  const options = { ...known.options };
  if ('default' in change.options) delete options.builder;
  if ('builder' in change.options) delete options.default;
  return {
    ...change,
    options: { ...options, ...change.options },
    refines: false,
    internal: known.internal,
    parts: [...(known.parts ?? [known]), change],
  };
}

/** The kernel's own options, each with the types that it takes. An empty list takes any. */
export const OPTION_TYPES: Readonly<Record<string, readonly string[]>> = {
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
  reader: ['string'],
  writer: ['string'],
  accessor: ['string'],
  handles: ['object'],
  documentation: ['string'],
  secret: ['boolean'],
};

/** Refuses options that nobody claims, and values that the kernel's own cannot take. */
export function checkOptions(meta: Meta, declaration: Declaration, claims: readonly string[]): void {
  const fail = (code: string, text: string) => mistake(meta, declaration, code, text);
  const { options } = declaration;
  for (const [option, value] of Object.entries(options)) {
    const types = Object.hasOwn(OPTION_TYPES, option) ? OPTION_TYPES[option] : undefined;
    // A plugin's own attribute may carry options for plugins that the class might not have.
    if (!types && !declaration.internal && !claims.includes(option)) {
      const hint = didYouMean(option, [...Object.keys(OPTION_TYPES), ...claims]) ?? 'no plugin of the class claims it';
      throw fail('unknown-option', `unknown option ${showValue(option)} (${hint})`);
    }
    if (value !== undefined && types?.length && !types.includes(typeof value)) {
      throw fail('bad-option', `${option} must be of type ${types.join(' or ')}, not ${showValue(value)}`);
    }
  }
  const defaulted = options.default !== undefined || options.builder;
  if (options.is !== undefined && options.is !== 'ro' && options.is !== 'rw') {
    throw fail('bad-option', `is must be "ro" or "rw", not ${showValue(options.is)}`);
  }
  if ((options.initArg as unknown) === true) throw fail('bad-option', 'initArg must be a key or false');
  if ('isa' in options && options.isa === undefined) {
    throw fail('bad-isa', 'isa is undefined: is it imported, and defined by now?');
  }
  if (options.default !== undefined && options.builder) throw fail('bad-option', 'has both a default and a builder');
  if (options.lazy && !defaulted) throw fail('bad-option', 'is lazy, so it needs a default or a builder');
  if (options.required && options.initArg === false && !defaulted) {
    throw fail('bad-option', 'is required, but has no initArg, default or builder to give it a value');
  }
}

export function toDeclaration(on: Meta, key: string, options: unknown, site: Site, internal = false): Declaration {
  const refines = key.startsWith('+');
  const name = refines ? key.slice(1) : key;
  if (!isPlainObject(options) || '~standard' in options) {
    const hint = Object(options) === options ? ' (a type goes under isa)' : '';
    throw mistake(on, { name, site }, 'bad-option', `expected an object of options, got ${showValue(options)}${hint}`);
  }
  return { name, options: { ...options }, refines, internal, on, site };
}
