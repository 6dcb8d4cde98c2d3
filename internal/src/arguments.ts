import type { Plain } from './plain.js';

/** As much of the kernel's `Attribute` as this needs. The kernel itself imports this file. */
interface Held {
  readonly initArg: string | undefined;
  readonly internal: boolean;
  peek(instance: object): unknown;
}

/** An instance of an Alces class as the constructor's argument that would give it. Nothing for any other value. */
export function argumentsOf(value: unknown): Plain | undefined {
  const attributes: readonly Held[] | undefined = Object(value).constructor?.meta?.attributes;
  const args = attributes?.flatMap((it) =>
    it.initArg && !it.internal ? [[it.initArg, it.peek(value as object)]] : [],
  );
  return args && Object.fromEntries(args);
}
