import type { Readable } from 'node:stream';
import type { Io } from '@alces/kernel';

/** The user has ended the questions: by Ctrl-C, or else by the end of the input. */
export class Stop extends Error {
  constructor(readonly interrupted: boolean) {
    super('the questions were ended');
  }
}

export const END_OF_INPUT = '\x04';
const SUSPEND = '\x1a';

type Input = Readable & { isRaw?: boolean; setRawMode?(raw: boolean): unknown };

/**
 * Holds standard input from the first question to the last. A library that takes it for each question would lose
 * what is typed or pasted ahead, and between two questions the terminal would echo it, even a secret.
 */
export class Keyboard {
  readonly #input: Input;
  readonly #wasRaw: boolean;
  readonly #wasFlowing: boolean | null;
  readonly #decoder = new TextDecoder();
  #typed = '';
  #ended: boolean;
  #wake = () => {};

  constructor(stdin: Io['stdin']) {
    const { Readable } = process.getBuiltinModule('node:stream');
    this.#input = 'pipe' in stdin ? (stdin as Input) : Readable.from(stdin);
    this.#wasRaw = this.#input.isRaw === true;
    this.#wasFlowing = this.#input.readableFlowing;
    this.#ended = !this.#input.readable;
    this.#input.setRawMode?.(true);
    this.#input.on('data', this.#take).on('end', this.#end).on('error', this.#end).resume();
  }

  /** The next keys: Enter, Ctrl-C or Ctrl-D alone, or what came before one. Empty when it was told not to wait. */
  async next(): Promise<string> {
    if (this.#typed === '' && !this.#ended) await new Promise<void>((wake) => (this.#wake = wake));
    if (this.#typed === '' && this.#ended) throw new Stop(false);
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are keys
    const [keys = ''] = /^(?:\r\n?|[\n\x03\x04]|[^\r\n\x03\x04]*)/.exec(this.#typed) ?? [];
    this.#typed = this.#typed.slice(keys.length);
    return keys.endsWith('\n') ? '\r' : keys;
  }

  stopWaiting(): void {
    this.#wake();
  }

  /** Leaves the input as it was found, with what no question took. */
  release(): void {
    const input = this.#input.off('data', this.#take).off('end', this.#end).off('error', this.#end);
    if (!this.#ended || input.readable) input.setRawMode?.(this.#wasRaw);
    // A stream that is merely paused would not start for the program's own `data` listener.
    if (!this.#wasFlowing) Object.assign(input.pause(), { readableFlowing: this.#wasFlowing });
    if (this.#typed !== '' && input.readable) input.unshift(this.#typed.replace(/\r\n?/g, '\n'));
  }

  readonly #take = (chunk: string | Uint8Array): void => {
    const text = typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
    // readline would stop this process alone, and hang a terminal whose shell waits for a wrapper such as npm.
    this.#typed += text.replaceAll(SUSPEND, '');
    this.#wake();
  };

  readonly #end = (): void => {
    this.#ended = true;
    this.#wake();
  };
}
