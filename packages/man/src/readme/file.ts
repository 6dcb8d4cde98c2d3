import { DefinitionError, printable } from '@alces/kernel';

const fs = () => process.getBuiltinModule('node:fs');

function failure(code: string, verb: string, file: string | URL, cause: unknown): DefinitionError {
  const { code: why = '' } = cause as NodeJS.ErrnoException;
  const message = `replaceSection(): cannot ${verb} ${file}: ${why.startsWith('ERR_ENCODING') ? 'it is not UTF-8' : why}`;
  return new DefinitionError(code, printable(message), { cause });
}

/** Refuses bytes that would not survive being written back. */
export function readText(file: string | URL): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(fs().readFileSync(file));
  } catch (error) {
    throw failure('unreadable-file', 'read', file, error);
  }
}

/** A reader sees the old text or the new. A link stays a link, and the file keeps its mode and, if allowed, its owner. */
export function writeText(file: string | URL, text: string): void {
  const { accessSync, chmodSync, chownSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } =
    fs();
  let temporary: string | undefined;
  try {
    const real = realpathSync(file);
    const { mode, uid, gid } = statSync(real);
    accessSync(real, constants.W_OK);
    temporary = process.getBuiltinModule('node:path').join(real, '..', `.${crypto.randomUUID()}.tmp`);
    writeFileSync(temporary, text, { flag: 'wx', mode: 0o600, flush: true });
    if (process.geteuid?.() === 0) chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    renameSync(temporary, real);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw failure('unwritable-file', 'write', file, error);
  }
}
