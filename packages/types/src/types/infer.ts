import type { CoercibleTo, InputOf, OutputOf } from '@alces/kernel';
import type { Type } from './type.js';

// Those that stand for a `Type` are conditional so that the result keeps no alias, which an author's declaration
// files could not name.

/** A member as a type of ours, which also takes and gives `Extra`. */
export type TypeFor<M, Extra = never> = [M] extends [unknown]
  ? Type<OutputOf<M> | Extra, InputOf<M> | Extra, CoercibleTo<M>>
  : never;

/** All that a member takes once its coercions are on. */
export type Loose<M> = M extends unknown ? InputOf<M> | CoercibleTo<M> : never;

/** `Whole` if any of the members has coercions. */
export type IfCoercing<Members, Whole> = [CoercibleTo<Members>] extends [never] ? never : Whole;

/** Arguments given one by one, or as one list. */
export type Listed<Item> = readonly Item[] | readonly [readonly Item[]];

/** The items of such arguments. */
export type ItemsOf<Args extends readonly unknown[]> = Args extends readonly [infer List extends readonly unknown[]]
  ? List
  : Args;

/** A list with one member for each place. */
export type TupleFor<Members extends readonly unknown[]> = Members extends unknown
  ? Type<
      { -readonly [At in keyof Members]: OutputOf<Members[At]> },
      { -readonly [At in keyof Members]: InputOf<Members[At]> },
      IfCoercing<Members[number], { -readonly [At in keyof Members]: Loose<Members[At]> }>
    >
  : never;

/** An object with one member for each key. */
export type ShapeFor<Members> = Members extends unknown
  ? Type<
      WithOptionalKeys<{ [Key in keyof Members]: OutputOf<Members[Key]> }>,
      WithOptionalKeys<{ [Key in keyof Members]: InputOf<Members[Key]> }>,
      IfCoercing<Members[keyof Members], WithOptionalKeys<{ [Key in keyof Members]: Loose<Members[Key]> }>>
    >
  : never;

/** Makes optional each key whose value may be `undefined`. */
type WithOptionalKeys<T> = Flat<
  { -readonly [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
    -readonly [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
  }
>;

/** An intersection of objects as one object. */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

/** What a subtype takes: what its guard proves, unless the parent transforms values before the guard sees them. */
export type Narrowed<Input, Output, Proven> = [Input, Output] extends [Output, Input] ? Proven : Input;
