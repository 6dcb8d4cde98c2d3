import { DefinitionError } from '../errors/errors.js';
import { suggestion } from '../errors/problems.js';
import type { Invocation } from '../run/invocation.js';
import type { AttributeDraft, Hooks } from '../types/hooks.js';
import { isClass } from '../values/constraint.js';
import { Attribute } from './attribute.js';
import { checkOptions, type Declaration, foldDeclarations, mistake, OPTION_TYPES } from './declarations.js';
import { generateAccessors } from './generated/accessors.js';
import { generateInitialize } from './generated/constructor.js';
import { generatorOf, methodsFor } from './members.js';
import type { Meta } from './meta.js';
import { claimed } from './plugins.js';
import { defineForNow, findMember } from './prototypes.js';
import type { Instance } from './slots.js';

/** What the class's next instance is for. It goes this way because an author's constructor may change arguments. */
export interface Errand {
  readonly invocation?: Invocation;
  readonly clone?: { readonly of: Instance; readonly changes: Readonly<Record<string, unknown>> };
}

const MOST_RESEALS = 20;

/** All that is worked out from a class's declarations. A change to the class, or to a parent, makes a new one. */
export class Layout {
  sealed = false;
  sealing = false;
  errand: Errand | undefined;
  constructions = 0;
  tapped: Partial<Hooks> = {};
  readonly meta: Meta;
  readonly byInitArg = new Map<string, Attribute>();
  readonly #byName = new Map<string, Attribute>();
  readonly #undo: (() => void)[] = [];
  #attributes: readonly Attribute[] | undefined;
  #composing = false;
  #fast = false;

  constructor(meta: Meta) {
    this.meta = meta;
  }

  get attributes(): readonly Attribute[] {
    return this.#attributes ?? this.#compose();
  }

  find(name: string): Attribute | undefined {
    return this.attributes && this.#byName.get(name);
  }

  attribute(name: string): Attribute {
    const found = this.find(name);
    if (found) return found;
    const hint = suggestion(name, this.#byName.keys());
    throw new DefinitionError('no-such-attribute', `${this.meta.label} has no attribute "${name}"${hint}`);
  }

  /** Checks the class as a whole. Returns the layout in force afterwards, since a tap may change the class. */
  seal(round = 0): Layout {
    if (this.sealed || this.sealing) return this;
    const { meta } = this;
    this.tapped = meta.tapped;
    if (meta.layout !== this) return meta.layout.seal(round);
    this.sealing = true;
    try {
      const { attributes } = this;
      this.tapped.seal?.call(meta);
      if (meta.layout !== this) {
        if (round < MOST_RESEALS) return meta.layout.seal(round + 1);
        throw new DefinitionError(
          'plugin-failed',
          `${meta.label}: a seal tap changes the class each time that it runs`,
        );
      }
      meta.pluginSet.checkClashes();
      for (const attribute of attributes) attribute.prepare(meta.class.prototype);
      this.sealed = true;
      return this;
    } finally {
      this.sealing = false;
    }
  }

  /** Swaps in code generated for this class, where that is allowed. */
  speedUp(): void {
    if (this.#fast || !this.sealed) return;
    this.#fast = true;
    try {
      const { prototype } = this.meta.class;
      this.#undo.push(
        defineForNow(this.meta.class, '~initialize', { value: generateInitialize(this), configurable: true }),
      );
      for (const [name, property] of generateAccessors(this)) this.#undo.push(defineForNow(prototype, name, property));
    } catch (error) {
      // Generating code is forbidden, or the prototype is frozen: the plain path does the same work.
      if (!(error instanceof EvalError) && Object.isExtensible(this.meta.class.prototype)) throw error;
    }
  }

  /** Takes off the prototype what this layout put there. */
  retire(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo();
  }

  #compose(): readonly Attribute[] {
    const { meta } = this;
    if (this.#composing) {
      throw new DefinitionError(
        'plugin-failed',
        `${meta.label}: its attributes cannot be read from the attribute hook`,
      );
    }
    const { tapped } = meta;
    if (meta.layout !== this) return meta.layout.attributes;
    this.#composing = true;
    try {
      this.#byName.clear();
      this.byInitArg.clear();
      const claims = claimed(meta.plugins, 'claims', Object.keys(OPTION_TYPES));
      const owners = meta.owners();
      for (const declaration of foldDeclarations(meta, meta.allDeclarations())) {
        const { name, internal } = declaration;
        const draft: AttributeDraft = {
          name,
          internal,
          owner: owners.get(declaration.on) ?? meta,
          options: { ...declaration.options },
          declarerOf: (option) => (declaration.parts?.findLast(({ options }) => option in options) ?? declaration).on,
          mistake: (code, text) => mistake(meta, declaration, code, text),
        };
        tapped.attribute?.call(draft);
        this.#add({ ...declaration, options: draft.options }, draft.owner, claims);
      }
      this.#attributes = Object.freeze([...this.#byName.values()]);
      return this.#attributes;
    } finally {
      this.#composing = false;
    }
  }

  #add(declaration: Declaration, owner: Meta, claims: readonly string[]): void {
    checkOptions(this.meta, declaration, claims);
    const attribute = new Attribute(this.meta, declaration, owner);
    const { name, options, initArg } = attribute;
    const { prototype } = this.meta.class;

    if (!findMember(prototype, name)?.descriptor.get) {
      throw attribute.mistake('hidden-member', 'a method of the same name hides the attribute');
    }
    if (initArg !== undefined) {
      const rival = this.byInitArg.get(initArg);
      if (rival) throw attribute.mistake('bad-option', `shares its initArg "${initArg}" with ${rival.name}`);
      this.byInitArg.set(initArg, attribute);
    }
    if (options.handles instanceof RegExp && !isClass(options.isa)) {
      throw attribute.mistake('bad-option', 'a pattern in handles needs a class as isa, whose methods it can match');
    }

    // The declared methods are in place already. These are the ones that a plugin's changes ask for.
    const methods = methodsFor(name, options);
    for (const [key, descriptor] of methods) {
      const present = findMember(prototype, key);
      const rival = present && generatorOf(present.descriptor);
      if (!present) this.#undo.push(defineForNow(prototype, key, descriptor));
      else if (rival === key) throw attribute.mistake('hidden-member', `its method ${key}() is also an attribute`);
    }
    attribute.methods = Object.freeze(methods.map(([key]) => key));
    this.#byName.set(name, attribute);
  }
}
