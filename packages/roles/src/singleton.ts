import { type AnyClass, type ArgsOf, checkSettings, DefinitionError, type Meta, type Plugin } from '@alces/kernel';
import { ownMember } from './members.js';
import { type Modifier, modify, unwrap } from './modifiers/wrap.js';
import { makeRole } from './role.js';

/** The statics that `singleton()` adds. */
export interface Singleton {
  /** The class's one instance. The call that makes it may give the constructor's arguments. */
  instance<This extends AnyClass>(this: This, args?: ArgsOf<This['~attributes']>): This['prototype'];
  /** Forgets the instance, so that another can be made. */
  clearInstance(): void;
}

/** By prototype, so that each subclass has an instance of its own. */
const instances = new WeakMap<object, object>();
const building = new Set<AnyClass>();
let shared: Plugin | undefined;

/** Allows a class one instance, which its static `instance()` gives. */
export function singleton(settings: Record<string, never> = {}): Plugin<{ statics: Singleton }> {
  checkSettings(settings, {}, 'singleton()');
  shared ??= makeRole({
    name: 'singleton',
    statics: { instance, clearInstance },
    with: [{ name: 'singleton', id: apply, local: true, apply }],
  });
  return shared as Plugin<never>;
}

function instance(this: AnyClass, args?: unknown): object {
  const existing = instances.get(this.prototype);
  if (existing && args === undefined) return existing;
  if (building.has(this)) {
    throw new DefinitionError('singleton', `${this.meta.label}.instance() is called while the instance is being made`);
  }
  building.add(this);
  try {
    return Reflect.construct(this, [args]);
  } catch (error) {
    // A constructor in the class body runs after the instance is noted, and may still fail.
    if (!existing) instances.delete(this.prototype);
    throw error;
  } finally {
    building.delete(this);
  }
}

function clearInstance(this: AnyClass): void {
  instances.delete(this.prototype);
}

/** Notes the instance however it is made: by `instance`, by `new`, or by a run. */
function apply(meta: Meta): void {
  const { prototype } = meta.class;
  const note: Modifier = {
    kind: 'after',
    body() {
      if (Object.getPrototypeOf(this) === prototype) instances.set(prototype, this as object);
    },
  };
  meta.hooks.seal.tap('singleton', () => {
    if (unwrap(ownMember(meta, 'afterInitialize')).fromRoles.includes(note)) return;
    modify(meta, 'afterInitialize', note, 'fromRoles');
  });
  meta.hooks.construct.tap('singleton', () => {
    if (!instances.has(prototype)) return;
    const message = `${meta.label} is a singleton and has its instance: call instance() with no arguments`;
    throw new DefinitionError('singleton', message);
  });
}
