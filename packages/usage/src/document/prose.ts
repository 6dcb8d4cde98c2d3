import type { Command } from '@alces/getopt';
import type { Block, Section } from './model.js';
import type { Selector } from './patterns.js';

/** The text from one heading to the next, with the headings that lead to it. */
export interface Passage {
  readonly path: readonly string[];
  blocks: Block[];
}

const OPENING = ['NAME', 'SYNOPSIS', 'DESCRIPTION', 'COMMANDS', 'ARGUMENTS', 'OPTIONS'];
const CLOSING = [
  ...['ENVIRONMENT', 'FILES', 'EXIT STATUS', 'NOTES', 'CAVEATS', 'BUGS', 'EXAMPLE', 'EXAMPLES'],
  ...['AUTHOR', 'AUTHORS', 'COPYRIGHT', 'LICENCE', 'LICENSE', 'SEE ALSO'],
];

/** The order of a man page. Sections with no usual place go in the middle. */
export function placeOf({ name }: Pick<Section, 'name'>): number {
  return OPENING.includes(name) ? OPENING.indexOf(name) - OPENING.length : CLOSING.indexOf(name) + 1;
}

const isUsual = (title: string) => placeOf({ name: title.toUpperCase() }) !== 0;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Cuts a command's description at its headings. What comes before the first is the DESCRIPTION. */
export function passagesOf({ description, name }: Command): Passage[] {
  if (!description) return [];
  const blocks = (require('./markdown.js') as typeof import('./markdown.js')).parseMarkdown(description);
  const title = titleOf(blocks, name);
  const passages: Passage[] = [{ path: ['Description'], blocks: [] }];
  let open: { text: string; depth: number }[] = [];
  for (const block of blocks) {
    if (block.kind !== 'heading') passages.at(-1)?.blocks.push(block);
    else if (block.text !== '' && block !== title) {
      open = [...open.filter(({ depth }) => depth < block.depth), block];
      passages.push({ path: open.map(({ text }) => text), blocks: [] });
    }
  }
  return passages;
}

/** A README's one `#` heading names the whole text, and no section of it. */
function titleOf(blocks: readonly Block[], program: string): Block | undefined {
  const [first, ...later] = blocks.filter((block) => block.kind === 'heading');
  if (first?.depth !== 1 || isUsual(first.text) || later.some(({ depth }) => depth === 1)) return undefined;
  const opens = first === blocks[0] && later.length > 0;
  return opens || first.text.toLowerCase() === program.toLowerCase() ? first : undefined;
}

/** Joins the passages that are selected into sections. A subsection selected without its parent becomes a section. */
export function selectSections(passages: readonly Passage[], selects: Selector): Section[] {
  return passages.flatMap(({ path, blocks }) => {
    if (!selects(path)) return [];
    const top = path.findIndex((_title, at) => selects(path.slice(0, at + 1)));
    const [title = '', ...below] = path.slice(top);
    const heading = below.slice(-1).map((text) => ({ kind: 'heading', text, depth: below.length }) as const);
    return {
      name: title.toUpperCase(),
      title: isUsual(title) ? capitalized(title.toLowerCase()) : title,
      blocks: [...heading, ...blocks],
    };
  });
}
