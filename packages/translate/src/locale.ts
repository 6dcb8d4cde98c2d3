import type { Io } from '@alces/kernel';

/** The locale of messages, as POSIX chooses it: the first of these that is set and not empty. */
export const localeOf = ({ LC_ALL, LC_MESSAGES, LANG }: Io['env']): string => LC_ALL || LC_MESSAGES || LANG || 'C';

/** `pt-BR` and `pt_br` are one language. */
export const normalize = (language: string): string => language.toLowerCase().replaceAll('-', '_');

/** The languages that serve a locale, best first: for `sr_RS.UTF-8@latin`, `sr_rs@latin`, `sr@latin`, `sr_rs`, `sr`. */
export function languagesFor(locale: string): string[] {
  const [name = '', modifier] = normalize(locale).split('@');
  const parts = (name.split('.')[0] as string).split('_');
  const plain = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'));
  return [...(modifier ? plain.map((language) => `${language}@${modifier}`) : []), ...plain];
}
