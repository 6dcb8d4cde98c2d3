import type { Attribute, Meta, Phrase } from '@alces/kernel';

/** A key without what does not matter in it, so that `dryRun`, `dry-run` and `DRY_RUN` are one. */
export const simplify = (key: string): string => key.trimEnd().toLowerCase().replaceAll('-', '').replaceAll('_', '');

/** Whether the author's class offers the attribute to its users. */
export const isPublic = ({ name, internal, initArg }: Attribute): boolean =>
  initArg !== undefined && !internal && !name.startsWith('_');

/** The attributes that a file can set. `configfile` has done its work by the time that one is read. */
export const fileAttributes = (meta: Meta): Attribute[] =>
  meta.attributes.filter((attribute) => isPublic(attribute) && attribute.name !== 'configfile');

/** The options that make an attribute one of the plugins' own flags. */
export const builtInFlag = (phrase: Phrase, cli = {}) => ({ documentation: phrase.template, cli: { ...cli, phrase } });

/** Refuses two attributes that users could not tell apart. */
export function checkDistinct(names: readonly (readonly [string, Attribute])[], what: string): void {
  const owners = new Map<string, Attribute>();
  for (const [name, attribute] of names) {
    const rival = owners.get(name);
    if (rival) throw attribute.mistake('name-clash', `shares the ${what} "${name}" with the attribute "${rival.name}"`);
    owners.set(name, attribute);
  }
}
