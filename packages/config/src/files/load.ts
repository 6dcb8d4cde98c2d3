import { type Invocation, type Issue, UsageError } from '@alces/kernel';
import { readBytes } from 'alces-internal/bytes';
import { decode } from 'alces-internal/decode';
import { type Chosen, ignoredScript, isTyped, warn } from '../choose.js';
import { parseText } from '../formats/parse.js';
import { isBlank, refusal, type Table, type Tree } from '../formats/tree.js';
import { isManifest, isScript, resolvePath } from '../places.js';
import type { NamedSettings } from '../settings.js';

const MOST_IMPORTS = 100;

export interface ConfigFile {
  readonly path: string;
  /** What its relative paths start from. */
  readonly folder: string;
  readonly content: Table;
}

/** One file on the way from a chosen file to an imported one. */
interface Step extends Chosen {
  /** The path with its links followed. */
  readonly identity: string;
}

/** Reads files with their imports, and reports those that cannot be read. */
export class Loader {
  /** Weakest first: a file comes after what it imports. */
  readonly files: ConfigFile[] = [];
  readonly #invocation: Invocation;
  readonly #settings: NamedSettings;
  readonly #report: (issue: Issue) => void;
  #imports = 0;

  constructor(invocation: Invocation, settings: NamedSettings, report: (issue: Issue) => void) {
    this.#invocation = invocation;
    this.#settings = settings;
    this.#report = report;
  }

  async load(chosen: Chosen, importers: readonly Step[] = []): Promise<void> {
    const { path, by } = chosen;
    const step = { ...chosen, identity: identityOf(path) };
    const chain = [...importers, step];
    const trail = importers.length > 0 ? chain.map((each) => each.path).join(' -> ') : undefined;
    if (importers.some(({ identity }) => identity === step.identity)) {
      const message = `imports go round in a circle: ${trail}`;
      return this.#report({ code: 'import-cycle', path: [], origin: by, message });
    }
    try {
      const file = await this.#read(chosen);
      for (const [target, line] of importsOf(file.content)) await this.#import(target, line, file, chain);
      this.files.push(file);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      for (const issue of error.issues) this.#report(locate(issue, chosen, trail));
    }
  }

  async #import(target: string, line: number | undefined, importer: ConfigFile, chain: Step[]): Promise<void> {
    const by = { kind: 'file', name: importer.path, line };
    const path = resolvePath(target, importer.folder, this.#invocation.io.env) ?? target;
    if (++this.#imports > MOST_IMPORTS) {
      if (this.#imports > MOST_IMPORTS + 1) return;
      const message = `there are more than ${MOST_IMPORTS} imports`;
      return this.#report({ code: 'config-limit', path: [], origin: by, message });
    }
    // Naming a JSON file shows no trust in the code that it imports. A script could have run that code itself.
    const trusted = this.#settings.scripts || isScript(importer.path);
    if (isScript(path) && !trusted) warn(this.#invocation, ignoredScript(path));
    else await this.load({ path, by }, chain);
  }

  async #read({ path, by }: Chosen): Promise<ConfigFile> {
    const { dirname } = process.getBuiltinModule('node:path');
    const { bytes, piped } = await readBytes(path, isTyped(by));
    const whole = isScript(path)
      ? await (await import('../formats/script.js')).runScript(path)
      : await parseText(
          decode(bytes, path, (issue) => this.#invocation.warn(issue)),
          path,
        );
    const content = isManifest(path) ? partOf(whole, this.#settings.name) : whole;
    if (content.kind !== 'table') {
      const hint = isManifest(path)
        ? `the key "${this.#settings.name}" takes an object`
        : 'write "key: value" or "key = value"';
      throw refusal('config-syntax', content.line, 'expected keys and values', hint);
    }
    return { path, folder: piped ? this.#invocation.io.cwd : dirname(path), content };
  }
}

function identityOf(path: string): string {
  const { realpathSync } = process.getBuiltinModule('node:fs');
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function partOf(manifest: Tree, name: string): Tree {
  const part = manifest.kind === 'table' && manifest.entries.get(name);
  if (part) return part;
  throw refusal('config-syntax', undefined, `has no key "${name}"`);
}

function importsOf({ entries }: Table): [target: string, line: number | undefined][] {
  const given = entries.get('$import');
  if (!given || isBlank(given)) return [];
  return (given.kind === 'list' ? given.items : [given]).map((item) => {
    if (item.kind === 'leaf' && typeof item.value === 'string' && item.value) return [item.value, item.line];
    throw refusal('config-syntax', item.line, '$import takes a path or a list of paths');
  });
}

/** A file that cannot be opened is the fault of whatever named it. Any other fault is the file's own. */
function locate(issue: Issue, { path, by }: Chosen, trail: string | undefined): Issue {
  if (issue.code !== 'config-unreadable' || !by) {
    return { ...issue, origin: { kind: 'file', name: path, line: issue.origin?.line } };
  }
  return { ...issue, origin: by, message: `${path || '""'} ${issue.message}`, hint: trail && `imported as ${trail}` };
}
