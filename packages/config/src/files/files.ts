import {
  type Attribute,
  formatIssue,
  type Invocation,
  type Issue,
  type Origin,
  showValue,
  UsageError,
} from '@alces/kernel';
import { type Chosen, warn } from '../choose.js';
import { firstUse, givenTwice, refusal, type Table, type Tree } from '../formats/tree.js';
import { simplify } from '../names.js';
import { resolvePath } from '../places.js';
import type { NamedSettings } from '../settings.js';
import { fit } from '../values/fit.js';
import { lineOfPart, toText } from '../values/text.js';
import { type ConfigFile, Loader } from './load.js';
import { Sections } from './sections.js';

const RANK = 100;
const MOST_HINTS = 50;

/** Reads files, weakest first, and offers their values to every class of the run. */
export async function offerFiles(
  chosen: readonly Chosen[],
  invocation: Invocation,
  settings: NamedSettings,
): Promise<void> {
  const sections = new Sections(invocation.chain);
  // A file that is imported twice has its faults told once.
  const told = new Set<string>();
  function tell(issue: Issue): void {
    const text = formatIssue(issue);
    if (told.has(text)) return;
    told.add(text);
    // What could not be read may have held a required value, which is then not to be called missing.
    if (issue.code !== 'unknown-key') invocation.report({ ...issue, incomplete: true });
    else if (settings.unknownKeys === 'warn') warn(invocation, text);
    else invocation.report(issue);
  }

  async function offerSection(file: ConfigFile, { entries }: Table, names: readonly string[]): Promise<void> {
    const depth = names.length;
    const seen = new Map<string, Tree>();
    let inner: [string, Table] | undefined;
    for (const [key, value] of entries) {
      if (depth === 0 && (key === '$import' || key === '$schema')) continue;
      const place = { kind: 'file', name: file.path, line: value.line };
      const origin = { ...place, key: [...names, key].join('.') };
      try {
        const earlier = seen.get(simplify(key));
        if (earlier) throw givenTwice(key, value.line, firstUse(earlier, value.line));
        seen.set(simplify(key), value);
        const section = sections.sectionOf(key, value, depth);
        if (section === 'running' && value.kind === 'table') inner = [key, value];
        if (section === 'other' && (await sections.isMisplacedRecord(key, value, depth))) {
          const hint = `to set ${key}, put it inside the section of the command that is running`;
          throw refusal(
            'unknown-key',
            value.line,
            `${showValue(key)} is a command's section, and holds keys that no command has`,
            hint,
          );
        }
        if (section) continue;
        const takers = sections.takersOf(key);
        const onStray = (message: string, line: number | undefined) =>
          tell({ code: 'unknown-key', path: [], message, origin: { ...origin, line } });
        for (const [link, attribute] of takers)
          offerValue(link, attribute, fit(attribute, value, onStray), origin, file.folder);
        if (takers.length > 0 || (await sections.isShared(key, depth))) continue;
        // A file that is not meant for this program has thousands, and finding a hint takes time.
        const hint = told.size < MOST_HINTS ? await sections.hintFor(key, depth) : undefined;
        throw refusal('unknown-key', value.line, `unknown key ${showValue(origin.key)}`, hint);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        for (const issue of error.issues) tell({ ...issue, origin: { ...place, line: issue.origin?.line } });
      }
    }
    if (inner) await offerSection(file, inner[1], [...names, inner[0]]);
  }

  const loader = new Loader(invocation, settings, tell);
  for (const each of chosen) await loader.load(each);
  for (const file of loader.files) await offerSection(file, file.content, []);
}

function offerValue(link: Invocation, attribute: Attribute, value: Tree, origin: Origin, folder: string): void {
  link.offer({
    attribute: attribute.name,
    rank: RANK,
    origin,
    text: toText(value),
    originAt: (path) => ({ ...origin, line: lineOfPart(value, path) }),
    // By custom, `-` is standard input or output.
    adapt: (text, schema) =>
      schema.format === 'path' && text !== '' && text !== '-' ? (resolvePath(text, folder, link.io.env) ?? text) : text,
  });
}
