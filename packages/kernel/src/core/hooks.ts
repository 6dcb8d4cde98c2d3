import { isInstance } from 'alces-internal/plain';
import { messageOf, synchronous } from 'alces-internal/problems';
import Tapable, { type Interceptor, type Tap } from 'tapable/lib/Hook.js';
import { DefinitionError, isAlcesError } from '../errors/errors.js';
import type { Hooks } from '../typing/hooks.js';
import type { Plugin } from '../typing/plugin.js';
import type { Link } from './link.js';
import { claimed } from './plugins.js';

const SYNC = ['attribute', 'seal', 'construct', 'describe', 'explain'];
const ASYNC = ['route', 'parse', 'review', 'fail'];

/** A class's hooks. Each is made on first access, so `tapped` has only those that someone may have tapped. */
export function createHooks(link: Link, plugins: readonly Plugin[]): { hooks: Hooks; tapped: Partial<Hooks> } {
  const hooks = {};
  const tapped = {};
  const offer = (names: string[], made: Record<string, Hook>, isSync: boolean) => {
    for (const name of names) {
      const get = () => (made[name] ??= new Hook(name, link, isSync));
      Object.defineProperty(hooks, name, { get, enumerable: true, configurable: true });
    }
  };
  offer([...SYNC, 'wording'], tapped, true);
  offer(ASYNC, tapped, false);
  // Last, so that a plugin's own `wording` takes the place of the kernel's.
  offer(claimed(plugins, 'hooks', [...SYNC, ...ASYNC]), {}, false);
  return { hooks: hooks as Hooks, tapped };
}

/** A tapable hook that loops over its taps, so it works where generating code is forbidden. */
class Hook extends Tapable {
  constructor(
    name: string,
    readonly link: Link,
    readonly isSync: boolean,
  ) {
    super(['subject'], name);
  }

  override _tap(type: Tap['type'], options: unknown, fn: Tap['fn']): void {
    this.#admit(type);
    super._tap(type, options, fn);
  }

  override intercept(interceptor: Interceptor): void {
    this.#admit('sync');
    super.intercept(interceptor);
  }

  #admit(type: Tap['type']): void {
    const refusal = (code: string, why: string) => new DefinitionError(code, `the ${this.name} hook ${why}`);
    if (this.link.immutable) throw refusal('immutable', `takes no more taps: ${this.link.label} is immutable`);
    if (this.isSync && type !== 'sync') throw refusal('asynchronous', 'is synchronous: use tap()');
  }

  override compile(now: Parameters<Tapable['compile']>[0]) {
    // As in tapable, what is added during a call waits for the next.
    const [taps, interceptors] = [[...now.taps], [...now.interceptors]];
    const tell = (event: keyof Interceptor, ...args: unknown[]) => {
      for (const interceptor of interceptors) (interceptor[event] as Tap['fn'] | undefined)?.(...args);
    };
    const failure = (error: unknown, { name }: Tap) => {
      tell('error', error);
      return blame(error, name, `the ${this.name} hook`);
    };
    const call = (...args: unknown[]) => {
      tell('call', ...args);
      for (const tap of taps) {
        if (isFinished(args[0])) break;
        tell('tap', tap);
        try {
          const result = start(tap, args);
          if (result !== undefined) synchronous(result, `the ${this.name} tap of plugin "${tap.name}"`);
        } catch (error) {
          throw failure(error, tap);
        }
      }
      tell('done');
    };
    const promise = async (...args: unknown[]) => {
      tell('call', ...args);
      for (const tap of taps) {
        if (isFinished(args[0])) break;
        tell('tap', tap);
        try {
          await start(tap, args);
        } catch (error) {
          throw failure(error, tap);
        }
      }
      tell('done');
    };
    if (now.type !== 'async') return now.type === 'sync' ? call : promise;
    return (...args: unknown[]) => {
      const done = args.pop() as (error?: unknown) => void;
      promise(...args).then(() => done(), done);
    };
  }
}

const isFinished = (subject: unknown) => (subject as { finished?: unknown } | undefined)?.finished === true;

function start({ type, fn }: Tap, args: unknown[]): unknown {
  if (type !== 'async') return fn(...args);
  return new Promise<void>((resolve, reject) => fn(...args, (error: unknown) => (error ? reject(error) : resolve())));
}

/** Alces's own errors already say what is wrong. Any other is a fault of the plugin, and names it. */
export function blame(error: unknown, plugin: string, step: string): unknown {
  if (isAlcesError(error)) return error;
  const site = { stack: isInstance(error, Error) ? /^\s+at .*/ms.exec(error.stack ?? '')?.[0] : undefined };
  const message = `plugin "${plugin}" failed in ${step}: ${messageOf(error)}`;
  return new DefinitionError('plugin-failed', message, { cause: error, site });
}
