import type { PhraseInfo } from './types.js';

/** The build puts it here. */
declare const TEMPLATES_AS_JSON: string;

export const ENGLISH: ReadonlyMap<string, string> = new Map(Object.entries(JSON.parse(TEMPLATES_AS_JSON)));

export const PARAMETER = /\{(\w+)\}/g;

export const paramsOf = (template: string): string[] => [
  ...new Set(Array.from(template.matchAll(PARAMETER), ([, name]) => name as string)),
];

export const listPhrases = (): PhraseInfo[] =>
  Array.from(ENGLISH, ([id, template]) => ({ id, template, params: paramsOf(template) }));
