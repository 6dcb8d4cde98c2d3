import { DefinitionError, type Site } from '../errors/errors.js';
import { synchronous } from '../values/constraint.js';
import type { Declaration } from './declarations.js';
import { blame, createHooks, KERNEL_HOOKS } from './hooks.js';
import type { Meta } from './meta.js';
import { claimed, idOf, type Plugin, resolvePlugins } from './plugins.js';
import { findMember } from './prototypes.js';

/** A member that two plugins of one `with` both add. */
interface Clash {
  readonly name: string;
  /** Whether a later definition has taken the place of both. */
  readonly isSettled: (meta: Meta) => boolean;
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
        synchronous(plugin.apply?.(this.#meta), `apply() of plugin "${plugin.name}"`);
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
        synchronous(plugin.extend?.(this.#meta), `extend() of plugin "${plugin.name}"`);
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
    const { prototype } = meta.class;
    this.#note(name, name, (later) => findMember(later.class.prototype, name)?.holder !== prototype);
  }

  noteAttribute({ name, internal, on }: Declaration): void {
    this.#note(`${internal ? 'internal' : 'attribute'} ${name}`, name, (later) => later.declarerOf(name) !== on);
  }

  /** The plugin that put a member on this layer. */
  adderOf(name: string): Plugin | undefined {
    return this.#adders.get(name);
  }

  #note(key: string, name: string, isSettled: Clash['isSettled']): void {
    if (!this.extending) return;
    const { plugin, site } = this.extending;
    const rival = this.#adders.get(key) ?? plugin;
    this.#adders.set(key, plugin);
    if (rival !== plugin)
      this.#clashes = [...this.#clashes, { name, isSettled, between: [rival.name, plugin.name], site }];
  }

  /** A clash stands until the class defines the member itself. */
  checkClashes(): void {
    const meta = this.#meta;
    for (const { name, isSettled, between, site } of this.#clashes) {
      if (isSettled(meta)) continue;
      const message = `${meta.label}.${name}: both "${between.join('" and "')}" add it; define it in the class to settle which`;
      throw new DefinitionError('plugin-clash', message, { site });
    }
  }
}
