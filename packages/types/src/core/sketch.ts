import type { JsonSchema } from '@alces/kernel';
import type { Place, Rule } from './rule.js';

/** A type that makes itself anew at each level has no end, so a sketch follows only this many lazy types. */
const LAZY_LEVELS = 3;

/**
 * A type's JSON Schema, or as much of it as can be had. A check must not fail over a member that the value never
 * reached, such as one that is not defined yet. `final` says that asking again would tell no more.
 */
export function sketchOf(type: Pick<Rule, 'describe'>): { schema: JsonSchema; final: boolean } {
  const describe = (sketch: NonNullable<Place['sketch']>) =>
    type.describe({ path: [], anchors: new Map(), sketch }) ?? {};
  try {
    return { schema: describe({ levels: Infinity }), final: true };
  } catch {
    const gaps: unknown[] = [];
    try {
      return { schema: describe({ levels: LAZY_LEVELS, gaps }), final: gaps.length === 0 };
    } catch {
      return { schema: {}, final: false };
    }
  }
}
