export type { JsonSchema, Outline } from '../typing/schema.js';
export { DefinitionError, UsageError, ValidationError } from './errors.js';
export { formatIssue, formatOrigin, type Issue, type IssueInput, type Origin, type Problem } from './issue.js';
export { nearest, suggestion } from './nearest.js';
export { type Phrase, phrase, worded } from './phrase.js';
export { checkSettings, type SettingRules } from './settings.js';
export { printable, shown, showValue } from './show.js';
