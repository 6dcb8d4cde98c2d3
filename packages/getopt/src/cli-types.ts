// Has the compiler check the parts of `cli` that depend on the class: other attributes' names, and this one's values.
import type { AttributeName } from '@alces/kernel';
import type { CliOptions } from './settings.js';

declare module '@alces/kernel' {
  interface CheckedOptions<_Given, _Others, _Value> {
    cli: boolean | ([Dependent<_Given>] extends [never] ? CliOptions : Checked<_Given, _Others, _Value>);
  }
}

type Dependent<Given> = keyof Given & ('implies' | 'conflicts' | 'requires' | 'bare' | 'shortcuts');

type Checked<Given, Others, Value> = Omit<CliOptions, Dependent<Given>> & {
  readonly [Key in Dependent<Given>]?:
    | (Key extends 'bare'
        ? Fitting<Given[Key], Value>
        : Key extends 'shortcuts'
          ? Readonly<Record<string, Fitting<ValuesOf<Given[Key]>, Value> | undefined>>
          : Names<Given[Key], Others, Key>)
    | undefined;
};

type ValuesOf<Shortcuts> = NonNullable<Shortcuts>[keyof NonNullable<Shortcuts>];

/** What comes from a variable of the type `CliOptions` is unknown, and is left to the check at run time. */
type Fitting<Given, Value> = unknown extends Given ? unknown : Frozen<Value>;

/** Literals in a spec are inferred read-only. */
type Frozen<T> = T extends object ? T | { readonly [Key in keyof T]: Frozen<T[Key]> } : T;

/** Chosen by an index and not by a condition, which would refuse a type parameter. */
type Names<Given, Others, Key> = {
  one: AttributeName<Given, Others>;
  list: { readonly [At in keyof Given]: AttributeName<Given[At], Others> };
  values: Key extends 'implies' ? { [Name in keyof Given]: Implied<AttributeName<Name, Others>> } : readonly string[];
}[Given extends string ? 'one' : Given extends readonly unknown[] ? 'list' : 'values'];

type Implied<Verdict> = string extends Verdict ? unknown : Verdict;
