import { type Attribute, type Invocation, type Meta, showValue, wordsOf } from '@alces/kernel';
import { formerNamesOfCommand } from 'alces-internal/commands';
import { formerNamesOf } from 'alces-internal/deprecations';
import { isPublic } from '../names.js';

export const ENV_RANK = 200;

/** The names under which an attribute is looked for. */
export interface Variable {
  readonly attribute: Attribute;
  /** The first that is set counts. */
  readonly names: readonly string[];
  /** From before the attribute or its command was renamed. */
  readonly former: readonly string[];
  /** Its name is made by the rule, and not given by the author. */
  readonly usual: boolean;
}

const constants = new Map<string, string>();

export function constantCase(name: string): string {
  let constant = constants.get(name);
  if (constant === undefined) {
    const spelled = wordsOf(name).join('_').toUpperCase();
    // Few names have punctuation, and compiling the patterns would slow every start.
    const isPlain = [...spelled].every(
      (char) => char === '_' || (char >= '0' && char <= '9') || char !== char.toLowerCase(),
    );
    constant = isPlain ? spelled : spelled.replace(/[^A-Z\d\x80-\uffff]+/g, '_').replace(/^_/, '');
    constants.set(name, constant);
  }
  return constant;
}

/** The names that the option `env` gives. `undefined` stands for the usual one. */
export function declaredNames(attribute: Attribute): readonly string[] | undefined {
  const { env: option = isPublic(attribute) } = attribute.options;
  if (option === false) return [];
  if (attribute.initArg === undefined) throw attribute.mistake('bad-option', 'has env, but initArg: false');
  if (option === true) return undefined;
  const names = [option].flat();
  if (names.length > 0 && names.every((name) => typeof name === 'string' && /^[^\s=]+$/.test(name))) return names;
  const message = `env must be a variable's name, a list of names or a boolean, not ${showValue(option)}`;
  throw attribute.mistake('bad-option', message);
}

export function variablesOf(meta: Meta, prefix: string, formerPrefixes: readonly string[] = []): Variable[] {
  const variables: Variable[] = [];
  for (const attribute of meta.attributes) {
    const declared = declaredNames(attribute);
    if (declared?.length === 0) continue;
    const earlier = formerNamesOf(meta, attribute);
    const former = earlier.map((name) => `${prefix}_${constantCase(name)}`);
    for (const start of formerPrefixes) {
      for (const name of declared ? earlier : [attribute.name, ...earlier])
        former.push(`${start}_${constantCase(name)}`);
    }
    const names = declared ?? [`${prefix}_${constantCase(attribute.name)}`];
    variables.push({ attribute, names, former, usual: !declared });
  }
  return variables;
}

/** The variables for one class, weakest first: `APP_LIMIT`, and then `APP_LIST_LIMIT` under the command `list`. */
export function variablesInRun({ meta, chain }: Invocation, prefix: string): Variable[] {
  // Under the command `db`, APP_DB_PORT still belongs to an attribute `dbPort`, and does not also set `port`.
  const taken = chain.flatMap((link) => variablesOf(link.meta, prefix)).flatMap(({ names }) => names);
  const isFree = (name: string) => !taken.includes(name);
  const variables = variablesOf(meta, prefix);
  let prefixes = [prefix];
  for (const link of chain.slice(1)) {
    const words = [link.name ?? '', ...formerNamesOfCommand(link.meta)].map(constantCase);
    prefixes = [...new Set(prefixes.flatMap((start) => words.map((word) => `${start}_${word}`)))];
    const longer = variablesOf(meta, prefixes[0] as string, prefixes.slice(1));
    variables.push(...longer.filter(({ names }) => names.every(isFree)));
  }
  return variables.map((variable) => ({ ...variable, former: variable.former.filter(isFree) }));
}
