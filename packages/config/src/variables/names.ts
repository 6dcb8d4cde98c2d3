import { type Attribute, type Invocation, type Meta, showValue, wordsOf } from '@alces/kernel';
import { isPublic } from '../names.js';

export const ENV_RANK = 200;

/** The names under which an attribute is looked for. */
export interface Variable {
  readonly attribute: Attribute;
  /** The first that is set counts. */
  readonly names: readonly string[];
  /** How many commands' names are in its prefix. */
  readonly depth: number;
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

export function variablesOf(meta: Meta, prefix: string, depth = 0): Variable[] {
  return meta.attributes.flatMap((attribute) => {
    const declared = declaredNames(attribute);
    const names = declared ?? [`${prefix}_${constantCase(attribute.name)}`];
    return names.length > 0 ? { attribute, names, depth, usual: !declared } : [];
  });
}

/** The names that the classes of a run have without a command's prefix. */
export const namesTaken = ({ chain }: Invocation, prefix: string): string[] =>
  chain.flatMap(({ meta }) => variablesOf(meta, prefix)).flatMap(({ names }) => names);

/** The variables for one class, weakest first: `APP_LIMIT`, and then `APP_LIST_LIMIT` under the command `list`. */
export function variablesInRun(invocation: Invocation, prefix: string): Variable[] {
  const { meta, chain } = invocation;
  const variables = variablesOf(meta, prefix);
  if (chain.length === 1) return variables;
  // Under the command `db`, APP_DB_PORT still belongs to an attribute `dbPort`, and does not also set `port`.
  const taken = namesTaken(invocation, prefix);
  let longer = prefix;
  for (const [at, { name = '' }] of chain.slice(1).entries()) {
    longer += `_${constantCase(name)}`;
    variables.push(...variablesOf(meta, longer, at + 1).filter(({ names }) => !taken.includes(names[0] as string)));
  }
  return variables;
}
