import { DefinitionError } from '@alces/kernel';
import { lazyRule } from '../builtin/lazy.js';
import { isPlainObject } from '../core/container.js';
import { badArgument } from '../core/problems.js';
import { ruleOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { Combined, DefinedTypes, Definitions, TypeLibrary } from '../types/library.js';
import type { Member, Type } from '../types/type.js';

export class Library {
  readonly name: string;
  readonly types: Record<string, Type> = Object.create(null);
  /** As they were given, so that a class's name stands for the class itself. */
  readonly members = new Map<string, Member>();
  readonly #awaited = new Set<string>();

  constructor(name: string) {
    this.name = checkName(name);
  }

  declare(...names: string[]): this {
    for (const name of names.map(checkName)) {
      if (this.members.has(name)) continue;
      this.#set(name, typeFrom(lazyRule(name, () => this.#definitionOf(name))));
      this.#awaited.add(name);
    }
    return this;
  }

  define(members: Definitions): this {
    if (!isPlainObject(members)) throw badArgument(`the library ${this.name}`, 'an object of types', members);
    for (const [name, member] of Object.entries(members)) {
      if (this.members.has(checkName(name)) && !this.#awaited.has(name)) {
        throw new DefinitionError('duplicate-type', `${this.name}.${name} is defined already`);
      }
      this.#set(name, member);
      this.#awaited.delete(name);
    }
    return this;
  }

  #set(name: string, member: Member): void {
    const rule = ruleOf(member);
    this.types[name] = rule === (member as Type)['~alces'] ? (member as Type) : typeFrom(rule);
    this.members.set(name, member);
  }

  #definitionOf(name: string): Type | undefined {
    if (!this.#awaited.has(name)) return this.types[name];
    throw new DefinitionError('undefined-type', `${this.name}.${name} is declared, but is used before it is defined`);
  }
}

/** Only a word can be written in a type name. */
function checkName(name: unknown): string {
  if (typeof name === 'string' && /^[^[\]|.\s]+$/.test(name)) return name;
  throw badArgument('a type library', 'names with no space, dot, bar or bracket', name);
}

/** Goes by shape, since a library may come from another copy of this package. */
export function checkLibrary(taker: string, library: unknown): Library {
  if ((library as Library | undefined)?.members instanceof Map) return library as Library;
  throw badArgument(taker, 'libraries made by typeLibrary()', library);
}

/** A new library, with these types, schemas, check functions or classes in it. */
export function typeLibrary<Members extends Definitions = Record<never, never>>(
  name: string,
  members: Members = {} as Members,
): TypeLibrary<DefinedTypes<Members>> {
  return new Library(name).define(members) as never;
}

/** A new library with the names that these have now. Where two share a name, the later one wins. */
export function combineLibraries<Libraries extends readonly TypeLibrary[]>(
  name: string,
  ...libraries: Libraries
): TypeLibrary<Combined<Libraries>> {
  const members = libraries.flatMap((library) => [...checkLibrary('combineLibraries()', library).members]);
  return typeLibrary(name, Object.fromEntries(members)) as never;
}

/** A new library with the names that this one has now, each for what `wrap` makes of its type. */
export function wrapLibrary<Types>(
  name: string,
  library: TypeLibrary<Types>,
  wrap: (type: Type, name: keyof Types & string) => Member,
): TypeLibrary<Types> {
  const { types } = checkLibrary('wrapLibrary()', library);
  if (typeof wrap !== 'function') throw badArgument('wrapLibrary()', 'a function last', wrap);
  const wrapped = Object.entries(types).map(([key, type]) => [key, wrap(type, key as keyof Types & string)]);
  return typeLibrary(name, Object.fromEntries(wrapped)) as never;
}
