import type { Output } from './io.js';

type Stream = Output & Partial<Pick<NodeJS.WriteStream, 'on' | 'errored' | 'writableLength'>>;

/** One listener for each stream, however many runs use it. It stays, since a write can fail after a run ends. */
const watchers = new WeakMap<Stream, Set<(error: Error) => void>>();

export const isClosedPipe = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';

/** An output during one run. Once it has failed, writing throws, which unwinds a program that would go on for ever. */
export class Channel implements Output {
  error: Error | undefined;
  readonly #stream: Stream;
  readonly #watcher: (error: Error) => void;

  constructor(stream: Stream, onError?: (error: Error) => void) {
    this.#stream = stream;
    this.#watcher = (error) => {
      this.error ??= error;
      onError?.(error);
    };
    if (!watchers.has(stream)) {
      const all = new Set<(error: Error) => void>();
      watchers.set(stream, all);
      stream.on?.('error', (error: Error) => {
        for (const watcher of all) watcher(error);
      });
    }
    watchers.get(stream)?.add(this.#watcher);
  }

  get isTTY() {
    return this.#stream.isTTY;
  }

  get fd() {
    return this.#stream.fd;
  }

  get columns() {
    return this.#stream.columns;
  }

  write(text: string): unknown {
    if (this.error) throw this.error;
    const result = this.#stream.write(text);
    this.error ??= this.#stream.errored ?? undefined;
    return result;
  }

  /** Waits until all that was written has left, or has failed to. */
  async drain(): Promise<void> {
    const stream = this.#stream as NodeJS.WriteStream;
    this.error ??= stream.errored ?? undefined;
    if (this.error || !stream.writableLength) return;
    this.error = (await new Promise<Error | null | undefined>((done) => stream.write('', done))) ?? undefined;
  }

  release(): void {
    watchers.get(this.#stream)?.delete(this.#watcher);
  }
}
