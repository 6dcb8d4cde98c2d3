import { type ArgvToken, type Command, loadCommandModel, scanArgv } from '@alces/getopt';
import type { Child, Invocation, Meta } from '@alces/kernel';

/** The settings of `commands()` that decide where words lead. */
interface Routing {
  readonly defaultCommand?: string;
  readonly prefixes?: boolean;
}

/** A command that the words lead to. Only the classes on the way to it are loaded. */
export class Place {
  readonly meta: Meta;
  readonly parent: Place | undefined;
  /** From the program's class to this command's. */
  readonly lineage: readonly Meta[];
  readonly #root: Invocation;
  readonly #path: readonly string[];

  constructor(root: Invocation, step?: { parent: Place; name: string; meta: Meta }) {
    this.meta = step?.meta ?? root.meta;
    this.parent = step?.parent;
    this.lineage = [...(step?.parent.lineage ?? []), this.meta];
    this.#root = root;
    this.#path = step ? [...step.parent.#path, step.name] : [];
  }

  get hasCommands(): boolean {
    return this.meta.describe().children.length > 0;
  }

  scan(argv: readonly string[]): ArgvToken[] {
    return scanArgv(this.lineage, argv, this.#root.io.env);
  }

  argumentsIn(argv: readonly string[]): { text: string; index: number }[] {
    return this.scan(argv).filter((token) => token.kind === 'argument');
  }

  model(): Promise<Command> {
    return loadCommandModel(this.#root, { path: this.#path, depth: 0 });
  }

  /** The subcommands that are not hidden. Only its class can tell that of a command, so this loads them. */
  async commands(): Promise<Command[]> {
    return (await this.#loadCommands()).filter(({ hidden }) => !hidden);
  }

  /** The deepest command that `argv` names from here, and the words that are left for it. */
  async follow(argv: readonly string[]): Promise<{ place: Place; argv: readonly string[] }> {
    const [first] = this.hasCommands ? this.argumentsIn(argv) : [];
    const next = first && (await this.#enter(await this.#nameFor(first.text)));
    return first && next ? next.follow(argv.toSpliced(first.index, 1)) : { place: this, argv };
  }

  /** The default command, if `argv` holds only options for it. */
  async defaultFor(argv: readonly string[]): Promise<Place | undefined> {
    const place = await this.#enter(this.#routing.defaultCommand);
    return place?.argumentsIn(argv).length === 0 ? place : undefined;
  }

  get #routing(): Routing {
    const plugin = this.meta.plugins.find(({ name }) => name === 'commands');
    return (plugin?.settings as { settings?: Routing } | undefined)?.settings ?? {};
  }

  /** The names come first, since the aliases that classes give themselves take loading them all. */
  async #nameFor(word: string): Promise<string | undefined> {
    const known = this.meta.describe().children.find((child) => wordsOf(child).includes(word));
    if (known) return known.name;
    const all = await this.#loadCommands();
    const starting = all.filter((child) => !child.hidden && wordsOf(child).some((each) => each.startsWith(word)));
    const abbreviated = this.#routing.prefixes && starting.length === 1 ? starting[0] : undefined;
    return (all.find((child) => wordsOf(child).includes(word)) ?? abbreviated)?.name;
  }

  async #enter(name: string | undefined): Promise<Place | undefined> {
    const child = this.meta.describe().children.find((each) => each.name === name);
    return child && new Place(this.#root, { parent: this, name: child.name, meta: (await child.load()).meta });
  }

  async #loadCommands(): Promise<Command[]> {
    const load = (path: readonly string[], depth: number) => loadCommandModel(this.#root, { path, depth });
    try {
      return (await load(this.#path, 1)).commands;
    } catch {
      // One command that cannot be loaded must not take the others with it.
      const { commands } = await this.model();
      return Promise.all(commands.map((stub) => load([...this.#path, stub.name], 0).catch(() => stub)));
    }
  }
}

const wordsOf = ({ name, aliases }: Pick<Child, 'name' | 'aliases'>) => [name, ...aliases];
