import type { Checked, Constraint, JsonSchema } from '@alces/kernel';
import { hasSecretPart } from 'alces-internal/schema';
import { late } from './late.js';

type Described = Pick<Constraint, 'jsonSchema'>;

/** The schema of each type that has refused an object, or `false` if it can hold no secret. */
const secretive = new WeakMap<Described, JsonSchema | false | undefined>();

/** What a type made of a value, with problems that tell nothing of the secrets of the classes inside that type. */
export function discreet(type: Described, value: unknown, checked: Checked): Checked {
  if (!checked.issues || typeof value !== 'object' || value === null) return checked;
  if (!secretive.has(type)) {
    const schema = type.jsonSchema();
    secretive.set(type, hasSecretPart(schema) && schema);
  }
  const schema = secretive.get(type);
  if (!schema) return checked;
  return { issues: checked.issues.map((problem) => late().conceal(schema, problem)) };
}
