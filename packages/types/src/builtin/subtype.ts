import { type Checked, type CoercibleTo, DefinitionError, type InputOf, type OutputOf, showValue } from '@alces/kernel';
import { isPlainObject } from '../core/container.js';
import { attempt, badArgument, didYouMean, mismatch } from '../core/problems.js';
import { derive, type Rule, ruleOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { Narrowed } from '../types/infer.js';
import type { Member, Type } from '../types/type.js';
import { Any } from './primitives.js';

interface SubtypeOptions<Parent, Value, Proven extends Value> {
  /** The type to narrow. The default is `Any`. */
  as?: Parent;
  /** Gets only values that have passed the parent. A type guard narrows the static type too. */
  where?: ((value: Value) => value is Proven) | ((value: Value) => unknown);
  /** What to say when `where` refuses a value, or without `where`, when the parent does. */
  message?: string | ((value: Value) => string);
}

const OPTIONS = ['as', 'where', 'message'];

/** A named type that takes some of its parent's values, and has its parent's coercions and description. */
export function subtype<Parent extends Member = Type, Proven extends OutputOf<Parent> = OutputOf<Parent>>(
  name: string,
  options: SubtypeOptions<Parent, OutputOf<Parent>, Proven>,
): Type<Proven, Narrowed<InputOf<Parent>, OutputOf<Parent>, Proven>, CoercibleTo<Parent>> {
  checkArguments(name, options);
  const { where, message } = options;
  const parent = ruleOf('as' in options ? options.as : Any);

  function refusal(expected: string, value: unknown): Checked {
    const problem = mismatch(expected, value);
    const said = typeof message === 'function' ? attempt('a message', message, value) : { value: message };
    return said.issues ? said : { issues: [{ ...problem, message: String(said.value ?? problem.message) }] };
  }

  function check(value: unknown): Checked {
    const passed = parent.check(value);
    if (!where) return passed.issues && message ? refusal(parent.expected, value) : passed;
    if (passed.issues) return passed;
    const verdict = attempt(`the where of ${name}`, where, passed.value);
    if (verdict.issues) return verdict;
    return verdict.value ? passed : refusal(`a valid ${name}`, passed.value);
  }

  const describe: Rule['describe'] = (place) => ({ ...parent.describe(place), title: name });
  return typeFrom(derive(parent, { name, check, describe, ...(where && { quick: undefined, memberwise: false }) }));
}

function checkArguments(name: unknown, options: unknown): void {
  if (typeof name !== 'string' || name === '') throw badArgument('subtype()', 'a name first', name);
  const taker = `subtype ${name}`;
  if (!isPlainObject(options)) throw badArgument(taker, 'an object with as, where and message', options);
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, OPTIONS) ?? 'it takes as, where and message';
    throw new DefinitionError('unknown-option', `${taker}: unknown option ${showValue(unknown)} (${hint})`);
  }
  const { where, message = '' } = options;
  if (where !== undefined && typeof where !== 'function') throw badArgument(taker, 'a function as where', where);
  if (typeof message !== 'string' && typeof message !== 'function') {
    throw badArgument(taker, 'a string or a function as message', message);
  }
}
