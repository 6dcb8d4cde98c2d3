import { showValue } from '@alces/kernel';
import { loadJs } from 'cosmiconfig/dist/loaders.js';
import { checkDepth, isPlain, list, put, refusal, string, type Tree, table } from './tree.js';

/** Runs a JavaScript file, or a TypeScript one where Node can, and takes its default export. */
export async function runScript(path: string): Promise<Tree> {
  let exported: unknown;
  try {
    exported = await loadJs(path, '');
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION' && /ts$/.test(path)) {
      throw refusal('config-script', undefined, 'this Node cannot run TypeScript', 'use Node 22.18 or later');
    }
    const [, line] = (error instanceof Error && error.stack?.split(path)[1]?.match(/^:(\d+)/)) || [];
    const cause = error instanceof Error ? `${error.name}: ${error.message}` : showValue(error);
    throw refusal('config-script', line === undefined ? undefined : Number(line), `failed with ${cause}`);
  }
  if (isPlain(exported)) return toTree(exported, 1);
  throw refusal('config-script', undefined, `its default export must be an object, not ${showValue(exported)}`);
}

function toTree(value: unknown, depth: number): Tree {
  if (typeof value === 'string') return string(value);
  if (!Array.isArray(value) && !isPlain(value)) {
    const primitive = value === null || ['number', 'bigint', 'boolean'].includes(typeof value);
    return { kind: 'leaf', line: undefined, text: primitive ? String(value) : undefined, value };
  }
  checkDepth(depth, undefined);
  if (Array.isArray(value)) return list(Array.from(value, (item) => toTree(item, depth + 1)));
  const entries = table();
  for (const [key, member] of Object.entries(value))
    if (member !== undefined) put(entries, key, toTree(member, depth + 1));
  return entries;
}
