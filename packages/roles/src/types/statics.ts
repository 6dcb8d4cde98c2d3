import type { Declared } from '@alces/kernel';

type StaticOption = 'is' | 'isa' | 'default' | 'lazy' | 'coerce' | 'documentation' | 'secret';

/** The parameter of `staticAttributes`: that of `has`, with fewer options. */
export type StaticSpecs<S> = Declared<S> &
  NoInfer<{ [K in keyof S]: { [Option in Exclude<keyof S[K], StaticOption>]: never } }>;
