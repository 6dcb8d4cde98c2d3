import { formatBlocks } from '@alces/usage';
import type { Page } from '../page.js';

const INDENT = 4;

export function toText({ sections }: Page, width?: number): string {
  return sections
    .map(({ title, blocks }) => {
      const heading = formatBlocks([{ kind: 'paragraph', text: [{ text: title }] }], { width });
      return heading + formatBlocks(blocks, { width, indent: INDENT });
    })
    .join('\n');
}
