import type { AnyClass } from '@alces/kernel';

export type Kind = 'before' | 'around' | 'after';

/** The type of `before`, `around` and `after`. */
export type Modify<K extends Kind> = <Class extends AnyClass, const Name extends KeyOf<Class>>(
  Class: Class,
  names: Name | readonly Name[],
  body: NoInfer<ModifierOf<K, SelfAt<Class, Name>, MemberAt<Class, Name>>>,
) => void;

/** A role's modifiers of one kind. A member that only the class has is taken for a method of unknown type. */
export type Modifiers<K extends Kind, Names extends string, Self, Table> = {
  readonly [Name in Names]: ModifierOf<
    K,
    NoInfer<Self>,
    Name extends keyof Self
      ? CallOf<Self[Name], Name, Table>
      : Name extends keyof Common
        ? Common[Name]
        : (...args: unknown[]) => unknown
  >;
};

/** The methods that every object has, and that one may want to change. */
interface Common {
  toString(): string;
  toLocaleString(): string;
  valueOf(): unknown;
}

/** The names of members, without those that exist in types only. */
type Named<T> = Exclude<keyof T & string, `~${string}`>;

/** The names that a class can have modified. */
type KeyOf<Class extends AnyClass> =
  Named<Class['prototype']> | keyof Common | `static ${Exclude<Named<Class>, 'prototype'>}`;

type SelfAt<Class extends AnyClass, Name> = Name extends `static ${string}` ? Class : Class['prototype'];

type MemberAt<Class extends AnyClass, Name> = Name extends `static ${infer Bare extends keyof Class & string}`
  ? CallOf<Class[Bare], Bare, unknown>
  : Name extends keyof Class['prototype']
    ? CallOf<Class['prototype'][Name], Name, Class['~attributes']>
    : Common[Name & keyof Common];

/** A member as a function. An attribute takes no argument for a read, and one for a write. */
type CallOf<Member, Name, Table> = [Name extends keyof Table ? unknown : Member] extends [(...args: never) => void]
  ? Member
  : (value?: Member) => Member;

/** Leaves the result alone: that of a role's method may depend on the role, which is still being inferred. */
type ArgsOf<Call> = Call extends (...args: infer Args) => void ? Args : never;

type ResultOf<Call> = Call extends (...args: never) => infer Result ? Result : never;

type ModifierOf<K extends Kind, Self, Call> = K extends 'around'
  ? (this: Self, next: (...args: ArgsOf<Call>) => ResultOf<Call>, ...args: ArgsOf<Call>) => ResultOf<Call>
  : (this: Self, ...args: ArgsOf<Call>) => unknown;
