import type { Block } from './document/model.js';
import type { Look } from './settings.js';
import { layOut } from './text/blocks.js';
import { canvasFor } from './text/canvas.js';

export { tableText } from './describe/text.js';
export { sectionsOf } from './document/sections.js';
export { answerHelp, answerVersion, helpPage, showFailure, showUsage, usageText } from './screens/show.js';

export function formatBlocks(blocks: readonly Block[], look: Look, indent: number): string {
  const canvas = canvasFor(look);
  return canvas.draw(layOut(blocks, canvas.width, canvas.tabstop, indent));
}
