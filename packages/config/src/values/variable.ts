import { type Attribute, type Invocation, type Offer, UsageError } from '@alces/kernel';
import { string, type Tree } from '../formats/tree.js';
import { fit } from './fit.js';
import { toText } from './text.js';

/** Offers a variable to a list or a record. It holds members with commas between them, or JSON. */
export async function offerCollection(
  invocation: Invocation,
  attribute: Attribute,
  offer: Offer & { text: string },
): Promise<void> {
  const { text, origin } = offer;
  const json = /^\s*[[{]/.test(text);
  try {
    const given: Tree = json ? (await import('../formats/json.js')).parseJson(text) : { ...string(text), loose: true };
    const onStray = (message: string) => invocation.report({ code: 'unknown-key', message, origin });
    invocation.offer({ ...offer, text: toText(fit(attribute, given, onStray)) });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    for (const { code, message } of error.issues) {
      const hint = json && code === 'config-syntax' ? 'a value that starts with [ or { is read as JSON' : undefined;
      invocation.report({ code, message, hint, origin, attribute: attribute.name });
    }
  }
}
