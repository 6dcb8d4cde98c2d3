// The attribute options `deprecated` and `renamedFrom`, which every source of values honours alike.
import { type Attribute, type Invocation, type Meta, phrase, worded } from '@alces/kernel';
import { softOption } from './plugins.js';

/** For a source's `softClaims`. */
export const DEPRECATION_OPTIONS = ['deprecated', 'renamedFrom'];

/** What to use instead, or `''` when the author has not said. `undefined` when the attribute is not deprecated. */
export function deprecationOf(meta: Meta, attribute: Attribute): string | undefined {
  const advice = softOption(meta, attribute, 'deprecated');
  if (advice === undefined || advice === false) return undefined;
  if (advice === true || typeof advice === 'string') return advice === true ? '' : advice;
  throw attribute.mistake('bad-option', 'deprecated must be a string or a boolean');
}

/** The attribute's earlier names. */
export function formerNamesOf(meta: Meta, attribute: Attribute): readonly string[] {
  const names = [softOption(meta, attribute, 'renamedFrom') ?? []].flat();
  if (names.every((name) => typeof name === 'string' && name !== '')) return names as string[];
  throw attribute.mistake('bad-option', 'renamedFrom must be a name or a list of names');
}

/** A tap for `review`. Every source may have it, since a run gives each warning once. */
export function warnOfDeprecated(invocation: Invocation): void {
  for (const attribute of invocation.meta.attributes) {
    const advice = deprecationOf(invocation.meta, attribute);
    if (advice === undefined) continue;
    for (const { origin } of invocation.offersFor(attribute.name)) {
      // These are the author's doing, and not the user's.
      if (origin.kind === 'defaults' || origin.kind === 'implied' || origin.kind === 'conflict') continue;
      const words = worded(phrase('deprecated.used', 'is deprecated'), advice || undefined);
      invocation.warn({ code: 'deprecated', attribute: attribute.name, origin, ...words });
    }
  }
}
