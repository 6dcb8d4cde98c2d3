import { DefinitionError, UsageError, ValidationError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { suggestion } from '../errors/problems.js';
import { issuesOfArgs } from '../meta/construct.js';
import { copyPlain, type Plain } from '../values/plain.js';
import type { Invocation, Run } from './invocation.js';

/** Routes the run, and has every source make its offers. */
export async function gather(root: Invocation, defaults: Readonly<Plain> = {}): Promise<void> {
  root.meta.seal();
  for (let link: Invocation | undefined = root; link; link = link.child) await link.meta.tapped.route?.promise(link);
  if (root.finished) return;
  offerDefaults(root, defaults);
  // The deepest class goes first: it has the whole command line, and may offer values to those above it.
  const deepestFirst = root.chain.reverse();
  for (const link of deepestFirst) await link.meta.tapped.parse?.promise(link);
  for (const link of deepestFirst) await link.meta.tapped.review?.promise(link);
}

function offerDefaults(root: Invocation, defaults: Readonly<Plain>): void {
  for (const [attribute, value] of Object.entries(defaults)) {
    const takers = root.chain.filter(({ meta }) => meta.findAttribute(attribute));
    const origin = { kind: 'defaults', name: 'defaults', key: attribute };
    for (const taker of takers) taker.offer({ attribute, rank: 0, origin, value: copyPlain(value) });
    // In a delegated run, it may be meant for a class that this run does not reach.
    if (takers.length > 0 || root.child) continue;
    const hint = suggestion(
      attribute,
      root.meta.attributes.map(({ name }) => name),
    );
    const message = `defaults: ${root.meta.label} has no attribute "${attribute}"${hint}`;
    throw new DefinitionError('no-such-attribute', message);
  }
}

/** The constructor's argument for one class. Reports the text that could not be read. */
export function argsOf(invocation: Invocation): Plain {
  const entries: [string, unknown][] = [];
  for (const { name, initArg } of invocation.meta.attributes) {
    const merged = invocation.merged(name);
    if (!merged || initArg === undefined) continue;
    entries.push([initArg, merged.value]);
    for (const issue of merged.issues) invocation.report(issue);
  }
  return Object.fromEntries(entries);
}

/** Constructs each class of the run, outermost first, or throws every issue that can be found. */
export function constructAll(root: Invocation, run: Run): void {
  const prepared = root.chain.map((link) => [link, argsOf(link)] as const);
  for (const [link, args] of prepared) {
    // Once something is wrong, the rest is only checked: no default, trigger or `afterInitialize` may act on it.
    const doomed = run.issues.length > 0;
    try {
      if (doomed)
        reportNew(
          link,
          issuesOfArgs(link.meta.layout, args).filter(({ code }) => !run.incomplete || code !== 'missing'),
        );
      else link.instance = link.meta.construct(args, { invocation: link });
    } catch (error) {
      const refused = error instanceof ValidationError && (error.subject ?? link.meta.label) === link.meta.label;
      if (refused || error instanceof UsageError) reportNew(link, error.issues);
      else if (!doomed) throw error;
    }
  }
  throwIssues(run);
}

/** Reports the issues that do not merely follow from one already known. */
function reportNew(invocation: Invocation, issues: readonly Issue[]): void {
  const known = groupByAttribute(invocation.issues);
  for (const issue of issues) {
    const earlier = issue.attribute === undefined ? [] : (known.get(issue.attribute) ?? []);
    if (!earlier.some(({ path }) => path.every((key, at) => key === issue.path[at]))) invocation.report(issue);
  }
}

function groupByAttribute(issues: readonly Issue[]): Map<string | undefined, Issue[]> {
  const groups = new Map<string | undefined, Issue[]>();
  for (const issue of issues) groups.get(issue.attribute)?.push(issue) ?? groups.set(issue.attribute, [issue]);
  return groups;
}

export function throwIssues(run: Run): void {
  if (run.issues.length === 0) return;
  for (const [issue, invocation] of run.issues) {
    const { attribute, path } = issue;
    const { meta } = invocation;
    if (attribute !== undefined && issue.label === undefined && meta.findAttribute(attribute)) {
      const origin = issue.origin ?? invocation.merged(attribute)?.originAt(path);
      if (origin) issue.origin = origin;
    }
    meta.tapped.explain?.call(issue, invocation);
  }
  throw new UsageError(run.issues.map(([issue]) => issue));
}
