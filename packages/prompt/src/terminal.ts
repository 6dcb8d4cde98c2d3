import type { Writable } from 'node:stream';
import { type Invocation, type Phrase, phrase, printable, say } from '@alces/kernel';
import { isCancel, MultiSelectPrompt, type Prompt, SelectPrompt, TextPrompt } from '@clack/core';
import { END_OF_INPUT, type Keyboard, Stop } from './keyboard.js';

type Text = string | Phrase;

const CANCEL = '\x03';
const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';
const MOST_ROWS = 10;

/** The kinds of question. The library edits and redraws, and every word is ours, so that it can be translated. */
export class Terminal {
  constructor(
    readonly keyboard: Keyboard,
    readonly invocation: Invocation,
  ) {}

  complain(line: string): void {
    this.invocation.io.stderr.write(`${this.#say(phrase('label.error', 'error'))}: ${line}\n`);
  }

  async text(question: Text, hidden = false): Promise<string> {
    const head = this.#head(hidden ? phrase('prompt.hidden', '{question} [hidden]', { question }) : question);
    function render(this: Pick<TextPrompt, 'state' | 'userInput' | 'cursor'>): string {
      if (hidden) return head;
      const { state, userInput, cursor } = this;
      const [under, ...after] = [...userInput.slice(cursor)];
      if (state !== 'active' || under === undefined) return head + printable(userInput);
      return `${head}${printable(userInput.slice(0, cursor))}\x1b[7m${printable(under)}\x1b[27m${printable(after.join(''))}`;
    }
    return (await this.#run((wiring) => new TextPrompt({ ...wiring, render }))) ?? '';
  }

  async confirm(question: Text): Promise<boolean> {
    // No is first, so that a stray Enter agrees to nothing.
    return (await this.choose(question, [false, true])) === true;
  }

  choose(question: Text, values: readonly unknown[]): Promise<unknown> {
    const [head, options] = [this.#head(question), this.#options(values)];
    const labels = options.map(({ label }) => label);
    function render(this: Pick<SelectPrompt<never>, 'state' | 'cursor'>): string {
      if (isOpen(this.state)) return list(head, labels, this.cursor);
      return this.state === 'submit' ? head + labels[this.cursor] : head;
    }
    return this.#run((wiring) => jumpingToTyped(new SelectPrompt({ ...wiring, options, render })));
  }

  async several(question: Text, values: readonly unknown[]): Promise<unknown[]> {
    const [head, options] = [this.#head(question), this.#options(values)];
    const help = this.#say(phrase('prompt.several', '(Space marks, Enter finishes)'));
    const marked = (chosen: readonly unknown[] = []) => options.filter(({ value }) => chosen.includes(value));
    function render(this: Pick<MultiSelectPrompt<{ value: unknown }>, 'state' | 'cursor' | 'value'>): string {
      const chosen = marked(this.value);
      const rows = options.map((option) => `[${chosen.includes(option) ? 'x' : ' '}] ${option.label}`);
      if (isOpen(this.state)) return list(head + help, rows, this.cursor);
      return this.state === 'submit' ? head + chosen.map(({ label }) => label).join(', ') : head;
    }
    const chosen = await this.#run((wiring) => new MultiSelectPrompt({ ...wiring, options, render }));
    return marked(chosen).map(({ value }) => value);
  }

  /** Feeds one question its keys, and no more than its own. */
  async #run<Value>(make: (wiring: Wiring) => Prompt<Value>): Promise<Value | undefined> {
    const { PassThrough } = process.getBuiltinModule('node:stream');
    const input = new PassThrough();
    const question = make({ input, output: this.#output() });
    const answer = question.prompt();
    // The Escape key takes effect by a timer.
    question.once('cancel', () => this.keyboard.stopWaiting());
    try {
      while (isOpen(question.state)) {
        const keys = await this.keyboard.next();
        if (keys === END_OF_INPUT && question.userInput === '') throw new Stop(false);
        if (keys !== '') input.emit('data', Buffer.from(keys));
      }
    } finally {
      if (isOpen(question.state)) input.emit('data', Buffer.from(CANCEL));
    }
    const value = await answer;
    if (isCancel(value)) throw new Stop(true);
    return value as Value | undefined;
  }

  /** The cursor stays visible, so that no signal can end the process with it hidden. */
  #output(): Writable {
    const { stderr } = this.invocation.io;
    const { EventEmitter } = process.getBuiltinModule('node:events');
    const write = (text: string) => stderr.write(text.replace(HIDE_CURSOR, '').replace(SHOW_CURSOR, ''));
    const size = (key: string, otherwise: number) => ({ get: () => Object(stderr.stream)[key] || otherwise });
    const sizes = { columns: size('columns', 80), rows: size('rows', 24) };
    return Object.defineProperties(Object.assign(new EventEmitter(), { write }), sizes) as Writable;
  }

  #options(values: readonly unknown[]) {
    return values.map((value) => ({ value, label: this.#say(labelOf(value)) }));
  }

  #head(question: Text): string {
    const text = this.#say(question);
    return /[?:？：]$/.test(text) ? `${text} ` : `${text}: `;
  }

  #say(text: Text): string {
    return printable(say(this.invocation, text));
  }
}

type Wiring = Pick<ConstructorParameters<typeof TextPrompt>[0], 'input' | 'output'>;

const isOpen = (state: string) => state !== 'submit' && state !== 'cancel';

function labelOf(value: unknown): Text {
  if (typeof value === 'boolean') return value ? phrase('prompt.yes', 'yes') : phrase('prompt.no', 'no');
  return value === null ? phrase('prompt.none', '(none)') : String(value);
}

/** A window on the rows that holds the one under the cursor. */
function list(head: string, rows: readonly string[], cursor: number): string {
  const start = Math.max(0, Math.min(cursor - MOST_ROWS / 2, rows.length - MOST_ROWS));
  const shown = rows.slice(start, start + MOST_ROWS).map((row, at) => `${start + at === cursor ? '>' : ' '} ${row}`);
  return [head, ...shown, ...(rows.length > MOST_ROWS ? [`  ${cursor + 1}/${rows.length}`] : [])].join('\n');
}

/** Typing the start of a choice moves to it, so `y` and Enter mean yes. */
function jumpingToTyped<Option extends { value: unknown; label: string }>(question: SelectPrompt<Option>) {
  let typed = '';
  let before = question.cursor;
  question.on('key', (char, { name, ctrl }) => {
    if (char && !ctrl && char >= ' ' && name !== 'backspace') {
      const find = (start: string) => question.options.findIndex(({ label }) => label.toLowerCase().startsWith(start));
      const key = char.toLowerCase();
      typed = find(typed + key) < 0 ? key : typed + key;
      // The library has taken h, j, k and l for arrows.
      question.cursor = find(typed) < 0 ? before : find(typed);
      question.value = question.options[question.cursor]?.value;
    } else typed = '';
    before = question.cursor;
  });
  return question;
}
