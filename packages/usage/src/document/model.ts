/** What a piece of text is, for a renderer to show in its own way. */
export type Style =
  'heading' | 'command' | 'flag' | 'type' | 'default' | 'note' | 'error' | 'strong' | 'emphasis' | 'code' | 'link';

/** Text as its author wrote it: escaping is left to the renderer. A newline breaks the line. */
export interface Span {
  readonly text: string;
  readonly style?: Style | undefined;
  /** The address that it links to. */
  readonly href?: string | undefined;
  /** Best kept on one line. */
  readonly whole?: boolean | undefined;
}

export type Text = readonly Span[];

export interface Entry {
  readonly term: Text;
  readonly text: Text;
}

export type Block =
  | { readonly kind: 'heading'; readonly text: string /** 1 for a subsection. */; readonly depth: number }
  | { readonly kind: 'paragraph'; readonly text: Text }
  | { readonly kind: 'code'; readonly text: string; readonly language?: string | undefined }
  | { readonly kind: 'synopsis'; readonly lines: readonly Text[] }
  | { readonly kind: 'terms'; readonly entries: readonly Entry[] }
  | { readonly kind: 'list'; readonly items: readonly Block[][] /** Absent for bullets. */; readonly start?: number }
  | { readonly kind: 'quote'; readonly blocks: readonly Block[] }
  | { readonly kind: 'table' /** The first is the header. */; readonly rows: readonly Text[][] };

export interface Section {
  /** In capitals, as a man page has it. */
  readonly name: string;
  /** As help has it. Empty for no heading. */
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const plainText = (text: Text): string => text.map((span) => span.text).join('');

export const shown = <Item extends { hidden: boolean }>(items: readonly Item[]): Item[] =>
  items.filter(({ hidden }) => !hidden);

export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}
