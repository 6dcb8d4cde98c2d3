import { type AnyClass, Base, DefinitionError, showValue } from '@alces/kernel';
import { isInstance, isObject } from 'alces-internal/plain';
import { isAlcesClass } from './family.js';
import type { Registration } from './types/settings.js';

/** The class that a registration stands for. `place` is what messages call the command. */
export async function loadClass(place: string, { load = Base }: Registration): Promise<AnyClass> {
  if (isAlcesClass(load)) return load;
  const loaded = isClassSyntax(load) ? load : await attempt(place, load);
  const classes = classesIn(loaded);
  if (classes.length === 1) return classes[0] as AnyClass;
  const fault = isObject(loaded)
    ? `its module exports ${classes.length || 'no'} Alces classes: make the command its default export`
    : `expected a class that extends Base, got ${isClassSyntax(loaded) ? 'one that does not' : showValue(loaded)}`;
  throw new DefinitionError('bad-command', `${place}: ${fault}`);
}

const isClassSyntax = (value: unknown) => typeof value === 'function' && /^class\b/.test(String(value));

async function attempt(place: string, load: () => unknown): Promise<unknown> {
  try {
    return await load();
  } catch (cause) {
    const { message, stack } = isInstance(cause, Error) ? cause : { message: showValue(cause), stack: '' };
    const site = { stack: /^ +at .*/ms.exec(stack ?? '')?.[0] };
    const code = cause instanceof DefinitionError ? cause.code : 'command-not-loaded';
    throw new DefinitionError(code, `${place} could not be loaded: ${message}`, { cause, site });
  }
}

/** CommonJS that was compiled from a module has its default export two levels down. */
function classesIn(loaded: unknown): AnyClass[] {
  const main = isObject(loaded) ? loaded.default : loaded;
  const chosen = [main, isObject(main) && main.default].find(isAlcesClass);
  if (chosen) return [chosen];
  return isObject(loaded) ? [...new Set(Object.values(loaded).filter(isAlcesClass))] : [];
}
