import { type Attribute, formatIssue, type Invocation, type Issue, type Offer, phrase, say } from '@alces/kernel';
import { expandingHome } from 'alces-internal/home';
import { copyPlain, type Plain, samePlain, startsWith } from 'alces-internal/plain';
import { ownValue, type Path } from './gaps.js';

/** Above flags, so that no offer that replaces weaker ones can hide an answer. */
const RANK = 400;

/** An attribute's value while it is being asked for: what the sources gave, with the answers as text inside. */
export class Draft {
  readonly #holder: Plain;
  /** The outermost parts that are answers. */
  #answered: Path[] = [];

  constructor(
    readonly link: Invocation,
    readonly attribute: Attribute,
  ) {
    this.#holder = { value: copyPlain(link.valueFor(attribute.name)) };
  }

  get(path: Path): unknown {
    return ['value', ...path].reduce<unknown>((part, key) => ownValue(Object(part), String(key)), this.#holder);
  }

  set(path: Path, answer: unknown): void {
    if (!this.#isAnswer(path)) this.#answered.push(path);
    Reflect.set(this.#around(path), path.at(-1) ?? 'value', answer);
  }

  /** Drops the answers at a path and inside it. */
  forget(path: Path): void {
    const dropped = this.#isAnswer(path) ? [path] : this.#answered.filter((each) => startsWith(each, path));
    this.#answered = this.#answered.filter((each) => !startsWith(each, path));
    for (const each of dropped) {
      const around = this.#around(each);
      if (Array.isArray(around)) around.length = each.at(-1) as number;
      else Reflect.deleteProperty(around, each.at(-1) ?? 'value');
    }
  }

  /** Takes the answers for another class's attribute of the same name, if they are all that this one needs. */
  adopt(other: Draft): boolean {
    const { name } = this.attribute;
    if (other.attribute.name !== name || !samePlain(other.attribute.jsonSchema, this.attribute.jsonSchema))
      return false;
    if (this.link.issuesFor(name, ...other.#offers()).length > 0) return false;
    this.#holder.value = other.#holder.value;
    this.#answered = other.#answered;
    return true;
  }

  /** What is wrong at a path or inside it, as the run would say it. */
  problemsAt(path: Path): string[] {
    const issues = this.link.issuesFor(this.attribute.name, ...this.#offers());
    const within = issues.filter((issue) => startsWith(issue.path.map(String), path.map(String)));
    // Text that could not be read fails its check as well.
    const distinct = within.filter((issue, at) => within.findIndex((it) => samePlain(it.path, issue.path)) === at);
    return distinct.map((issue) => this.#line(issue));
  }

  /** What the user knows a place by: its flag, if it has one. */
  labelOf(path: Path): string {
    return this.#line({ code: 'missing', attribute: this.attribute.name, path, message: '' }, true);
  }

  offer(): void {
    for (const offer of this.#offers()) this.link.offer(offer);
  }

  #offers(): Offer[] {
    const { name: attribute } = this.attribute;
    const origin = { kind: 'prompt', name: say(this.link, phrase('prompt.origin', 'prompt')), key: attribute };
    const common = { attribute, origin, rank: RANK, adapt: expandingHome(this.link.io) };
    return this.#answered.map((path) => ({
      ...common,
      text: this.get(path),
      path: path[0] === undefined ? undefined : (path as string[]),
    }));
  }

  #line(issue: Issue, placeOnly = false): string {
    this.link.meta.hooks.explain.call(issue, this.link);
    if (placeOnly) return formatIssue({ ...issue, message: '', hint: undefined });
    const said = (part: 'message' | 'hint') => {
      const text = issue.phrases?.[part];
      return text && String(text) === issue[part] ? say(this.link, text) : issue[part];
    };
    return formatIssue({ ...issue, message: said('message') ?? '', hint: said('hint') });
  }

  #isAnswer(path: Path): boolean {
    return this.#answered.some((start) => startsWith(path, start));
  }

  #around(path: Path): object {
    return path.length === 0 ? this.#holder : (this.get(path.slice(0, -1)) as object);
  }
}
