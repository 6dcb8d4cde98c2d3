import { DefinitionError } from '../errors/errors.js';
import type { Problem } from '../errors/issue.js';
import { mismatch, problemsIn } from '../errors/problems.js';
import { showValue } from '../errors/show.js';
import type { Constraint, Constructor, JsonSchema, StandardIssue, StandardSchema } from '../types/schema.js';
import { isThenable } from './plain.js';

const WRAPPERS: unknown[] = [String, Number, Boolean, BigInt, Symbol];

/** Brings a Standard Schema, a class or a check function into one form. */
export function constraintOf(isa: unknown): Constraint {
  if (Object(isa) === isa) {
    const own = (isa as { '~alces'?: Constraint })['~alces'];
    if (own) return own;
    if ('~standard' in (isa as object)) return fromSchema(isa as StandardSchema);
  }
  if (typeof isa === 'string') {
    throw new DefinitionError('bad-isa', `the type name ${showValue(isa)} needs a plugin that resolves it: types()`);
  }
  if (typeof isa !== 'function') {
    throw new DefinitionError('bad-isa', `a type is a Standard Schema, a class or a function, not ${showValue(isa)}`);
  }
  if (WRAPPERS.includes(isa)) {
    throw new DefinitionError('bad-isa', `no primitive is an instance of ${isa.name}: use a type such as Str or Num`);
  }
  return isClass(isa) ? fromClass(isa) : fromFunction(isa as (value: unknown) => unknown);
}

/** True for `class` and built-in constructors, and for older ones by the methods that they carry. */
export function isClass(value: unknown): value is Constructor {
  const slot = typeof value === 'function' ? Object.getOwnPropertyDescriptor(value, 'prototype') : undefined;
  if (!slot?.value) return false;
  return (
    !slot.writable || Object.getPrototypeOf(slot.value) !== Object.prototype || Reflect.ownKeys(slot.value).length > 1
  );
}

export function fromClass(Class: Constructor): Constraint {
  const expected = `an instance of ${Class.name || 'its class'}`;
  return {
    expected,
    check: (value) => (value instanceof Class ? { value } : { issues: [mismatch(expected, value)] }),
    quick: Class[Symbol.hasInstance] === Function[Symbol.hasInstance] ? (value) => value instanceof Class : undefined,
    jsonSchema: () => undefined,
  };
}

function fromFunction(test: (value: unknown) => unknown): Constraint {
  const expected = test.name && test.name !== 'isa' ? `a value that passes ${test.name}` : 'a valid value';
  return {
    expected,
    check(value) {
      let verdict: unknown;
      try {
        verdict = test(value);
      } catch (error) {
        return { issues: problemsIn(error, value) };
      }
      return synchronous(verdict, 'a check') === false ? { issues: [mismatch(expected, value)] } : { value };
    },
    jsonSchema: () => undefined,
  };
}

function fromSchema({ '~standard': standard }: StandardSchema): Constraint {
  return {
    expected: `a value that fits its ${standard.vendor} schema`,
    check(value) {
      const result = synchronous(standard.validate(value), 'a schema');
      return result.issues ? { issues: Array.from(result.issues, (issue) => toProblem(issue, value)) } : result;
    },
    coerce: (value) => value,
    jsonSchema() {
      try {
        const options = { target: 'draft-2020-12', libraryOptions: LENIENT[standard.vendor] };
        return standard.jsonSchema?.input(options) as JsonSchema | undefined;
      } catch {
        // The standard has a schema throw when JSON Schema cannot express it.
        return undefined;
      }
    },
  };
}

// Without these, one refinement or date anywhere in a schema leaves the whole of it undescribed.
const LENIENT: Record<string, Record<string, unknown>> = {
  zod: { unrepresentable: 'any' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

function toProblem(issue: StandardIssue, whole: unknown): Problem {
  const path = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
  const received = path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], whole);
  const { expected } = issue as { expected?: unknown };
  const problem = { code: 'invalid', path, message: issue.message, received };
  return typeof expected === 'string' ? { ...problem, expected } : problem;
}

/** Refuses a promise where nothing could wait for it. */
export function synchronous<T>(result: T | PromiseLike<T>, what: string): T {
  if (!isThenable(result)) return result as T;
  result.then(undefined, () => {});
  throw new DefinitionError('asynchronous', `${what} must not be asynchronous: nothing can wait for it`);
}
