import { type AnyClass, DefinitionError, showValue, suggestion } from '@alces/kernel';
import { findMember, findModifiable, keysOf, STATIC } from '../members.js';
import { checkNames, unexpected } from '../mistakes.js';
import type { Modify } from '../types/modifiers.js';
import type { Body } from './chain.js';
import { type Modifier, modify } from './wrap.js';

/** Runs a function ahead of each call of a method, or each read and write of an attribute. */
export const before: Modify<'before'> = (Class, names, body) => add('before', Class, names, body);

/** Runs a function in place of a member. Its first argument calls the member. */
export const around: Modify<'around'> = (Class, names, body) => add('around', Class, names, body);

/** Runs a function when a member has returned, or when the promise that a method returned is fulfilled. */
export const after: Modify<'after'> = (Class, names, body) => add('after', Class, names, body);

function add(kind: Modifier['kind'], Class: AnyClass, names: unknown, body: unknown): void {
  if (typeof Class?.meta?.addMethod !== 'function') throw unexpected(`${kind}()`, 'a class that extends Base', Class);
  const { meta } = Class;
  const place = `${kind}(${meta.label})`;
  const keys = [names].flat();
  checkNames(place, keys);
  if (typeof body !== 'function') throw unexpected(place, 'a function', body);
  for (const key of keys) {
    const member = findModifiable(meta, key);
    if (member && (!('value' in member) || typeof member.value === 'function')) continue;
    const meant = findMember(meta, STATIC + key) ? STATIC + key : key;
    const hint = member
      ? ''
      : suggestion(
          meant,
          keysOf(meta).filter((known) => findMember(meta, known)),
        );
    throw new DefinitionError('no-such-member', `${place}: there is no method or attribute ${showValue(key)}${hint}`);
  }
  for (const key of new Set(keys)) modify(meta, key, { kind, body: body as Body }, 'fromClass');
}
