import { DefinitionError } from '@alces/kernel';
import { isThenable } from 'alces-internal/plain';
import type { Modifier } from './wrap.js';

export type Body = (this: unknown, ...args: unknown[]) => unknown;

/** An `async` method can wait for anything; another method only after it returns a promise; an accessor never. */
export type Flow = 'async' | 'method' | 'accessor';

/** One function that runs every `before`, then every `around` with `inner` inside them, then every `after`. */
export function chain(modifiers: readonly Modifier[], inner: Body, flow: Flow, place: string): Body {
  const bodiesOf = (wanted: Modifier['kind']) =>
    modifiers.filter(({ kind }) => kind === wanted).map(({ body }) => body);
  const [befores, afters] = [bodiesOf('before'), bodiesOf('after')];
  const core = bodiesOf('around').reduceRight(enclose, inner);

  /** Calls each body, and gives a promise if one of them did. */
  function inTurn(bodies: readonly Body[], self: unknown, args: unknown[], canWait: boolean) {
    for (let index = 0; index < bodies.length; index++) {
      const outcome = bodies[index]?.apply(self, args);
      if (!isThenable(outcome)) continue;
      if (canWait) return outcome.then((): unknown => inTurn(bodies.slice(index + 1), self, args, true));
      outcome.then(undefined, () => {});
      throw new DefinitionError(
        'asynchronous',
        `${place} is not async, so it cannot wait for an asynchronous modifier`,
      );
    }
    return undefined;
  }

  function finish(self: unknown, args: unknown[], result: unknown, canWait: boolean) {
    return inTurn(afters, self, args, canWait)?.then(() => result) ?? result;
  }

  function proceed(self: unknown, args: unknown[]) {
    const result = core.apply(self, args);
    if (afters.length === 0) return result;
    if (flow !== 'accessor' && isThenable(result)) return result.then((value) => finish(self, args, value, true));
    return finish(self, args, result, flow === 'async');
  }

  return function (...args) {
    return inTurn(befores, this, args, flow === 'async')?.then(() => proceed(this, args)) ?? proceed(this, args);
  };
}

function enclose(next: Body, around: Body): Body {
  return function (...args) {
    return around.call(this, next.bind(this), ...args);
  };
}
