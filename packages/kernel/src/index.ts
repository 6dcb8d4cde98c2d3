// Each by name: TypeScript cannot augment an interface through `export *`.
export { Base } from './base.js';
export { constraintOf } from './core/constraint.js';
export { DefinitionError, UsageError, ValidationError } from './errors/errors.js';
export { formatIssue, formatOrigin, type Issue, type IssueInput, type Origin, type Problem } from './errors/issue.js';
export { nearest, suggestion } from './errors/nearest.js';
export { type Phrase, phrase, worded } from './errors/phrase.js';
export { checkSettings, type SettingRules } from './errors/settings.js';
export { printable, shown, showValue } from './errors/show.js';
export type { Attribute } from './reflection/attribute.js';
export { embedJsonSchema, jsonSchemaFor } from './reflection/json-schema.js';
export type { ClassOptions } from './reflection/making.js';
export type { Method } from './reflection/members.js';
export type { Meta } from './reflection/meta.js';
export { explainError } from './run/failure.js';
export { type Invocation, invocationOf, originOf } from './run/invocation.js';
export type { Io, Output, RunIo, RunOptions } from './run/io.js';
export type { ProcessedArgv } from './run/main.js';
export type { Offer, Reading } from './run/offers.js';
export { say } from './run/wording.js';
export { type Scalar, scalar } from './text/scalars.js';
export { wordsOf } from './text/words.js';
export type { AlcesClass, AnyClass, AttributesOf, Subclass } from './typing/class.js';
export type { AttributeName, Declared } from './typing/declared.js';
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
  Wording,
} from './typing/hooks.js';
export type { ArgsOf, MembersOf } from './typing/infer.js';
export type { AttributeOptions, CheckedOptions, SoftOptions } from './typing/options.js';
export type { Additions, Plugin } from './typing/plugin.js';
export type {
  Checked,
  CoercibleTo,
  Constraint,
  DescribedSchema,
  InputOf,
  Isa,
  JsonSchema,
  Outline,
  OutputOf,
  StandardSchema,
  TypeNames,
} from './typing/schema.js';
