import type { Problem } from './issue.js';

/** A text for an end user, as data, so that a plugin can translate it. As a string it is the English. */
export interface Phrase {
  /** Stable. */
  readonly id: string;
  /** English, in which `{name}` stands for a parameter. */
  readonly template: string;
  readonly params: Readonly<Record<string, string | number | Phrase>>;
}

const IN_ENGLISH = {
  toString(this: Phrase) {
    return fill(this.template, this.params);
  },
};

export function phrase(id: string, template: string, params: Phrase['params'] = {}): Phrase {
  return { __proto__: IN_ENGLISH, id, template, params } as Phrase;
}

export function fill(template: string, params: Phrase['params']): string {
  return template.includes('{') ? template.replace(/\{(\w+)\}/g, (mark, name) => `${params[name] ?? mark}`) : template;
}

type Words = Pick<Problem, 'message' | 'hint' | 'expected' | 'phrases'>;

/** The words of an issue, to spread into it: in English, and as phrases for a run to translate. */
export function worded(message: string | Phrase, hint?: string | Phrase, expected?: string | Phrase): Words {
  const words: Words = { message: '' };
  for (const [part, text] of Object.entries({ message, hint, expected })) {
    if (text !== undefined) words[part as 'message'] = String(text);
    if (typeof text === 'object') words.phrases = { ...words.phrases, [part]: text };
  }
  return words;
}
