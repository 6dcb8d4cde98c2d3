import {
  formatIssue,
  type Invocation,
  type Issue,
  type IssueInput,
  type Offer,
  type Origin,
  phrase,
  showValue,
  UsageError,
  worded,
} from '@alces/kernel';
import type { Table, Tree } from '../formats/tree.js';
import { firstUse, givenTwice } from '../formats/words.js';
import { simplify } from '../names.js';
import { resolvePath } from '../places.js';
import type { Found } from '../search.js';
import type { NamedSettings } from '../settings.js';
import { fit } from '../values/fit.js';
import { givenUnderBoth, renamedTo, unknownKey } from '../values/keys.js';
import { lineOfPart, toText } from '../values/text.js';
import { chooseFiles } from './choose.js';
import { type ConfigFile, Loader } from './load.js';
import { namedFiles } from './named.js';
import { Sections, type Taker } from './sections.js';

const RANK = 100;
const MOST_HINTS = 50;

/**
 * Reads a run's files, weakest first, and offers their values to every class of the run. `links` are the classes that
 * have `config()`, outermost first. `nextFound` goes on with the search, and is absent under `--no-config`.
 */
export async function offerFiles(
  links: readonly Invocation[],
  nextFound: (() => Found | undefined) | undefined,
  settings: NamedSettings,
): Promise<void> {
  const invocation = links[0] as Invocation;
  const reading = new Reading(invocation, settings);
  const loader = new Loader(invocation, settings, (issue) => reading.tell(issue));
  for (const chosen of chooseFiles(namedFiles(links), nextFound, invocation, settings)) await loader.load(chosen);
  for (const [layer, file] of loader.files.entries()) await reading.offerSection({ ...file, layer }, file.content, []);
}

/** Among files, the higher `layer` wins a conflict. */
type Layered = ConfigFile & { readonly layer: number };

interface KeyUse {
  readonly key: string;
  readonly line: number | undefined;
  readonly former: boolean;
}

class Reading {
  readonly #invocation: Invocation;
  readonly #settings: NamedSettings;
  readonly #sections: Sections;
  /** A file that is imported twice has its faults told once. */
  readonly #told = new Set<string>();

  constructor(invocation: Invocation, settings: NamedSettings) {
    this.#invocation = invocation;
    this.#settings = settings;
    this.#sections = new Sections(invocation.chain, settings.aliases);
  }

  tell(issue: IssueInput): void {
    const text = formatIssue({ path: [], ...issue } as Issue);
    if (this.#told.has(text)) return;
    this.#told.add(text);
    // What could not be read may have held a required value, which is then not to be called missing.
    if (issue.code !== 'unknown-key') this.#invocation.report({ ...issue, incomplete: true });
    else if (this.#settings.unknownKeys === 'warn') this.#invocation.warn(issue);
    else this.#invocation.report(issue);
  }

  async offerSection(file: Layered, { entries }: Table, names: readonly string[]): Promise<void> {
    const depth = names.length;
    const seen = new Map<string, KeyUse>();
    let inner: [string, Table] | undefined;
    for (const [key, value] of entries) {
      if (depth === 0 && (key === '$import' || key === '$schema')) continue;
      const place = { kind: 'file', name: file.path, line: value.line };
      const origin = { ...place, key: [...names, key].join('.') };
      try {
        const section = this.#sections.sectionOf(key, value, depth);
        const takers = section ? [] : this.#sections.takersOf(key);
        const name = section?.name ?? takers[0]?.attribute.name;
        const former = section?.former ?? takers.some((taker) => taker.former);
        checkOnce(seen, section ? `[${name}]` : simplify(name ?? key), { key, line: value.line, former }, name);
        if (former && name && section?.running !== false) this.#invocation.warn({ ...renamedTo(name), origin });
        if (section?.running && value.kind === 'table') inner = [key, value];
        for (const taker of takers) this.#offer(taker, value, origin, file);
        const isElsewhere = section ? !section.running : takers.length === 0;
        const stray =
          isElsewhere && (await (section ? this.#misplaced(key, value, depth) : this.#unknown(key, value, names)));
        if (stray) this.tell({ ...stray, origin: place });
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        for (const issue of error.issues)
          this.tell({ ...issue, origin: { ...place, line: issue.origin?.line ?? place.line } });
      }
    }
    if (inner) await this.offerSection(file, inner[1], [...names, inner[0]]);
  }

  async #misplaced(key: string, value: Tree, depth: number): Promise<IssueInput | undefined> {
    if (!(await this.#sections.isMisplacedRecord(key, value, depth))) return undefined;
    const message = phrase('config.misplaced', "{key} is a command's section, and holds keys that no command has", {
      key: showValue(key),
    });
    const hint = phrase(
      'config.misplaced.hint',
      'to set {key}, put it inside the section of the command that is running',
      { key },
    );
    return { code: 'unknown-key', ...worded(message, hint) };
  }

  async #unknown(key: string, value: Tree, names: readonly string[]): Promise<IssueInput | undefined> {
    if (await this.#sections.isShared(key, names.length)) return undefined;
    // A file that is not meant for this program has thousands, and finding a hint takes time.
    const hint = this.#told.size < MOST_HINTS ? await this.#sections.hintFor(key, names.length) : undefined;
    return unknownKey(key, [...names, key].join('.'), value, hint);
  }

  #offer({ link, attribute }: Taker, given: Tree, origin: Origin, { folder, layer }: Layered): void {
    const offerOf = (value: Tree): Offer & { layer: number } => ({
      attribute: attribute.name,
      rank: RANK,
      layer,
      origin,
      text: toText(value),
      originAt: (path) => ({ ...origin, line: lineOfPart(value, path) }),
      // By custom, `-` is standard input or output.
      adapt: (text, { format }) =>
        format === 'path' && text !== '' && text !== '-' ? (resolvePath(text, folder, link.io.env) ?? text) : text,
    });
    const fitted = fit(attribute, given, {
      aliases: this.#settings.aliases,
      report: (issue, line) => this.tell({ ...issue, origin: { ...origin, line } }),
      warn: (issue, line) => link.warn({ ...issue, origin: { ...origin, line } }),
      issuesOf: (value) => link.issuesFor(attribute.name, offerOf(value)),
    });
    link.offer(offerOf(fitted));
  }
}

/** Refuses a second key with one meaning in a section. */
function checkOnce(seen: Map<string, KeyUse>, meaning: string, use: KeyUse, name = ''): void {
  const earlier = seen.get(meaning);
  seen.set(meaning, earlier ?? use);
  if (!earlier) return;
  if (earlier.former === use.former) throw givenTwice(use.key, use.line, firstUse(earlier.line, use.line));
  throw new UsageError([givenUnderBoth(use.former ? use.key : earlier.key, name)]);
}
