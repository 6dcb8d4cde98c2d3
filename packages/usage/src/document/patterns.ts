import type { SectionPatterns } from '../settings.js';

/** Whether a section is wanted, by its title and those of the sections that it is in, outermost first. */
export type Selector = (path: readonly string[]) => boolean;

/** A section goes with its subsections. With no pattern but exclusions, all the rest is wanted. */
export function selectorFor(patterns: SectionPatterns): Selector {
  const all = [patterns].flat().map((pattern) => pattern.trim().toLowerCase());
  const globs = (list: string[]) => list.flatMap((names) => names.split('|').map((name) => name.trim().split('*')));
  const wanted = globs(all.filter((pattern) => !pattern.startsWith('!')));
  const unwanted = globs(all.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)));
  return (path) => {
    const names = path.map((_title, at) =>
      path
        .slice(0, at + 1)
        .join('/')
        .toLowerCase(),
    );
    const hits = (glob: string[]) => names.some((name) => matches(name, glob));
    return (wanted.length > 0 ? wanted.some(hits) : unwanted.length > 0) && !unwanted.some(hits);
  };
}

/** Whether a name is made of these parts, with any text between them. Taking each as early as it comes is never wrong. */
function matches(name: string, [head = '', ...parts]: readonly string[]): boolean {
  const tail = parts.pop();
  if (tail === undefined) return name === head;
  let at = head.length;
  for (const part of parts) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(head) && name.endsWith(tail) && at <= name.length - tail.length;
}
