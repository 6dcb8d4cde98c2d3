import { copyPlain, type Plain } from 'alces-internal/plain';
import type { Errand } from '../core/construct.js';
import { linkOf } from '../core/link.js';
import { DefinitionError, UsageError, ValidationError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { suggestion } from '../errors/nearest.js';
import { constructFor, issuesOfArgs } from '../reflection/instances.js';
import { checkOptions } from '../reflection/options.js';
import type { Invocation } from './invocation.js';
import type { Run } from './run.js';
import { INVOCATION, valuesOf } from './values.js';
import { explain, tappedOn } from './wording.js';

/** Routes the run, and has every source make its offers. */
export async function gather({ root, options }: Run): Promise<void> {
  const { link: program, fields } = linkOf(root.meta.class).layout.seal();
  const drafts = fields.map(({ draft }) => draft);
  // No program lies around this class, so no option is excused as being for one.
  checkOptions(program, drafts, []);
  for (let link: Invocation | undefined = root; link; link = link.child) await tappedOn(link.meta).route?.promise(link);
  if (root.finished) return;
  offerDefaults(root, options.defaults ?? {});
  // The deepest class goes first: it has the whole command line, and may offer values to those above it.
  const deepestFirst = root.chain.reverse();
  for (const link of deepestFirst) await tappedOn(link.meta).parse?.promise(link);
  for (const link of deepestFirst) await tappedOn(link.meta).review?.promise(link);
}

function offerDefaults(root: Invocation, defaults: Readonly<Plain>): void {
  for (const [attribute, value] of Object.entries(defaults)) {
    const takers = root.chain.filter(({ meta }) => meta.findAttribute(attribute));
    const origin = { kind: 'defaults', name: 'defaults', key: attribute };
    for (const taker of takers) taker.offer({ attribute, rank: 0, origin, value: copyPlain(value) });
    // In a delegated run, it may be meant for a class that this run does not reach.
    if (takers.length > 0 || root.child) continue;
    const names = root.meta.attributes.map(({ name }) => name);
    const message = `defaults: ${root.meta.label} has no attribute "${attribute}"${suggestion(attribute, names)}`;
    throw new DefinitionError('no-such-attribute', message);
  }
}

/** The constructor's argument for one class. Reports the text that could not be read. */
export function argsOf(invocation: Invocation): Plain {
  const entries: [string, unknown][] = [];
  for (const { name, initArg } of invocation.meta.attributes) {
    const merged = valuesOf(invocation).merged(name);
    if (!merged || initArg === undefined) continue;
    entries.push([initArg, merged.value]);
    for (const issue of merged.issues) invocation.report(issue);
  }
  return Object.fromEntries(entries);
}

/** Constructs each class of the run, outermost first, and gives the program, or throws every issue that can be found. */
export function constructAll(run: Run): object | undefined {
  const prepared = run.root.chain.map((link) => [link, argsOf(link)] as const);
  for (const [link, args] of prepared) {
    // Once something is wrong, the rest is only checked: no default, trigger or `afterInitialize` may act on it.
    const doomed = run.issues.length > 0;
    const errand: Errand = {
      begin: (self) => Object.defineProperty(self, INVOCATION, { value: link }),
      fill: (self, { required, slot }) => required && link.waivesRequired && Reflect.set(self, slot, undefined),
    };
    const { layout } = linkOf(link.meta.class);
    try {
      const isSure = ({ code }: Issue) => !run.incomplete || code !== 'missing';
      if (doomed) reportNew(link, issuesOfArgs(layout, args, errand).filter(isSure));
      else link.instance = constructFor(errand, layout.link, args);
    } catch (error) {
      const refused = error instanceof ValidationError && (error.subject ?? link.meta.label) === link.meta.label;
      if (refused || error instanceof UsageError) reportNew(link, error.issues);
      else if (!doomed) throw error;
    }
  }
  throwIssues(run);
  return run.root.instance;
}

/** Reports the issues that do not merely follow from one already known. */
function reportNew(invocation: Invocation, issues: readonly Issue[]): void {
  const placeOf = (attribute: unknown, path: Issue['path']) => JSON.stringify([attribute, ...path.map(String)]);
  const known = new Set(invocation.issues.map(({ attribute, path }) => placeOf(attribute, path)));
  for (const { label, ...issue } of issues) {
    const { attribute, path, code } = issue;
    const around = [[], ...path.map((_, at) => path.slice(0, at + 1))];
    if (attribute !== undefined && around.some((start) => known.has(placeOf(attribute, start)))) continue;
    const own = invocation.meta.findAttribute(attribute ?? '');
    // A value whose coercion failed is bound to be refused as well.
    if (own && valuesOf(invocation).merged(own.name)?.uncoerced) continue;
    // The constructor's key means nothing to someone at a terminal.
    const isKey = code === 'missing' && label === own?.initArg;
    invocation.report(label === undefined || isKey ? issue : { ...issue, label });
  }
}

export function throwIssues(run: Run): void {
  if (run.issues.length === 0) return;
  for (const [issue, invocation] of run.issues) {
    const { attribute, path } = issue;
    const { meta } = invocation;
    if (attribute !== undefined && issue.label === undefined && meta.findAttribute(attribute)) {
      const origin = issue.origin ?? valuesOf(invocation).merged(attribute)?.originAt(path);
      // What is wrong with a whole is not laid on one of several parts.
      const isPart = (origin?.path?.length ?? 0) > path.length && invocation.offersFor(attribute).length > 1;
      if (origin && !isPart) issue.origin = origin;
    }
  }
  throw explain(new UsageError(run.issues.map(([issue]) => issue)), (index) => run.issues[index]?.[1] as Invocation);
}
