import type { Attribute, Invocation } from '@alces/kernel';
import { startsWith } from 'alces-internal/plain';
import { softOption } from 'alces-internal/plugins';
import { gapsIn, type Path } from './gaps.js';

export interface Wanted {
  readonly link: Invocation;
  readonly attribute: Attribute;
}

/** Asks for what the classes of `askable` lack, if nothing else would make the run fail. */
export async function interview(invocation: Invocation, askable: readonly Invocation[]): Promise<void> {
  const all = invocation.chain.flatMap((link) =>
    link.meta.attributes.map((attribute) => ({ link, attribute, gaps: gapsOf(link, attribute) })),
  );
  const wanted = all.filter(({ gaps }) => gaps.length > 0);
  const mayAskFor = ({ link, attribute }: Wanted) =>
    askable.includes(link) && attribute.initArg !== undefined && softOption(link.meta, attribute, 'prompt') !== false;
  if (wanted.length === 0 || !wanted.every(mayAskFor) || all.some((it) => isWrong(it, it.gaps))) return;
  await (await import('./ask.js')).askFor(invocation, wanted);
}

function gapsOf(link: Invocation, { name, required, jsonSchema }: Attribute): Path[] {
  const value = link.valueFor(name);
  if (value === undefined) return required && !link.waivesRequired ? [[]] : [];
  const gaps = gapsIn({ root: jsonSchema, schema: jsonSchema, path: [] }, value);
  // A coercion may fill what the schema calls required.
  return gaps.length > 0 && link.issuesFor(name).length > 0 ? gaps : [];
}

/** Whether a value has a problem that its gaps do not account for. */
function isWrong({ link, attribute }: Wanted, gaps: readonly Path[]): boolean {
  return link.issuesFor(attribute.name).some(({ path }) => !gaps.some((gap) => startsWith(gap, path)));
}
