import Tapable, { type Tap } from 'tapable/lib/Hook.js';
import { DefinitionError, isAlcesError } from '../errors/errors.js';
import { messageOf } from '../errors/show.js';
import type { Hooks } from '../types/hooks.js';
import { synchronous } from '../values/constraint.js';

/** A tapable hook that loops over its taps, so it works where generating code is forbidden. */
class Hook extends Tapable {
  override compile({ type }: { type: Tap['type'] }) {
    if (type === 'sync') {
      return (...args: unknown[]) => {
        for (const tap of this.#running(args)) {
          try {
            synchronous(tap.fn(...args), `the ${this.name} tap of plugin "${tap.name}"`);
          } catch (error) {
            throw blame(error, tap.name, `the ${this.name} hook`);
          }
        }
      };
    }
    return async (...args: unknown[]) => {
      for (const tap of this.#running(args)) {
        try {
          await (tap.type === 'async' ? withCallback(tap, args) : tap.fn(...args));
        } catch (error) {
          throw blame(error, tap.name, `the ${this.name} hook`);
        }
      }
    };
  }

  *#running(args: unknown[]): Generator<Tap> {
    for (const interceptor of this.interceptors) interceptor.call?.(...args);
    for (const tap of this.taps) {
      if ((args[0] as { finished?: boolean } | undefined)?.finished === true) return;
      for (const interceptor of this.interceptors) interceptor.tap?.(tap);
      yield tap;
    }
  }
}

function withCallback(tap: Tap, args: unknown[]): Promise<void> {
  return new Promise((resolve, reject) => tap.fn(...args, (error: unknown) => (error ? reject(error) : resolve())));
}

/** Alces's own errors already say what is wrong. Any other is a fault of the plugin, and names it. */
export function blame(error: unknown, plugin: string, step: string): unknown {
  if (isAlcesError(error)) return error;
  const message = `plugin "${plugin}" failed in ${step}: ${messageOf(error)}`;
  return new DefinitionError('plugin-failed', message, { cause: error, site: framesOf(error) });
}

function framesOf(error: unknown) {
  return { stack: error instanceof Error ? /^\s+at .*/ms.exec(error.stack ?? '')?.[0] : undefined };
}

/** Hooks are made on first access, so one that nobody taps costs nothing. */
export function createHooks(added: readonly string[]): { hooks: Hooks; tapped: Partial<Hooks> } {
  const hooks = {};
  const tapped: Record<string, Hook> = {};
  for (const name of [...KERNEL_HOOKS, ...added]) {
    const get = () => (tapped[name] ??= new Hook(['subject'], name));
    Object.defineProperty(hooks, name, { get, enumerable: true });
  }
  return { hooks: hooks as Hooks, tapped: tapped as Partial<Hooks> };
}

export const KERNEL_HOOKS = 'attribute seal construct describe route parse review explain fail'.split(' ');
