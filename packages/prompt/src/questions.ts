import { type Phrase, phrase, say } from '@alces/kernel';
import { isPlainObject, type Plain } from 'alces-internal/plain';
import { softOption } from 'alces-internal/plugins';
import { branchesOf, isSecretAt, outlineOf } from 'alces-internal/schema';
import type { Draft } from './draft.js';
import { gapsIn, missingKeys, ownValue, type Place, placeIn, takesAnyKey } from './gaps.js';
import type { Terminal } from './terminal.js';

/** An empty answer where one more member of a list was asked for. */
const NO_MORE = Symbol('no more');

/** Decides, by type, what to ask in order to complete one attribute. */
export class Questions {
  constructor(
    readonly draft: Draft,
    readonly terminal: Terminal,
  ) {}

  async complete(): Promise<void> {
    const { jsonSchema } = this.draft.attribute;
    await this.#settle({ root: jsonSchema, schema: jsonSchema, path: [] });
  }

  /** Asks until the type accepts what stands at a place. False if the place may stay empty, and does. */
  async #settle(place: Place, mayEnd = false): Promise<boolean> {
    do {
      const given = this.draft.get(place.path);
      if (isPlainObject(given)) await this.#fillKeys(place, given);
      else if ((await this.#ask(place, mayEnd)) === NO_MORE) return false;
    } while (!this.#accept(place));
    return true;
  }

  /** Keeps the answers at a place, or says why not. */
  #accept({ path }: Place): boolean {
    const problems = this.draft.problemsAt(path);
    for (const problem of problems) this.terminal.complain(problem);
    if (problems.length > 0) this.draft.forget(path);
    return problems.length === 0;
  }

  async #ask(place: Place, mayEnd: boolean): Promise<unknown> {
    const { root, schema, path } = place;
    const { kind, choices, item } = outlineOf(root, schema);
    const nullable =
      !mayEnd && branchesOf(schema, root).some(({ type, enum: all }) => type === 'null' || all?.includes(null));
    const title = this.#titleOf(place);
    const isCompound = kind === 'list' || kind === 'record';
    const isPicked = (kind === 'boolean' || choices !== undefined) && !this.#isSecret(place);
    const set = (answer: unknown) => this.draft.set(path, answer);

    if (mayEnd && (isCompound || isPicked)) {
      if (!(await this.terminal.confirm(phrase('prompt.add', 'Add {name}?', { name: title })))) return NO_MORE;
    } else if (nullable && isCompound) {
      if (!(await this.terminal.confirm(phrase('prompt.give', 'Set {name}?', { name: title })))) return set(null);
    }
    if (kind === 'list' && item?.choices && !this.#isSecret(place))
      return set(await this.terminal.several(title, item.choices));
    if (kind === 'list') return this.#askList(place);
    if (kind === 'record') return this.#askRecord(place);
    if (isPicked && !choices && !nullable) return set(await this.terminal.confirm(title));
    if (isPicked)
      return set(await this.terminal.choose(title, [...(choices ?? [true, false]), ...(nullable ? [null] : [])]));

    const question = mayEnd ? untilEmpty(title) : title;
    for (;;) {
      const text = await this.terminal.text(question, this.#isSecret(place));
      if (text !== '' || nullable) return set(text || null);
      if (mayEnd) return NO_MORE;
      this.terminal.complain(
        `${this.draft.labelOf(path)}: ${say(this.draft.link, phrase('value.missing', 'is required'))}`,
      );
    }
  }

  async #askList(place: Place): Promise<void> {
    const list: unknown[] = [];
    const {
      prefixItems,
      minItems = 0,
      maxItems,
    } = branchesOf(place.schema, place.root).find(({ type }) => type === 'array') ?? {};
    this.draft.set(place.path, list);
    for (let goesOn = true; goesOn && list.length !== (maxItems ?? prefixItems?.length); ) {
      goesOn = await this.#settle(placeIn(place, list, list.length), list.length >= Number(minItems));
    }
  }

  async #askRecord(place: Place): Promise<void> {
    const record: Plain = Object.create(null);
    this.draft.set(place.path, record);
    if (missingKeys(place, record).length > 0) return this.#fillKeys(place, record);
    const question = untilEmpty(phrase('prompt.key', 'A key of {name}', { name: this.#titleOf(place) }));
    for (let key = await this.terminal.text(question); key !== ''; key = await this.terminal.text(question)) {
      const member = placeIn(place, record, key);
      this.draft.forget(member.path);
      if (takesAnyKey(place)) await this.#settle(member);
      // It may be the key that is wrong, which no other value would mend.
      else await this.#ask(member, false).then(() => this.#accept(member));
    }
  }

  async #fillKeys(place: Place, record: Plain): Promise<void> {
    for (const key of Object.keys(record)) {
      const member = placeIn(place, record, key);
      if (gapsIn(member, ownValue(record, key)).length > 0) await this.#settle(member);
    }
    // Asked anew each time, since an answer may decide which member of a union this is.
    for (let [key] = missingKeys(place, record); key !== undefined; [key] = missingKeys(place, record)) {
      await this.#settle(placeIn(place, record, key));
    }
  }

  #isSecret({ root, path }: Place): boolean {
    return this.draft.attribute.options.secret === true || isSecretAt(root, path);
  }

  #titleOf({ schema, path }: Place): string | Phrase {
    const { link, attribute } = this.draft;
    const own = softOption(link.meta, attribute, 'prompt');
    const isWhole = path.every((key) => typeof key === 'number') && path.length < 2;
    if (isWhole && typeof own === 'string') return own;
    const about = (isWhole ? attribute.options.documentation : undefined) ?? schema.description;
    const name = this.draft.labelOf(path);
    const [line] = typeof about === 'string' ? about.trim().split('\n') : [];
    return line ? phrase('prompt.described', '{about} ({name})', { about: line.replace(/\.$/, ''), name }) : name;
  }
}

const untilEmpty = (question: string | Phrase) =>
  phrase('prompt.until-empty', '{question}, or Enter to finish', { question });
