import type { Problem } from './issue.js';

/** A text for an end user, as data, so that a plugin can translate it. As a string it is the English. */
export interface Phrase {
  /** Stable. */
  readonly id: string;
  /** English, in which `{name}` stands for a parameter. */
  readonly template: string;
  readonly params: Readonly<Record<string, string | number | Phrase>>;
}

class English {
  constructor(
    readonly id: string,
    readonly template: string,
    readonly params: Phrase['params'],
  ) {}

  toString(): string {
    return fill(this.template, this.params);
  }
}

export function phrase(id: string, template: string, params: Phrase['params'] = {}): Phrase {
  return new English(id, template, params);
}

export function fill(template: string, params: Phrase['params']): string {
  let text = '';
  let from = 0;
  for (let open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
    const close = template.indexOf('}', open);
    const param = close < 0 ? undefined : params[template.slice(open + 1, close)];
    if (param !== undefined) [text, from] = [text + template.slice(from, open) + param.toString(), close + 1];
  }
  return text + template.slice(from);
}

type Words = Pick<Problem, 'message' | 'hint' | 'expected' | 'phrases'>;

/** The words of an issue, to spread into it: in English, and as phrases for a run to translate. */
export function worded(message: string | Phrase, hint?: string | Phrase, expected?: string | Phrase): Words {
  const words: Words = { message: message.toString() };
  if (hint !== undefined) words.hint = hint.toString();
  if (expected !== undefined) words.expected = expected.toString();
  const phrases: { message?: Phrase; hint?: Phrase; expected?: Phrase } = {};
  if (typeof message === 'object') phrases.message = message;
  if (typeof hint === 'object') phrases.hint = hint;
  if (typeof expected === 'object') phrases.expected = expected;
  if (phrases.message ?? phrases.hint ?? phrases.expected) words.phrases = phrases;
  return words;
}
