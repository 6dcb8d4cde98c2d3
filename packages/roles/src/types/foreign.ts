import type { AlcesClass, Base, StandardSchema } from '@alces/kernel';

type Foreign = abstract new (...args: never) => object;

/** The type of `baseOn`. */
export interface BaseOn {
  <Class extends Foreign & (abstract new () => object)>(
    Foreign: Class,
  ): RootOn<Class, InstanceType<Class> extends Error ? { message?: string; cause?: unknown } : unknown>;
  <Class extends Foreign, Args extends object = Record<string, unknown>>(
    Foreign: Class,
    toArgs: (args: Args) => Readonly<ConstructorParameters<Class>>,
  ): RootOn<Class, string extends keyof Args ? unknown : Args>;
}

/** Conditional, so that the result keeps no alias, which an author's declaration files could not name. */
type RootOn<Class extends Foreign, Args> = Class extends unknown
  ? AlcesClass<Base & InstanceType<Class>, [keyof Args] extends [never] ? unknown : TableFor<Args>> &
      Omit<Class, keyof AlcesClass>
  : never;

/** The keys that `toArgs` takes, written as attributes, which is how the constructor's type is worked out. */
type TableFor<Args> = Args extends unknown
  ? {
      [Key in keyof Args]-?: {
        isa: StandardSchema<Args[Key]>;
        required: undefined extends Args[Key] ? false : true;
      };
    }
  : never;
