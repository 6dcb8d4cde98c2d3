import type { Invocation, JsonSchema, Offer, Origin, Plugin } from '@alces/kernel';
import { formerNamesOfCommand } from 'alces-internal/commands';
import { expandingHome } from 'alces-internal/home';
import { behind } from 'alces-internal/schema';
import { loadNotes, noting } from './describe.js';
import { checkDistinct } from './names.js';
import { attempt, exists } from './search.js';
import { type EnvSettings, type PrefixedSettings, prefixedSettings } from './settings.js';
import { showConfig } from './show-config.js';
import { ENV_RANK, type Variable, variablesInRun, variablesOf } from './variables/names.js';

declare module '@alces/kernel' {
  interface AttributeOptions {
    /** Its variable, or several of which the first that is set counts. `false` for none, `true` for the usual one. */
    env?: string | boolean | readonly string[];
  }
  interface SoftOptions {
    deprecated?: string | boolean;
    renamedFrom?: string | readonly string[];
  }
}

/** Reads attributes from environment variables: with the prefix `MYAPP`, `dryRun` from `MYAPP_DRY_RUN`. */
export function env(prefix: string, settings: EnvSettings = {}): Plugin {
  const checked = prefixedSettings(prefix, settings);
  return {
    name: 'env',
    settings: checked,
    claims: ['env'],
    needs: [showConfig],
    apply(meta) {
      const { hooks } = meta;
      hooks.seal.tap('env', () => {
        const variables = variablesOf(meta, checked.prefix);
        const owned = variables.flatMap(({ names, attribute }) => names.map((name) => [name, attribute] as const));
        checkDistinct(owned, 'variable');
      });
      hooks.describe.tap(
        'env',
        noting(() => loadNotes().variableNotes(meta, checked)),
      );
      hooks.parse.tapPromise({ name: 'env', stage: -200 }, (invocation) => readVariables(invocation, checked));
      hooks.explain.tap({ name: 'env', stage: 10 }, (issue) => {
        if (issue.code === 'missing') loadNotes().hintAtVariable(issue, meta, checked.prefix);
      });
    },
  };
}

/**
 * For a plugin's `parse` tap: offers variables from another place, such as a vault, as `env()` offers real ones.
 * `read` is given every name that the class has in this run, and gives those that it has a text for.
 */
export async function offerVariables(
  invocation: Invocation,
  rank: number,
  read: (
    names: readonly string[],
  ) =>
    | Iterable<{ name: string; text: string; origin: Origin }>
    | Promise<Iterable<{ name: string; text: string; origin: Origin }>>,
): Promise<void> {
  await (await import('./variables/sources.js')).offerFromPlugin(invocation, rank, read);
}

async function readVariables(invocation: Invocation, { prefix, files = [] }: PrefixedSettings): Promise<void> {
  const { io } = invocation;
  const variables = variablesInRun(invocation, prefix);
  const { resolve } = process.getBuiltinModule('node:path');
  const paths = files.flatMap((file) => attempt(() => resolve(io.cwd, file)) ?? []).filter(exists);
  const offers =
    paths.length > 0 || mayHaveMore(invocation, variables, prefix) ? [undefined] : variables.flatMap(simpleOffer);
  if (offers.includes(undefined)) return (await import('./variables/sources.js')).offerEnvironment(invocation, paths);
  for (const offer of offers) invocation.offer(offer as Offer);

  /** `undefined` for text that takes more code to read. Most runs have none. */
  function simpleOffer({ attribute, names }: Variable): (Offer | undefined)[] {
    const name = names.find((each) => typeof io.env[each] === 'string' && io.env[each] !== '');
    if (name === undefined) return [];
    const whole = io.env[name] as string;
    const { kind } = attribute.outline;
    const hasMembers = kind === 'record' || (kind === 'any' && hasTable(attribute.jsonSchema));
    if (hasMembers || (kind === 'list' && [...'"\'[{\b\t\n\f\r'].some((mark) => whole.includes(mark))))
      return [undefined];
    const text = kind === 'list' ? whole.split(',').flatMap((member) => member.trim() || []) : whole;
    return [
      { attribute: attribute.name, rank: ENV_RANK, origin: { kind: 'env', name }, text, adapt: expandingHome(io) },
    ];
  }
}

/** Whether a variable may be set that is a leaf's, or has an old name. */
function mayHaveMore({ io, chain }: Invocation, variables: readonly Variable[], prefix: string): boolean {
  const nested = variables.filter(({ attribute }) => attribute.outline.kind === 'record');
  const renamed =
    variables.some(({ attribute }) => 'renamedFrom' in attribute.options) ||
    chain.some(({ meta }) => formerNamesOfCommand(meta)[0]);
  const starts = [
    ...nested.flatMap(({ names }) => names.map((name) => `${name}__`)),
    ...(renamed ? [`${prefix}_`] : []),
  ];
  const isMore = (key: string) =>
    starts.some((start) => key.toUpperCase().startsWith(start.toUpperCase())) &&
    !variables.some(({ names }) => names.includes(key));
  return (
    starts.length > 0 &&
    (Object.keys(io.env).some(isMore) || nested.some(({ attribute }) => namesVariable(attribute.jsonSchema)))
  );
}

const hasTable = ({ anyOf, oneOf }: JsonSchema): boolean =>
  (anyOf ?? oneOf ?? []).some((member) => member.type === 'object' || member.$ref || hasTable(member));

/** Whether a nested class has an attribute with a variable of its own. */
function namesVariable(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const nested = behind((node as JsonSchema).properties) as Map<string, Variable['attribute']> | undefined;
  return [...(nested?.values() ?? [])].some(({ options }) => options.env) || Object.values(node).some(namesVariable);
}
