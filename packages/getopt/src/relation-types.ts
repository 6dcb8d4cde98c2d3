// Has the compiler refuse a misspelt name in `implies`, `conflicts` and `requires`.
import type { AttributeName } from '@alces/kernel';
import type { CliOptions } from './settings.js';

declare module '@alces/kernel' {
  interface CheckedOptions<_Given, _Others> {
    cli: boolean | ([Relations<_Given>] extends [never] ? CliOptions : Related<_Given, _Others>);
  }
}

type Relations<Given> = keyof Given & ('implies' | 'conflicts' | 'requires');

type Related<Given, Others> = Omit<CliOptions, Relations<Given>> & {
  readonly [Key in Relations<Given>]?: Names<Given[Key], Others, Key> | undefined;
};

/** Chosen by an index and not by a condition, which would refuse a type parameter. */
type Names<Given, Others, Key> = {
  one: AttributeName<Given, Others>;
  list: { readonly [At in keyof Given]: AttributeName<Given[At], Others> };
  values: Key extends 'implies' ? { [Name in keyof Given]: Value<AttributeName<Name, Others>> } : readonly string[];
}[Given extends string ? 'one' : Given extends readonly unknown[] ? 'list' : 'values'];

type Value<Verdict> = string extends Verdict ? unknown : Verdict;
