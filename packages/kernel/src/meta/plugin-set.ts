import { DefinitionError, type Site } from '../errors/errors.js';
import { blame, createHooks, KERNEL_HOOKS } from './hooks.js';
import type { Meta } from './meta.js';
import { claimed, idOf, type Plugin, resolvePlugins } from './plugins.js';
import { findMember } from './prototypes.js';

/** A member that two plugins of one `with` both add. */
interface Clash {
  readonly name: string;
  readonly holder: object;
  readonly between: readonly [string, string];
  readonly site: Site;
}

/** The plugins of one class, and the hooks that they tap. */
export class PluginSet {
  /** The plugin whose `extend` is running. */
  extending: { readonly plugin: Plugin; readonly site: Site } | undefined;
  readonly #meta: Meta;
  readonly #adders = new Map<string, Plugin>();
  #byId: ReadonlyMap<unknown, Plugin>;
  #clashes: readonly Clash[];
  #applied: ReturnType<typeof createHooks> | undefined;

  constructor(meta: Meta, inherited: PluginSet | undefined) {
    this.#meta = meta;
    this.#byId = inherited ? inherited.#byId : new Map();
    this.#clashes = inherited ? inherited.#clashes : [];
  }

  /** Sorted by name, so that the order inside a `with` never decides anything. */
  get all(): Plugin[] {
    return [...this.#byId.values()].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  }

  get applied(): ReturnType<typeof createHooks> {
    if (this.#applied) return this.#applied;
    const { all } = this;
    const applied = createHooks(claimed(all, 'hooks', KERNEL_HOOKS));
    this.#applied = applied;
    for (const plugin of all) {
      try {
        plugin.apply?.(this.#meta);
      } catch (error) {
        this.#applied = undefined;
        throw blame(error, plugin.name, 'apply()');
      }
    }
    return applied;
  }

  add(given: readonly Plugin[], site: Site): void {
    const inherited = this.#byId;
    const added = resolvePlugins(given, inherited, site);
    this.#byId = new Map([...inherited, ...added.map((plugin) => [idOf(plugin), plugin] as const)]);
    for (const plugin of added) {
      if (inherited.has(idOf(plugin))) continue;
      this.extending = { plugin, site };
      try {
        plugin.extend?.(this.#meta);
      } catch (error) {
        throw blame(error, plugin.name, 'extend()');
      } finally {
        this.extending = undefined;
      }
    }
  }

  /** Keeps track of which plugin adds which member. */
  noteMember(name: string): void {
    if (!this.extending) return;
    const { plugin, site } = this.extending;
    const meta = this.#meta;
    if (meta.declarerOf(name)) {
      const message = `${meta.label}.${name}: a member that plugin "${plugin.name}" adds would hide the attribute`;
      throw new DefinitionError('hidden-member', message, { site });
    }
    const rival = this.#adders.get(name) ?? plugin;
    this.#adders.set(name, plugin);
    if (rival === plugin) return;
    this.#clashes = [
      ...this.#clashes,
      { name, holder: meta.class.prototype, between: [rival.name, plugin.name], site },
    ];
  }

  /** A clash stands until the class defines the member itself. */
  checkClashes(): void {
    const meta = this.#meta;
    for (const { name, holder, between, site } of this.#clashes) {
      if (findMember(meta.class.prototype, name)?.holder !== holder) continue;
      const message = `${meta.label}.${name}: both "${between.join('" and "')}" add it; define it in the class to settle which`;
      throw new DefinitionError('plugin-clash', message, { site });
    }
  }
}
