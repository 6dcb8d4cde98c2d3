import { checkSettings, DefinitionError, printable, showValue } from '@alces/kernel';
import { fenced } from '../fence.js';
import type { Rule } from '../rules.js';
import { readText, writeText } from './file.js';
import { type Landmark, landmarksOf } from './landmarks.js';

interface SectionContent {
  /** `Usage` for a heading of any level, or `## Usage` for that level only. */
  readonly heading: string;
  /** The text of the code block. */
  readonly usage: string;
  /** Markdown for above the block. */
  readonly before?: string | undefined;
  /** Markdown for below it. */
  readonly after?: string | undefined;
  /** Spaces before each line in the block. */
  readonly indent?: number | undefined;
  /** Writes nothing, and only tells whether the section is current. */
  readonly check?: boolean | undefined;
}

export type ReplaceOptions = SectionContent &
  (
    | { readonly file: string | URL; readonly markdown?: undefined }
    | { readonly markdown: string; readonly file?: undefined }
  );

export interface Replacement {
  /** Whether the section now holds what was asked. */
  readonly ok: boolean;
  readonly status: 'replaced' | 'current' | 'stale' | 'no-heading' | 'ambiguous-heading' | 'unclosed-block';
  /** The status in words. */
  readonly message: string;
  /** The whole text with the new section, or as it was if there is no place for one. */
  readonly markdown: string;
}

const RULES: Record<keyof ReplaceOptions, Rule> = {
  file: ['a path or a URL', (value) => typeof value === 'string' || typeof (value as URL | null)?.href === 'string'],
  markdown: 'string',
  heading: 'string',
  usage: 'string',
  before: 'string',
  after: 'string',
  indent: [
    'an integer from 0 to 100',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 100,
  ],
  check: 'boolean',
};

const WORDING: Record<Replacement['status'], string> = {
  replaced: 'was replaced',
  current: 'is current',
  stale: 'is out of date',
  'no-heading': 'was not found',
  'ambiguous-heading': 'is there more than once',
  'unclosed-block': 'has a code fence or a comment that is never closed',
};

const mistake = (text: string) => new DefinitionError('bad-setting', `replaceSection(): ${text}`);

export function replaceSection(options: ReplaceOptions): Replacement {
  const { file, markdown: given, heading, usage, check } = checkSettings(options, RULES, 'replaceSection()');
  if ((file === undefined) === (given === undefined)) throw mistake('give either file or markdown');
  if (!heading?.trim() || usage === undefined) throw mistake('heading and usage are needed');
  const body = bodyOf(options);
  const old = given ?? readText(file as string | URL);
  const { markdown = old, fault } = splice(old, heading, body);
  const status = fault ?? (markdown === old ? 'current' : check ? 'stale' : 'replaced');
  if (status === 'replaced' && file !== undefined) writeText(file, markdown);
  const message = printable(
    `${file === undefined ? '' : `${file}: `}the section ${showValue(heading)} ${WORDING[status]}`,
  );
  return { ok: status === 'replaced' || status === 'current', status, message, markdown };
}

const withoutBlankEnds = (text: string) =>
  text
    .replace(/\r\n?/g, '\n')
    .trimEnd()
    .replace(/^\s*\n/, '');

function bodyOf({ usage, before = '', after = '', indent = 0 }: SectionContent): string[] {
  const code = withoutBlankEnds(usage).replace(/(?<=^|\n)(?=.)/g, ' '.repeat(indent));
  const lines = [withoutBlankEnds(before), fenced(code, 'text'), withoutBlankEnds(after)]
    .filter(Boolean)
    .join('\n\n')
    .split('\n');
  // Either would move the end of the section, and the next run would not find what this one wrote.
  if (landmarksOf(['', ...lines]).find(isHeading)?.start === lines.length + 2) return lines;
  throw mistake('before and after must have no heading, and leave no code fence or comment open');
}

const isHeading = ({ kind }: Landmark) => kind === 'heading';

/** Where a heading starts if the anchors just above it, which links elsewhere lead to, count as a part of it. */
function withAnchors(lines: readonly string[], from: number, heading: number): number {
  let start = heading;
  for (let at = heading - 1; at >= from && heading < lines.length; at--) {
    const line = lines[at]?.trim() ?? '';
    if (/^<a\s[^<>]*\b(?:name|id)=[^<>]*>(?:<\/a>)?$/i.test(line)) start = at;
    else if (line !== '') break;
  }
  return start;
}

/** The section ends at the next heading of any level. */
function splice(
  old: string,
  heading: string,
  body: readonly string[],
): { markdown?: string; fault?: Replacement['status'] } {
  const whole = old.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const lines = whole.map((line) => line.replace(/[\r\n]+$/, ''));
  const landmarks = landmarksOf(lines);
  const [, hashes, name = ''] = /^(?:(#{1,6})\s)?(.*)/s.exec(heading.trim()) ?? [];
  const [found, twin] = landmarks.filter(
    (each) =>
      isHeading(each) &&
      each.name.toLowerCase() === name.trim().toLowerCase() &&
      (hashes?.length ?? each.depth) === each.depth,
  );
  if (!found || twin) return { fault: twin ? 'ambiguous-heading' : 'no-heading' };
  const next = landmarks.find((each) => isHeading(each) && each.start > found.start);
  if (!next) return { fault: 'unclosed-block' };

  // Links anywhere in the file may rest on a definition that happens to stand in this section.
  const rewritten = new Set(landmarksOf(['', ...body]).map((each) => each.name));
  const kept = landmarks
    .filter(({ start, name }) => start > found.start && start < next.start && !rewritten.has(name))
    .flatMap(({ start, end }) => lines.slice(start, end));
  const newline = /\r\n?|\n/.exec(whole[found.start] ?? '')?.[0] ?? /\r\n?|\n/.exec(old)?.[0] ?? '\n';
  const rest = whole.slice(withAnchors(lines, found.end, next.start)).join('');
  const ending = rest ? ['', rest] : /[\r\n]/.test(old.slice(-1)) ? [''] : [];
  const head = whole.slice(0, found.end - 1).join('') + lines[found.end - 1];
  return { markdown: [head, '', ...body, ...(kept.length > 0 ? ['', ...kept] : []), ...ending].join(newline) };
}
