import { ValidationError } from '../errors/errors.js';
import { mismatch, problemsIn } from '../errors/problems.js';
import type { Checked, Constraint, DescribedSchema, JsonSchema } from '../types/schema.js';
import { fromClass } from '../values/constraint.js';
import { embedJsonSchema, jsonSchemaFor } from '../values/json-schema.js';
import { isPlainObject, type Plain } from '../values/plain.js';
import type { Meta } from './meta.js';

const DEEPEST = 100;

/** The plain objects being turned into instances, and the classes being described, right now. */
const building = new Set<Plain>();
const describing = new Set<Meta>();

/** A class as an `isa`: it takes its instances, and its coercion builds one from a plain object. */
export function classConstraint(meta: Meta): Constraint {
  const instances = fromClass(meta.class);
  return {
    ...instances,
    check(value) {
      const checked = instances.check(value);
      // A plain object that was meant to become an instance holds the secrets that the instance would hide.
      if (!checked.issues || !meta.attributes.some(({ options }) => options.secret)) return checked;
      return { issues: checked.issues.map(({ received: _, ...problem }) => problem) };
    },
    coerce: (value) => (isPlainObject(value) ? build(meta, value) : value),
    jsonSchema: () => describe(meta),
  };
}

/** A class as other libraries want a schema: plain data goes in, and an instance comes out. */
export function classSchema(meta: Meta): DescribedSchema['~standard'] {
  function validate(value: unknown): Checked {
    if (value instanceof meta.class) return { value };
    if (!isPlainObject(value)) return { issues: [mismatch(`an object for ${meta.label}`, value)] };
    try {
      return { value: build(meta, value) };
    } catch (error) {
      if (error instanceof ValidationError) return { issues: error.issues };
      throw error;
    }
  }
  const jsonSchema = (options?: { target: string }) => jsonSchemaFor(options?.target, describe(meta));
  return { version: 1, vendor: 'alces', validate, jsonSchema: { input: jsonSchema, output: jsonSchema } };
}

/** Its issues have paths inside `args`, as those of any other schema do. */
function build(meta: Meta, args: Plain): object {
  if (building.has(args)) throw new ValidationError([{ code: 'cyclic', message: 'contains itself' }]);
  if (building.size >= DEEPEST) {
    throw new ValidationError([{ code: 'too-deep', message: `is nested more than ${DEEPEST} levels deep` }]);
  }
  building.add(args);
  try {
    return Reflect.construct(meta.class, [args]);
  } catch (error) {
    throw error instanceof ValidationError ? new ValidationError(problemsIn(error, args)) : error;
  } finally {
    building.delete(args);
  }
}

function describe(meta: Meta): JsonSchema {
  if (describing.has(meta)) return { type: 'object' };
  describing.add(meta);
  try {
    const given = meta.attributes.filter(({ initArg, internal }) => initArg !== undefined && !internal);
    const properties = given.map(({ initArg = '', jsonSchema, options }) => {
      const { documentation: description, secret } = options;
      const embedded = embedJsonSchema(jsonSchema, ['properties', initArg]);
      return [initArg, { ...embedded, ...(description && { description }), ...(secret && { writeOnly: true }) }];
    });
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      required: given.filter(({ required }) => required).map(({ initArg }) => initArg),
      additionalProperties: false,
    };
  } finally {
    describing.delete(meta);
  }
}
