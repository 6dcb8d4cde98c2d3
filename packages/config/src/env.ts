import {
  type Attribute,
  DefinitionError,
  type Invocation,
  type Meta,
  type Plugin,
  showValue,
  wordsOf,
} from '@alces/kernel';
import { checkDistinct, isPublic } from './names.js';
import { showConfig } from './show-config.js';

declare module '@alces/kernel' {
  interface AttributeOptions {
    /** The variable that sets it, `false` for none, or `true` for the usual one even when it is private. */
    env?: string | boolean;
  }
}

const RANK = 200;

/** Reads attributes from environment variables: with the prefix `MYAPP`, `dryRun` from `MYAPP_DRY_RUN`. */
export function env(prefix: string): Plugin {
  if (typeof prefix !== 'string' || !/^[A-Za-z_]\w*$/.test(prefix)) {
    const message = `env(): expected a prefix of letters, digits and _, as in env("MYAPP"), got ${showValue(prefix)}`;
    throw new DefinitionError('bad-setting', message);
  }
  const stem = prefix.endsWith('_') ? prefix.slice(0, -1) : prefix;
  return {
    name: 'env',
    settings: { prefix: stem },
    claims: ['env'],
    needs: [showConfig],
    apply(meta) {
      const { hooks } = meta;
      hooks.seal.tap('env', () => checkDistinct(variablesOf(meta, stem), 'variable'));
      hooks.describe.tap('env', ({ notes }) => {
        for (const [term, { name }] of variablesOf(meta, stem))
          notes.push({ topic: 'environment', term, attribute: name });
      });
      hooks.parse.tapPromise({ name: 'env', stage: -200 }, (invocation) => readVariables(invocation, stem));
      hooks.explain.tap({ name: 'env', stage: 10 }, (issue) => {
        if (issue.code !== 'missing' || issue.path.length > 0 || issue.attribute === undefined) return;
        const attribute = meta.findAttribute(issue.attribute);
        const variable = attribute && variableOf(attribute, stem);
        if (!variable) return;
        issue.hint = `${issue.hint ? `${issue.hint}, or ` : issue.label ? 'or ' : ''}set ${variable}`;
      });
    },
  };
}

function constantCase(name: string): string {
  const spelled = wordsOf(name).join('_').toUpperCase();
  // Few names have punctuation, and compiling the patterns would slow every start.
  const isPlain = [...spelled].every(
    (char) => char === '_' || (char >= '0' && char <= '9') || char !== char.toLowerCase(),
  );
  return isPlain ? spelled : spelled.replace(/[^A-Z\d\x80-\uffff]+/g, '_').replace(/^_/, '');
}

function variableOf(attribute: Attribute, prefix: string): string | undefined {
  const { env: option = isPublic(attribute) } = attribute.options;
  if (option === false) return undefined;
  if (attribute.initArg === undefined) throw attribute.mistake('bad-option', 'has env, but initArg: false');
  if (option === true) return `${prefix}_${constantCase(attribute.name)}`;
  if (typeof option === 'string' && /^[^\s=]+$/.test(option)) return option;
  throw attribute.mistake('bad-option', `env must be a variable's name or a boolean, not ${showValue(option)}`);
}

function variablesOf(meta: Meta, prefix: string): [string, Attribute][] {
  return meta.attributes.flatMap((attribute) => {
    const variable = variableOf(attribute, prefix);
    return variable ? [[variable, attribute]] : [];
  });
}

/** The variables for one class, weakest first: `APP_LIMIT`, and then `APP_LIST_LIMIT` under the command `list`. */
function variablesInRun({ meta, chain }: Invocation, prefix: string): [string, Attribute][] {
  const variables = variablesOf(meta, prefix);
  if (chain.length === 1) return variables;
  // Under the command `db`, APP_DB_PORT still belongs to an attribute `dbPort`, and does not also set `port`.
  const taken = new Set(chain.flatMap((link) => variablesOf(link.meta, prefix).map(([variable]) => variable)));
  let longer = prefix;
  return variables.concat(
    chain.slice(1).flatMap(({ name = '' }) => {
      longer += `_${constantCase(name)}`;
      return variablesOf(meta, longer).filter(([variable]) => !taken.has(variable));
    }),
  );
}

async function readVariables(invocation: Invocation, prefix: string): Promise<void> {
  for (const [name, attribute] of variablesInRun(invocation, prefix)) {
    const text = invocation.io.env[name];
    if (typeof text !== 'string' || text === '') continue;
    const offer = { attribute: attribute.name, rank: RANK, origin: { kind: 'env', name }, text };
    const { kind } = attribute.outline;
    if (kind === 'list' || kind === 'record') {
      const { offerCollection } = await import('./values/variable.js');
      await offerCollection(invocation, attribute, offer);
    } else invocation.offer(offer);
  }
}
