import { DefinitionError, ValidationError } from '../errors/errors.js';
import { formatIssue, type Issue, type Problem } from '../errors/issue.js';
import { concealed, problemsIn } from '../errors/problems.js';
import type { AttributeOptions } from '../types/options.js';
import type { Checked, Constraint, JsonSchema } from '../types/schema.js';
import { constraintOf, synchronous } from '../values/constraint.js';
import { type Outline, outlineOf } from '../values/outline.js';
import { copierOf, copyPlain, isPlainObject } from '../values/plain.js';
import { type Declaration, mistake } from './declarations.js';
import { methodName } from './members.js';
import type { Meta } from './meta.js';
import { type Instance, lazySlots, PENDING, slotFor } from './slots.js';

type Callable = (this: Instance, ...args: unknown[]) => unknown;

/** The defaults being built right now, outermost first. */
const building: [Instance, Attribute][] = [];

/** An attribute as one class has it, after refinements and plugins. */
export class Attribute {
  readonly name: string;
  /** The class that last declared or refined it. */
  readonly owner: Meta;
  readonly options: Readonly<AttributeOptions>;
  /** Added by a plugin for its own use. */
  readonly internal: boolean;
  /** Its key in the constructor's argument. */
  readonly initArg: string | undefined;
  /** Has a default or a builder. */
  readonly hasDefault: boolean;
  /** Must be given: it is `required` and has no default. */
  readonly required: boolean;
  readonly constraint: Constraint | undefined;
  /** The names of the methods that it generates. */
  methods: readonly string[] = [];

  /** @internal */ readonly slot: symbol;
  /** @internal What the slot starts with when no value is given. */ fresh: () => unknown;
  /** @internal True only for a value that `admit` would pass unchanged, without running user code. */
  readonly quick: ((value: unknown) => boolean) | undefined;

  readonly #meta: Meta;
  readonly #declaration: Declaration;
  readonly #coerce: ((value: unknown) => unknown) | undefined;
  #jsonSchema: JsonSchema | undefined;
  #outline: Outline | undefined;

  /** @internal */
  constructor(meta: Meta, declaration: Declaration, owner: Meta) {
    const { name, options } = declaration;
    this.#meta = meta;
    this.#declaration = declaration;
    this.name = name;
    this.owner = owner;
    this.options = Object.freeze(options);
    this.internal = declaration.internal;
    this.initArg = options.initArg === false ? undefined : (options.initArg ?? name);
    this.hasDefault = options.default !== undefined || Boolean(options.builder);
    this.required = Boolean(options.required) && !this.hasDefault;
    this.slot = slotFor(name);
    if (options.lazy) lazySlots.add(this.slot);
    this.fresh = this.hasDefault ? pending : nothing;
    this.constraint = options.isa === undefined ? undefined : this.#naming(() => constraintOf(options.isa));
    this.#coerce = options.coerce === true ? this.constraint?.coerce : options.coerce || undefined;
    if (options.coerce && !this.#coerce)
      throw this.mistake('bad-option', 'has coerce: true, but its type has no coercions');
    this.quick = typeof options.coerce === 'function' ? undefined : this.constraint ? this.constraint.quick : anything;
  }

  /** The values that it takes. Without `isa`, a plain default stands for its type. */
  get jsonSchema(): JsonSchema {
    this.#jsonSchema ??= (this.constraint ? this.constraint.jsonSchema() : schemaLike(this.options.default)) ?? {};
    return this.#jsonSchema;
  }

  get outline(): Outline {
    this.#outline ??= outlineOf(this.jsonSchema);
    return this.#outline;
  }

  /** An error that names the class and the attribute, and points at the declaration. */
  mistake(code: string, text: string): DefinitionError {
    return mistake(this.#meta, this.#declaration, code, text);
  }

  /** @internal */
  issue(problem: Problem): Issue {
    return {
      ...(this.options.secret
        ? concealed(problem, (this.outline.item ?? this.outline).choices !== undefined)
        : problem),
      attribute: this.name,
    };
  }

  /** @internal */
  missing(): Issue {
    const expected = this.options.secret ? undefined : this.constraint?.expected;
    return { code: 'missing', attribute: this.name, path: [], expected, message: 'is required' };
  }

  /** @internal Coerces and checks a value, and adds what is wrong with it to `issues`. */
  admit(value: unknown, issues: Issue[]): unknown {
    if (this.quick?.(value)) return value;
    const checked = this.#naming(() => this.#check(value));
    if (!checked.issues) return checked.value;
    for (const problem of checked.issues) issues.push(this.issue(problem));
    return undefined;
  }

  /** @internal Finds now what would otherwise fail in some instance: a missing method, a default that does not fit. */
  prepare(prototype: object): void {
    for (const option of ['builder', 'trigger', 'initializer'] as const) this.#method(prototype, option);
    const { default: value, lazy, initializer } = this.options;
    if (value === undefined || typeof value === 'function') return;
    const copy = copyPlain(value);
    const admitted = this.#fitted(copy);
    // What a coercion or a schema made of the default may be mutable, so each instance has it made anew.
    const reusable = admitted === copy || Object(admitted) !== admitted;
    if (reusable && !lazy && !initializer) this.fresh = copierOf(admitted);
  }

  /** @internal */
  read(self: Instance): unknown {
    if (self[this.slot] !== PENDING) return self[this.slot];
    const start = building.findIndex(([instance, attribute]) => instance === self && attribute === this);
    if (start >= 0) {
      const names = [...building.slice(start).map(([, attribute]) => attribute.name), this.name];
      throw this.mistake('default-cycle', `its default depends on itself: ${names.join(' -> ')}`);
    }
    building.push([self, this]);
    try {
      const { default: given } = this.options;
      const value =
        typeof given === 'function'
          ? (given as Callable).call(self, self)
          : (this.#method(self, 'builder') ?? (() => copyPlain(given))).call(self);
      this.initialize(self, this.#fitted(value));
    } finally {
      building.pop();
    }
    return self[this.slot];
  }

  /** @internal Stores a first value, through the initializer if there is one. */
  initialize(self: Instance, value: unknown): void {
    const initializer = this.#method(self, 'initializer');
    self[this.slot] = initializer ? undefined : value;
    const set = (changed: unknown) => {
      self[this.slot] = this.#accepted(changed);
    };
    initializer?.call(self, value, set, this);
  }

  /** @internal */
  write(self: Instance, value: unknown): void {
    const old = self[this.slot];
    const accepted = this.#accepted(value);
    self[this.slot] = accepted;
    this.fire(self, accepted, old === PENDING ? undefined : old);
  }

  /** @internal */
  fire(self: Instance, value: unknown, old: unknown): void {
    this.#method(self, 'trigger')?.call(self, value, old);
  }

  /** @internal */
  refusal(issues: readonly Issue[]): ValidationError {
    return new ValidationError(issues, { subject: this.#meta.label });
  }

  #check(value: unknown): Checked {
    let coerced = value;
    try {
      const coerce = this.#coerce;
      if (coerce) coerced = coerce(value);
    } catch (error) {
      return { issues: problemsIn(error, value) };
    }
    if (!this.constraint) return { value: coerced };
    return this.constraint.check(coerced === value ? value : synchronous(coerced, 'a coercion'));
  }

  #accepted(value: unknown): unknown {
    if (value === undefined && this.required) throw this.refusal([this.missing()]);
    if (value === undefined && !this.hasDefault) return undefined;
    const issues: Issue[] = [];
    const admitted = this.admit(value, issues);
    if (issues.length > 0) throw this.refusal(issues);
    return admitted;
  }

  #fitted(value: unknown): unknown {
    const issues: Issue[] = [];
    const admitted = this.admit(value, issues);
    if (issues.length === 0) return admitted;
    const reasons = issues.map((issue) => formatIssue({ ...issue, attribute: undefined }));
    throw this.mistake('bad-default', `its default does not fit: ${reasons.join('; ')}`);
  }

  /** The function behind an option that is one, or names a method. */
  #method(holder: object, option: 'builder' | 'trigger' | 'initializer'): Callable | undefined {
    const given = this.options[option];
    if (!given || typeof given === 'function') return (given || undefined) as Callable | undefined;
    const name = methodName(given, option === 'builder' ? 'build' : option, this.name);
    const method = Reflect.get(holder, name);
    if (typeof method !== 'function') throw this.mistake('missing-method', `its ${option} ${name}() is not defined`);
    return method;
  }

  /** Types do not know whose they are, so their complaints get the attribute's name here. */
  #naming<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      const unnamed = error instanceof DefinitionError && ['bad-isa', 'asynchronous'].includes(error.code);
      throw unnamed ? this.mistake(error.code, error.message) : error;
    }
  }
}

function schemaLike(value: unknown): JsonSchema | undefined {
  const type = Array.isArray(value) ? 'array' : typeof value;
  return ['string', 'number', 'boolean', 'array'].includes(type) || isPlainObject(value) ? { type } : undefined;
}

const pending = () => PENDING;
const nothing = () => undefined;
const anything = () => true;
