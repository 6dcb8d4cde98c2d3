import type { DescribedSchema } from '@alces/kernel';
import { jsonSchemaFor } from '@alces/kernel';
import type { Type } from '../types/type.js';
import { convert, passes } from './ask.js';
import { discreet } from './discreet.js';
import { late } from './late.js';
import { attempt, unwrap } from './problems.js';
import { derive, type Rule, ruleOf } from './rule.js';

interface Coercion {
  readonly from: Rule;
  readonly via: (value: never) => unknown;
}

/** The public face of a rule. Its methods are bound, so that `list.filter(Int.is)` works. */
class TypeConstraint {
  // Named by hand, since a minifier renames classes.
  static readonly name = 'Type';
  declare readonly name: string;
  declare readonly '~alces': Rule;
  declare readonly '~standard': DescribedSchema['~standard'];
  declare readonly is: (value: unknown) => boolean;
  declare readonly assert: (value: unknown) => unknown;
  declare readonly to: (value: unknown) => unknown;
  readonly #base: Rule;
  readonly #coercions: readonly Coercion[];

  /** `base` is the rule before any `coerceFrom`. */
  constructor(rule: Rule, base = rule, coercions: readonly Coercion[] = []) {
    const { name, check } = rule;
    const jsonSchema = (options?: { target: string }) => jsonSchemaFor(options?.target, rule.jsonSchema() ?? {});
    this.name = name;
    this['~alces'] = rule;
    this['~standard'] = {
      version: 1,
      vendor: 'alces',
      validate: check,
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    };
    this.is = (value) => passes(rule, value);
    this.assert = (value) => unwrap(check(value), name);
    this.to = (value) => this.assert(unwrap(convert(rule, value), name));
    this.#base = base;
    this.#coercions = coercions;
  }

  coerceFrom(from: unknown, via: Coercion['via']): TypeConstraint {
    if (typeof via !== 'function') throw late().notTaken('coerceFrom', via);
    const base = this.#base;
    const coercions = [...this.#coercions, { from: ruleOf(from), via }];
    const coercing = derive(this['~alces'], { convert: (value) => applyCoercions(base, coercions, value) });
    return new TypeConstraint(coercing, base, coercions);
  }
}

/** The first coercion that fits goes first, then the base's own: text may be split, and then each piece read. */
function applyCoercions(base: Rule, coercions: readonly Coercion[], value: unknown) {
  if (passes(base, value)) return { value };
  for (const { from, via } of coercions) {
    const source = from.check(value);
    if (source.issues) continue;
    const made = attempt('a coercion', via, source.value);
    return made.issues ? discreet(base, value, made) : convert(base, made.value);
  }
  return convert(base, value);
}

/** The caller says which static type the rule stands for. */
export function typeFrom<T extends Type<unknown, unknown, unknown>>(rule: Rule): T {
  return new TypeConstraint(rule) as unknown as T;
}
