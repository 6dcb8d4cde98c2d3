import type { Constraint, DescribedSchema, InputOf, Isa, OutputOf } from '@alces/kernel';

/** What a type can be built from: any `isa` but a name, which only a class's plugin can resolve. */
export type Member = Exclude<Isa, string>;

/** A type that takes `Input`, gives `Output`, and with its coercions also takes `Coercible`. */
export interface Type<Output = unknown, Input = Output, Coercible = never> extends DescribedSchema<Input, Output> {
  readonly name: string;
  readonly '~alces': Constraint;
  /** Exists in types only. */
  readonly '~coerces'?: Coercible;

  /** Whether the value passes as it is. */
  is(value: unknown): value is Input;
  /** Returns the checked value, or throws a `ValidationError`. */
  assert(value: unknown): Output;
  /** Coerces the value if it does not pass, then asserts it. */
  to(value: unknown): Output;
  /** A new type that also turns values of `from` into its own. */
  coerceFrom<From extends Member>(
    from: From,
    via: (value: OutputOf<From>) => unknown,
  ): Type<Output, Input, Coercible | InputOf<From>>;
}
