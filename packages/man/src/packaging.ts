import type { AnyClass } from '@alces/kernel';
import type { Replacement, ReplaceOptions } from './readme/replace.js';
import type { ManFile, ManPageOptions } from './settings.js';

const manual = () => import('./manual.js');

/** The source of a program's page, or of one command's. */
export async function manPage(App: AnyClass, options: ManPageOptions = {}): Promise<string> {
  const [page] = await (await manual()).filesOf(App, options, false);
  return (page as ManFile).text;
}

/** The pages of a program and of each of its visible commands, with the names to install them by. */
export async function manPages(App: AnyClass, options: ManPageOptions = {}): Promise<ManFile[]> {
  return (await manual()).filesOf(App, options, true);
}

/** Writes a usage text under a heading of a Markdown file or string. */
export function replaceSection(options: ReplaceOptions): Replacement {
  return (require('./readme/replace.js') as typeof import('./readme/replace.js')).replaceSection(options);
}
