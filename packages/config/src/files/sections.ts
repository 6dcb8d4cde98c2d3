import { type Attribute, type Invocation, type Meta, nearest } from '@alces/kernel';
import { descendants, loadCommands } from '../commands.js';
import { isBlank, type Tree } from '../formats/tree.js';
import { fileAttributes, simplify } from '../names.js';
import { settingsOf } from '../settings.js';

const isRecord = ({ outline }: Attribute) => [outline.kind, outline.item?.kind].includes('record');

/** What the keys of a file mean to one run. Section 0 is the top of the file, and section N the Nth command's. */
export class Sections {
  readonly #chain: readonly Invocation[];
  readonly #takers = new Map<string, [Invocation, Attribute][]>();
  readonly #commands = new Map<Meta, Set<string>>();
  readonly #otherKeys = new Map<Meta, Map<string, string>>();

  constructor(chain: readonly Invocation[]) {
    this.#chain = chain;
    for (const link of chain.filter(({ meta }) => settingsOf(meta))) {
      for (const attribute of fileAttributes(link.meta)) {
        const key = simplify(attribute.name);
        this.#takers.set(key, [...(this.#takers.get(key) ?? []), [link, attribute]]);
      }
    }
  }

  /** Each class of the run that a key sets an attribute of, whichever of the run's sections the key is in. */
  takersOf(key: string): readonly [Invocation, Attribute][] {
    return this.#takers.get(simplify(key)) ?? [];
  }

  /** Whose section an entry is, if it is one: the next command of this run, or another. */
  sectionOf(key: string, value: Tree, depth: number): 'running' | 'other' | undefined {
    if (value.kind !== 'table' && !(isBlank(value) && this.takersOf(key).length === 0)) return undefined;
    // A record of the section's own class, such as `commands`, has no other place to be given in.
    const owners = this.#chain.slice(0, depth + 1);
    if (this.takersOf(key).some(([link, attribute]) => owners.includes(link) && isRecord(attribute))) return undefined;
    const running = this.#chain[depth + 1]?.name;
    if (running !== undefined && simplify(running) === simplify(key)) return 'running';
    return this.#commandsAt(depth).has(simplify(key)) ? 'other' : undefined;
  }

  /** Whether another command's section looks meant for the running command's record of the same name. */
  async isMisplacedRecord(key: string, value: Tree, depth: number): Promise<boolean> {
    if (value.kind !== 'table' || !this.takersOf(key).some(([, attribute]) => isRecord(attribute))) return false;
    const known = await this.#otherKeysAt(depth);
    const isStray = ([inner, part]: [string, Tree]) =>
      part.kind !== 'table' && !known.has(simplify(inner)) && this.takersOf(inner).length === 0;
    return [...value.entries].some(isStray);
  }

  /** Whether a key that this run has no use for is one that another command shares. Only this loads them. */
  async isShared(key: string, depth: number): Promise<boolean> {
    return (await this.#otherKeysAt(depth)).has(simplify(key));
  }

  async hintFor(key: string, depth: number): Promise<string | undefined> {
    if (this.#commandsAt(depth).has(simplify(key))) return 'it is a command, and takes a section of keys and values';
    if (['config', 'configfile'].includes(simplify(key))) return 'to read another file, use $import';
    const match = nearest(key, [
      ...[...this.#takers.values()].map((takers) => takers[0]?.[1].name ?? ''),
      ...(await this.#otherKeysAt(depth)).values(),
      ...this.#metaAt(depth)
        .describe()
        .children.map(({ name }) => name),
      ...(depth === 0 ? ['$import', '$schema'] : []),
    ]);
    return match && `did you mean "${match}"?`;
  }

  #metaAt(depth: number): Meta {
    return (this.#chain[depth] as Invocation).meta;
  }

  #commandsAt(depth: number): Set<string> {
    const meta = this.#metaAt(depth);
    const names = this.#commands.get(meta) ?? new Set(meta.describe().children.map(({ name }) => simplify(name)));
    this.#commands.set(meta, names);
    return names;
  }

  async #otherKeysAt(depth: number): Promise<Map<string, string>> {
    const meta = this.#metaAt(depth);
    let keys = this.#otherKeys.get(meta);
    if (!keys) {
      const attributes = descendants(await loadCommands(meta, true)).flatMap(fileAttributes);
      keys = new Map(attributes.map(({ name }) => [simplify(name), name]));
      this.#otherKeys.set(meta, keys);
    }
    return keys;
  }
}
