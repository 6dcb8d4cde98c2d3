import type { Wording } from '@alces/kernel';

/** By a phrase's id: a template in which `{name}` stands for a parameter, or a function of the parameters. */
export type Catalogue = Readonly<Record<string, string | ((params: Wording['params']) => string)>>;

/** A catalogue, or a function that gives one, or a module whose default export it is. */
export type CatalogueSource = Catalogue | (() => Catalogue | PromiseLike<Catalogue | { readonly default: Catalogue }>);

export interface TranslateSettings {
  /** The language to use whatever the variables say, also outside a run. */
  readonly language?: string;
}

export interface PhraseInfo {
  readonly id: string;
  /** The English. */
  readonly template: string;
  readonly params: readonly string[];
}
