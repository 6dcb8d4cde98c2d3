import type { Command } from '@alces/getopt';
import { phrase } from '@alces/kernel';
import { type Block, plainText, type Section, type Span, type Text } from '../document/model.js';
import { sectionsOf } from '../document/sections.js';
import type { Say } from '../document/words.js';
import type { UsageSettings } from '../settings.js';
import { hanging, layOut } from '../text/blocks.js';
import type { Canvas } from '../text/canvas.js';
import { widthOf } from '../text/measure.js';
import { linesOf, wrap } from '../text/wrap.js';

const HELP_SECTIONS = 'NAME|DESCRIPTION|SYNOPSIS|COMMANDS|ARGUMENTS|OPTIONS|EXAMPLE|EXAMPLES';
const INDENT = 2;

/** A class's settings, and the language of its run. */
export type Situation = UsageSettings & { readonly say: Say };

/** Parts of a screen, with an empty line between them. */
export const apart = (parts: readonly Text[][]): Text[] =>
  parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines) => [[], ...lines])
    .slice(1);

export function errorLines(errors: readonly string[], { messageWidth, tabstop }: Canvas, say: Say): Text[] {
  const label: Text = [{ text: `${say(phrase('label.error', 'error'))}:`, style: 'error' }, { text: ' ' }];
  return errors.flatMap((text) => hanging(label, wrap([{ text }], messageWidth - widthOf(label), tabstop)));
}

export function helpLines(command: Command, settings: Situation, canvas: Canvas): Text[] {
  const { helpSections: select = HELP_SECTIONS, compact = true } = settings;
  const sections = sectionsOf(command, { ...settings, select, compact });
  const [name, description] = ['NAME', 'DESCRIPTION'].map((each) => sections.find(({ name }) => name === each));
  // An abstract is often the description's own first words.
  const repeated = name && openingOf(description).startsWith(openingOf(name));
  const first = [repeated ? undefined : name, description].flatMap((each) => (each ? { ...each, title: '' } : []));
  const rest = sections.filter((section) => section !== name && section !== description);
  return apart([...first, ...rest].map((section) => sectionLines(section, canvas)));
}

function openingOf(section: Section | undefined): string {
  const block = section?.blocks[0];
  return block?.kind === 'paragraph' ? plainText(block.text) : '';
}

/** The usage line, and where to learn more. */
export function reminderLines(command: Command, settings: Situation, canvas: Canvas): Text[] {
  const { title, blocks } = sectionsOf(command, { ...settings, select: 'SYNOPSIS' })[0] as Section;
  const help = command.options.find(({ attribute, hidden }) => attribute === 'helpFlag' && !hidden);
  const call: Span = { text: [...command.path, help?.label].join(' '), style: 'command', whole: true };
  const advice = settings.say(phrase('help.pointer', "For more information, try '{command}'.", { command: call.text }));
  const pointer = advice.split(call.text).flatMap((text) => [call, { text }]);
  return apart([
    sectionLines({ name: '', title, blocks: blocks.slice(0, 1) }, canvas),
    help ? wrap(pointer.slice(1), canvas.width, canvas.tabstop) : [],
  ]);
}

export function sectionLines({ title, blocks }: Section, canvas: Canvas): Text[] {
  const { width, tabstop } = canvas;
  const [first, ...rest] = blocks;
  if (first?.kind === 'synopsis') {
    const label = title ? linesOf([{ text: `${title}:`, style: 'heading' }, { text: ' ' }], tabstop).flat() : [];
    const lines = hanging(label, layOut([first], width - widthOf(label), tabstop));
    return apart([lines, sectionLines({ name: '', title: '', blocks: rest }, canvas)]);
  }
  // A section that has its title on one of its lists, or that opens with a heading, needs none above.
  const own = blocks.findIndex((block) => block.kind === 'heading' && block.text === title);
  const headed = first?.kind === 'heading' || own >= 0;
  const all: readonly Block[] =
    title && !headed ? [{ kind: 'heading', text: title, depth: 0 }, ...blocks] : leadUnder(own, blocks);
  const found = all.findIndex(({ kind }) => kind === 'heading' || kind === 'terms');
  const cut = found < 0 ? all.length : found;
  const indented = all
    .slice(cut)
    .map((block) => (block.kind === 'heading' ? { ...block, text: withColon(block.text) } : block));
  return apart([layOut(all.slice(0, cut), width, tabstop), layOut(indented, width, tabstop, INDENT)]);
}

/** Moves the prose that opens a section under its heading. Left above, it would read as a part of the section before. */
function leadUnder(heading: number, blocks: readonly Block[]): readonly Block[] {
  const lead = heading < 0 ? 0 : blocks.findIndex(({ kind }) => kind === 'heading');
  return [...blocks.slice(lead, heading + 1), ...blocks.slice(0, lead), ...blocks.slice(heading + 1)];
}

const withColon = (heading: string) => (/[:?!.]$/.test(heading) ? heading : `${heading}:`);
