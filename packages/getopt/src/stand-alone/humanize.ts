import { dashed, isLetter, takesValue } from '../parser/spec.js';
import { parseSpec } from '../parser/spec-text.js';

export function humanizeSpec(text: string): string {
  const spec = parseSpec(text);
  const value = spec.container === '%' ? `=key=${spec.type}` : `=${spec.type}`;
  const after =
    (takesValue(spec) ? (spec.optional ? `[${value}]` : value) : '') +
    (spec.container || spec.type === 'counter' ? '...' : '');
  return spec.names
    .map((name) => (spec.type === 'negatable' && !isLetter(name) ? `--(no)${name}` : dashed(name) + after))
    .join(', ');
}
