import { badArgument, refuse } from '../core/problems.js';
import { rule } from '../core/rule.js';
import { typeFrom } from '../core/type.js';
import type { Type } from '../types/type.js';

/** An instance of the class. Unlike an Alces class given as it is, this never builds one from a plain object. */
export function InstanceOf<Instance>(Class: abstract new (...args: never) => Instance): Type<Instance> {
  if (typeof Class !== 'function' || !Class.prototype) throw badArgument('InstanceOf()', 'a class', Class);
  const expected = `an instance of ${Class.name || 'its class'}`;
  const isInstance = (value: unknown) => value instanceof Class;
  return typeFrom(
    rule({
      name: `InstanceOf(${Class.name})`,
      expected,
      check: (value) => (isInstance(value) ? { value } : refuse(expected, value)),
      quick: Class[Symbol.hasInstance] === Function[Symbol.hasInstance] ? isInstance : undefined,
      describe: () => undefined,
    }),
  );
}
