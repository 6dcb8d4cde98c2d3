import type { JsonSchema } from '@alces/kernel';
import { branchesOf, memberOf } from 'alces-internal/schema';
import type { Input } from './input.js';

/** Whether every key on the way to a leaf must be there. */
export function isRequiredAt({ attribute: { jsonSchema: root }, path = [] }: Input): boolean {
  let schemas: (JsonSchema | boolean | undefined)[] = [root];
  return path.every((key) => {
    const branches = schemas.flatMap((schema) => branchesOf(schema, root));
    schemas = branches.map((branch) => memberOf(branch, key));
    return branches.every(({ required }) => Array.isArray(required) && required.includes(key));
  });
}
