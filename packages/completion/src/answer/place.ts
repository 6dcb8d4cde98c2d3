import { type ArgvToken, type Command, loadCommandModel, scanArgv } from '@alces/getopt';
import type { Invocation, Meta } from '@alces/kernel';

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
    const load = (path: readonly string[], depth: number) => loadCommandModel(this.#root, { path, depth });
    const all = await load(this.#path, 1).then(
      ({ commands }) => commands,
      async () => {
        // One command that cannot be loaded must not take the others with it.
        const each = (await this.model()).commands.map(({ name }) => load([...this.#path, name], 0).catch(() => []));
        return (await Promise.all(each)).flat();
      },
    );
    return all.filter(({ hidden }) => !hidden);
  }

  /** The subcommand that a word names. */
  async enter(word: string): Promise<Place | undefined> {
    const { children } = this.meta.describe();
    const name = (named(children, word) ?? named(await this.commands(), word))?.name;
    const child = children.find((each) => each.name === name);
    return child && new Place(this.#root, { parent: this, name: child.name, meta: (await child.load()).meta });
  }
}

function named<T extends { name: string; aliases: readonly string[] }>(all: readonly T[], word: string): T | undefined {
  return all.find(({ name }) => name === word) ?? all.find(({ aliases }) => aliases.includes(word));
}
