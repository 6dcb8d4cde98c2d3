import type { Flat, TypeFor } from './infer.js';
import type { Member, Type } from './type.js';

/** Types by name. The names belong to the library alone. */
export interface TypeLibrary<Types = unknown> {
  readonly name: string;
  readonly types: Types;
  /** Makes names usable before they are defined. `Values` gives their static types. Returns this library. */
  declare<Values>(...names: (keyof Values & string)[]): TypeLibrary<Merged<Types, DeclaredTypes<Values>>>;
  /** Adds types, schemas, check functions or classes. Returns this library. */
  define<Members extends Definitions>(members: Members): TypeLibrary<Merged<Types, DefinedTypes<Members>>>;
}

export type Definitions = Readonly<Record<string, Member>>;

/** Each member as a type of ours. */
export type DefinedTypes<Members> = { readonly [Name in keyof Members]: TypeFor<Members[Name]> };

/** A name that is declared with no static type stands for `unknown`. */
type DeclaredTypes<Values> = {
  readonly [Name in keyof Values]: Type<unknown extends Values[Name] ? unknown : Values[Name]>;
};

/** The types of both, and those of `Later` where both have a name. */
type Merged<Earlier, Later> = Flat<Omit<Earlier, keyof Later> & Later>;

/** The types of several libraries together. */
export type Combined<Libraries> = Libraries extends readonly [...infer Earlier, { readonly types: infer Last }]
  ? Merged<Combined<Earlier>, Last>
  : unknown;
