import { Base } from '@alces/kernel';

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

// One stand-in for each error, so that Node notices a circle of causes.
const standIns = new WeakMap<object, Error>();

/** What Node prints in place of an error with attributes: an ordinary one, with its stack and without its secrets. */
export function inspectError(this: Error): object {
  const attributes: object = Reflect.get(Base.prototype, INSPECT).call(this);
  if (attributes === this) return this;
  const { name } = this.constructor;
  const standIn = standIns.get(this) ?? new ({ [name]: class extends Error {} }[name] as ErrorConstructor)();
  standIns.set(this, standIn);
  for (const key of Object.getOwnPropertyNames(standIn)) Reflect.deleteProperty(standIn, key);
  Object.assign(standIn, attributes);
  const parts = ['name', 'message', 'stack', ...['cause', 'errors'].filter((key) => Object.hasOwn(this, key))];
  for (const key of parts.filter((part) => !Object.hasOwn(standIn, part))) {
    Object.defineProperty(standIn, key, { value: Reflect.get(this, key), configurable: true });
  }
  return standIn;
}
