export { Base } from './base.js';
export { DefinitionError, UsageError, ValidationError } from './errors/errors.js';
export { formatIssue, formatOrigin, type Issue, type IssueInput, type Origin, type Problem } from './errors/issue.js';
export { nearest } from './errors/nearest.js';
export { suggestion } from './errors/problems.js';
export { checkSettings, type SettingRules } from './errors/settings.js';
export { printable, showValue } from './errors/show.js';
export type { Attribute } from './meta/attribute.js';
export type { ClassOptions, Meta, Method } from './meta/meta.js';
export type { Additions, Plugin } from './meta/plugins.js';
export { explainError } from './run/failure.js';
export { type Invocation, invocationOf, originOf } from './run/invocation.js';
export type { Io, Output, RunOptions } from './run/io.js';
export type { ProcessedArgv } from './run/main.js';
export type { Offer, Reading } from './run/offers.js';
export type { AlcesClass, AnyClass, AttributesOf, Subclass } from './types/class.js';
export type {
  AsyncHook,
  AttributeDraft,
  Child,
  Construction,
  Description,
  Failure,
  Hooks,
  Note,
  SyncHook,
} from './types/hooks.js';
export type { ArgsOf, Declared, MembersOf } from './types/infer.js';
export type { AttributeOptions } from './types/options.js';
export type {
  Checked,
  CoercibleTo,
  Constraint,
  DescribedSchema,
  InputOf,
  Isa,
  JsonSchema,
  OutputOf,
  StandardSchema,
  TypeNames,
} from './types/schema.js';
export { constraintOf } from './values/constraint.js';
export { embedJsonSchema, jsonSchemaFor } from './values/json-schema.js';
export type { Outline } from './values/outline.js';
export { type Scalar, scalar } from './values/scalars.js';
export { wordsOf } from './values/words.js';
