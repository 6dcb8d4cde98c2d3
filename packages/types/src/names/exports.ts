// What authors call. The work is done in a chunk, which a program without names or libraries never loads.
import type { AttributeDraft, Meta, Plugin } from '@alces/kernel';
import { late } from '../core/late.js';
import type { Combined, DefinedTypes, Definitions, TypeLibrary } from '../types/library.js';
import type { Member, Type } from '../types/type.js';
import { kit } from './kit.js';

/** A new library, with these types, schemas, check functions or classes in it. */
export function typeLibrary<Members extends Definitions = Record<never, never>>(
  name: string,
  members: Members = {} as Members,
): TypeLibrary<DefinedTypes<Members>> {
  return new (late().Library)(kit(), name).define(members) as never;
}

/** A new library with the names that these have now. Where two share a name, the later one wins. */
export function combineLibraries<Libraries extends readonly TypeLibrary[]>(
  name: string,
  ...libraries: Libraries
): TypeLibrary<Combined<Libraries>> {
  return late().combine(kit(), name, libraries) as never;
}

/** A new library with the names that this one has now, each for what `wrap` makes of its type. */
export function wrapLibrary<Types>(
  name: string,
  library: TypeLibrary<Types>,
  wrap: (type: Type, name: keyof Types & string) => Member,
): TypeLibrary<Types> {
  return late().wrap(kit(), name, library, wrap) as never;
}

/** Lets `isa` be a type name: a built-in one, one from these libraries, or the class's own. */
export function types(...libraries: readonly TypeLibrary[]): Plugin {
  return {
    name: 'types',
    settings: libraries.map((library) => late().checkLibrary('types()', library)),
    // Early, so that other plugins see the type and not its name.
    apply: (meta) => meta.hooks.attribute.tap({ name: 'types', stage: -100 }, (draft) => resolveName(meta, draft)),
  };
}

function resolveName(meta: Meta, draft: AttributeDraft): void {
  const { isa } = draft.options;
  if (typeof isa === 'string') draft.options.isa = late().resolveIsa(kit(), meta, draft, isa);
}
