import type { Catalogue, PhraseInfo } from './types.js';

export { translate } from './plugin.js';
export type { Catalogue, PhraseInfo } from './types.js';

const catalogues = () => require('./catalogue.js') as typeof import('./catalogue.js');

/** Every text that Alces can show an end user, sorted by id. */
export function listPhrases(): PhraseInfo[] {
  return catalogues().listPhrases();
}

/** Throws a `DefinitionError` that lists a catalogue's mistakes. Gives the ids that it leaves in English. */
export function checkCatalogue(catalogue: Catalogue): string[] {
  catalogues().check(catalogue, 'checkCatalogue()');
  return listPhrases().flatMap(({ id }) => (catalogue[id] === undefined ? id : []));
}
