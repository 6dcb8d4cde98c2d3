import { UsageError } from '@alces/kernel';
import { refusal } from '../formats/tree.js';

const LARGEST = 1024 * 1024;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'its links go round in a circle',
};

export const unreadable = (reason: string): UsageError =>
  refusal('config-unreadable', undefined, `cannot be read: ${reason}`);

export interface Contents {
  readonly bytes: Buffer;
  readonly piped: boolean;
}

/** Reads a file without ever waiting on a device, or on a pipe that nobody writes to. */
export async function readBytes(path: string, pipeAllowed: boolean): Promise<Contents> {
  const { closeSync, constants, openSync, realpathSync, statSync } = process.getBuiltinModule('node:fs');
  let descriptor: number | undefined;
  try {
    const stats = statSync(path);
    const piped = stats.isFIFO() && pipeAllowed;
    if (stats.isDirectory()) throw unreadable('it is a folder');
    if (!stats.isFile() && !piped && realpathSync(path) !== '/dev/null') throw unreadable('it is not a regular file');
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const bytes = await readAll(descriptor, stats.size);
    if (piped && bytes.length === 0) throw unreadable('nothing was written to this pipe');
    return { bytes, piped };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const { code = 'an unknown error' } = error as NodeJS.ErrnoException;
    throw unreadable(REASONS[code] ?? code);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** `expected` is only a guess: a pipe has no size, and a file may grow. */
async function readAll(descriptor: number, expected: number): Promise<Buffer> {
  const { readSync } = process.getBuiltinModule('node:fs');
  let buffer = Buffer.allocUnsafe(Math.min(expected, LARGEST) + 1);
  let size = 0;
  while (size <= LARGEST) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], LARGEST + 1);
    try {
      const count = readSync(descriptor, buffer, size, buffer.length - size, null);
      if (count === 0) return buffer.subarray(0, size);
      size += count;
    } catch (error) {
      // A pipe whose writer is still at work.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await new Promise((resume) => setTimeout(resume, 5));
    }
  }
  throw refusal('config-limit', undefined, 'is larger than 1 MiB');
}
