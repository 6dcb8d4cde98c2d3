// Adding to a class, and taking from it, after it has been defined.
import { wrappingOf } from 'alces-internal/wrapping';
import type { Declaration } from '../core/declarations.js';
import type { Link } from '../core/link.js';
import { draftOf, generatorOf } from '../core/members.js';
import { findMember } from '../core/prototypes.js';
import { DefinitionError, type Site } from '../errors/errors.js';
import { showValue } from '../errors/show.js';
import { type Callable, findMethod } from './members.js';

export function addAttributes(link: Link, keys: readonly string[], options: unknown, site: Site, internal: boolean) {
  const replaced = internal ? [] : keys.map((key) => ownDeclarations(link, key));
  link.declare(Object.fromEntries(keys.map((key) => [key, options])), site, internal);
  for (const gone of replaced) withdrawMethods(link, gone, link.declarations(gone[0]?.name ?? '').slice(-1));
}

export function removeAttributes(link: Link, names: readonly string[]): void {
  const stranger = names.find((name) => ownDeclarations(link, name).length === 0);
  if (stranger !== undefined) {
    throw new DefinitionError('no-such-attribute', `${link.label} has no attribute ${showValue(stranger)} of its own`);
  }
  link.change();
  for (const name of names) {
    const own = ownDeclarations(link, name);
    for (const declaration of own) link.removed.add(declaration);
    if (own.some(({ refines }) => !refines) && !link.declarerOf(name)) withdraw(link, name);
    withdrawMethods(link, own, link.declarations(name));
  }
}

export function addMethods(link: Link, names: readonly string[], body: Callable | PropertyDescriptor): void {
  const descriptor = typeof body === 'function' ? { value: body, writable: true } : { get: body?.get, set: body?.set };
  if (!Object.values(descriptor).some((part) => typeof part === 'function')) {
    throw new DefinitionError('bad-method', `${link.label}.${names}: expected a function, got ${showValue(body)}`);
  }
  link.change(link.layout.sealing);
  for (const name of names) {
    link.plugins.noteMember(name);
    Object.defineProperty(link.Class.prototype, name, { ...descriptor, configurable: true });
  }
}

export function removeMethods(link: Link, names: readonly string[]): void {
  for (const name of names) {
    const { owner, attribute } = findMethod(link, name) ?? {};
    if (owner !== link.meta) {
      throw new DefinitionError('no-such-method', `${link.label} has no method ${showValue(name)} of its own`);
    }
    if (attribute) throw attribute.mistake('bad-method', 'a method that it generates goes only with the attribute');
  }
  link.change();
  for (const name of names) withdraw(link, name);
}

function ownDeclarations(link: Link, name: string): Declaration[] {
  return link.declarations(name).filter(({ on }) => link.owners().get(on) === link);
}

function withdrawMethods(link: Link, gone: readonly Declaration[], kept: readonly Declaration[]): void {
  const keysOf = (all: readonly Declaration[]) =>
    all.flatMap((each) => draftOf(link, each).methods.map(([key]) => key));
  for (const key of keysOf(gone)) {
    if (!keysOf(kept).includes(key) && generatorBehind(link.Class.prototype, key) === gone[0]?.name)
      withdraw(link, key);
  }
}

/** The attribute that generated a member, or the one that its modifiers wrap. */
export function generatorBehind(prototype: object, key: string): string | undefined {
  const member = findMember(prototype, key);
  const wrapping = wrappingOf(member?.descriptor);
  if (wrapping && !wrapping.original) return generatorBehind(Object.getPrototypeOf(member?.holder), key);
  return generatorOf(wrapping?.original ?? member?.descriptor);
}

/** Takes a member off the class. One on a layer is covered instead, as another class may extend that layer. */
function withdraw({ Class: { prototype }, meta }: Link, name: string): void {
  Reflect.deleteProperty(prototype, name);
  const inherited = findMember(meta.precedence[1]?.class.prototype ?? null, name);
  if (findMember(prototype, name)?.holder === inherited?.holder) return;
  Object.defineProperty(prototype, name, inherited?.descriptor ?? { writable: true, configurable: true });
}
