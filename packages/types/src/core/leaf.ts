import type { JsonSchema } from '@alces/kernel';
import type { Type } from '../types/type.js';
import { refuse, type Text } from './problems.js';
import { type Rule, rule, type Step } from './rule.js';
import { TypeConstraint } from './type.js';

interface Leaf {
  readonly expected: Text;
  /** The whole of the check. */
  readonly quick: (value: unknown) => boolean;
  /** Adds to the parent's. */
  readonly schema?: () => JsonSchema;
  readonly parent?: Type<unknown>;
  readonly convert?: Step;
  /** A better refusal than the plain one, for some values. */
  readonly explain?: (value: unknown) => ReturnType<Step> | undefined;
}

/** A type that has no members and runs none of an author's code. */
export function leaf<Value, Coercible = never>(name: string, parts: Leaf): Type<Value, Value, Coercible> {
  const { expected, quick, schema, convert, explain } = parts;
  const parent = parts.parent?.['~alces'] as Rule | undefined;
  return new TypeConstraint(
    rule({
      name,
      quick,
      parent,
      convert,
      phrase: expected,
      test: quick,
      check: (value) => (quick(value) ? { value } : (explain?.(value) ?? refuse(expected, value))),
      describe: (place) => schema && { ...parent?.describe(place), ...schema() },
    }),
  ) as never;
}
