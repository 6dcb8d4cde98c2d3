import { type Phrase, phrase } from '@alces/kernel';
import type { Arrangement, Headings } from '../settings.js';

/** Puts a phrase in the reader's language. */
export type Say = (text: Phrase) => string;

/** An arrangement, and the language of its generated text. */
export interface Voice extends Arrangement {
  readonly say: Say;
}

const HEADINGS: Record<keyof Headings, Phrase> = {
  usage: phrase('help.heading.usage', 'Usage'),
  commands: phrase('help.heading.commands', 'Commands'),
  otherCommands: phrase('help.heading.other-commands', 'Other commands'),
  arguments: phrase('help.heading.arguments', 'Arguments'),
  required: phrase('help.heading.required', 'Required'),
  options: phrase('help.heading.options', 'Options'),
  global: phrase('help.heading.global', 'Global options'),
  general: phrase('help.heading.general', 'General options'),
};

export function headingOf(key: keyof Headings, { headings, say }: Voice): string {
  return (typeof headings === 'object' ? headings[key] : undefined) ?? say(HEADINGS[key]);
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function topicOf(topic: string, say: Say): string {
  if (topic === 'environment') return say(phrase('help.heading.environment', 'Environment'));
  return topic === 'files' ? say(phrase('help.heading.files', 'Files')) : capitalized(topic);
}

/** The placeholders that getopt takes from a type. Each is its own English. */
const PLACEHOLDERS = [
  phrase('help.value.int', 'int'),
  phrase('help.value.num', 'num'),
  phrase('help.value.text', 'text'),
  phrase('help.value.bool', 'bool'),
  phrase('help.value.path', 'path'),
  phrase('help.value.file', 'file'),
  phrase('help.value.url', 'url'),
  phrase('help.value.date', 'date'),
  phrase('help.value.duration', 'duration'),
  phrase('help.value.size', 'size'),
  phrase('help.value.key', 'key'),
  phrase('help.value.value', 'value'),
  phrase('help.value.choice', 'choice'),
  phrase('help.value.command', 'command'),
  phrase('help.value.format', 'format'),
  phrase('help.value.shell', 'shell'),
];

export function placeholderOf(placeholder: string, say: Say): string {
  return placeholder.replace(/[^=]+/g, (word) => {
    const known = PLACEHOLDERS.find(({ template }) => template === word);
    return known ? say(known) : word;
  });
}
