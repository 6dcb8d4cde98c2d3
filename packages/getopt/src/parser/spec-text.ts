import { DefinitionError, showValue } from '@alces/kernel';
import type { Spec } from './spec.js';

const NAMES = /^(?:[^\s|=:!+-][^\s|=:!+]*)?$/;
const VALUE = /^(?:([=:])([sifo])|:(\+|-?\d+))([@%])?(?:\{(\d*)(,?)(\d*)\})?$/;
const VALUELESS = new Map<string, Spec['type']>([
  ['', 'flag'],
  ['!', 'negatable'],
  ['+', 'counter'],
]);

export function parseSpec(text: string): Spec {
  const fail = (why: string) => new DefinitionError('bad-spec', `${showValue(text)} is no option spec: ${why}`);
  if (typeof text !== 'string') throw fail('expected a string');
  const cut = text.search(/[=:!+]|$/);
  const names = text.slice(0, cut).replace(/^--?/, '').split('|');
  const suffix = text.slice(cut);
  if (!names.every((name) => NAMES.test(name))) throw fail('a name has no spaces and does not start with a dash');
  const valueless = VALUELESS.get(suffix);
  if (valueless) return { names, type: valueless };

  const [matched, mark, type = 'i', fallback, container, least, comma, most] = VALUE.exec(suffix) ?? [];
  if (!matched) throw fail('after the names comes !, +, or = or : with s, i, o or f, then @ or %, then {min,max}');
  const spec: { -readonly [K in keyof Spec]: Spec[K] } = { names, type: type as Spec['type'], optional: mark !== '=' };
  if (fallback) spec.fallback = fallback === '+' ? '+' : Number(fallback);
  if (container) spec.container = container as Spec['container'];
  if (least === undefined) return spec;

  const min = least === '' ? Number(!spec.optional) : Number(least);
  const max = comma ? (most ? Number(most) : undefined) : min;
  if (fallback) throw fail('a repeat needs a type: s, i, o or f');
  if (![min, max ?? 0].every(Number.isSafeInteger)) throw fail('the repeat is too large');
  if (max !== undefined && (max < min || max === 0))
    throw fail('a repeat needs a maximum of at least 1, and at least its minimum');
  return {
    ...spec,
    optional: min === 0,
    container: spec.container ?? '@',
    repeat: max === undefined ? { min } : { min, max },
  };
}

export function formatSpec(spec: Spec): string {
  return spec.names.join('|') + suffixOf(spec);
}

function suffixOf({ type, optional, fallback, container = '' as never, repeat }: Spec): string {
  for (const [suffix, valueless] of VALUELESS) if (type === valueless) return suffix;
  const times = repeat && (repeat.min === repeat.max ? `{${repeat.min}}` : `{${repeat.min},${repeat.max ?? ''}}`);
  return `${optional ? ':' : '='}${fallback ?? type}${container}${times ?? ''}`;
}
