import { type Attribute, scalar } from '@alces/kernel';
import { isBlank, type Leaf, list, put, refusal, string, type Tree, table } from '../formats/tree.js';
import { respell } from './respell.js';

/** A value in the shape that an attribute asks for. Its scalars are still text, which the kernel reads. */
export function shapeFor({ outline: { kind }, jsonSchema }: Attribute, given: Tree): Tree {
  const several = (kind === 'list' || kind === 'record') && given.kind === 'leaf' && (given.loose || isBlank(given));
  return respell(several ? split(given, kind) : given, jsonSchema);
}

/** Reads `a, b` as a list, and `a=1, b=2` as a record. */
function split({ text = '', line }: Leaf, kind: 'list' | 'record'): Tree {
  const members = text.split(',').flatMap((member) => member.trim() || []);
  const loose = (part: string): Leaf => ({ ...string(part.trim(), line), loose: true });
  if (kind === 'list') return list(members.map(loose), line);
  const record = table(line);
  for (const member of members) {
    const at = member.indexOf('=');
    if (at < 1) throw refusal('config-syntax', line, 'expected key=value pairs with commas between them');
    put(record, member.slice(0, at).trim(), loose(member.slice(at + 1)));
  }
  return record;
}

/** The `text` of an offer. */
export function toText(tree: Tree): unknown {
  if (tree.kind === 'list') return tree.items.map(toText);
  if (tree.kind === 'table') return Object.fromEntries(Array.from(tree.entries, ([key, part]) => [key, toText(part)]));
  if (tree.text === undefined) return tree.value;
  return tree.loose && typeof tree.value === 'string' ? tree.text : scalar(tree.text, tree.value);
}

/** The line of a part of a value, or of the nearest part around it that was written. */
export function lineOfPart(tree: Tree, [step, ...rest]: readonly PropertyKey[]): number | undefined {
  if (step === undefined || tree.kind === 'leaf') return tree.line;
  const part = tree.kind === 'list' ? tree.items[step as number] : tree.entries.get(step as string);
  return part ? lineOfPart(part, rest) : tree.line;
}
