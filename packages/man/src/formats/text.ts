import { type Block, formatBlocks } from '@alces/usage';
import type { Page } from '../page.js';

const INDENT = 4;

export function toText({ title, abstract, sections }: Page, width?: number): string {
  const name: Block = { kind: 'paragraph', text: [{ text: `${title} - ${abstract}` }] };
  return [{ name: 'NAME', blocks: [name] }, ...sections]
    .map(({ name, blocks }) => {
      const heading = formatBlocks([{ kind: 'paragraph', text: [{ text: name }] }], { width });
      return heading + formatBlocks(blocks, { width, indent: INDENT });
    })
    .join('\n');
}
