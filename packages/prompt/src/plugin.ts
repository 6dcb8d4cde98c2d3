import { checkSettings, type Invocation, type Meta, type Plugin, phrase } from '@alces/kernel';
import { isPlainObject } from 'alces-internal/plain';
import { softOption } from 'alces-internal/plugins';

declare module '@alces/kernel' {
  interface SoftOptions {
    /** The question to ask when it is missing, or `false` never to ask. */
    prompt?: string | boolean;
  }
}

const name = 'prompt';

// With an id of its own, it stands beside anyone's plugin of the same name.
const id = '@alces/prompt';

/** On a terminal, asks for each required value that no source gave. */
export function prompt(settings: Record<string, never> = {}): Plugin {
  checkSettings(settings, {}, 'prompt()');
  return { name, id, settings, softClaims: ['prompt'], extend, apply };
}

function extend(meta: Meta): void {
  const text = phrase('flag.no-input', 'Never ask for a missing value');
  const cli = { flag: 'no-input', phrase: text, yields: true };
  const options = { default: false, documentation: String(text), cli };
  meta.addAttribute('noInputFlag', options, { internal: true });
}

function apply(meta: Meta): void {
  meta.hooks.seal.tap(name, () => {
    for (const attribute of meta.attributes) {
      const kind = typeof (softOption(meta, attribute, 'prompt') ?? true);
      if (kind !== 'string' && kind !== 'boolean')
        throw attribute.mistake('bad-option', 'prompt must be a string or false');
    }
  });
  // After every source, and after those who answer in the program's place. The outermost class is reviewed last.
  meta.hooks.review.tap({ name, stage: 2000 }, async (invocation) => {
    const links = invocation.chain.filter((link) => link.meta.plugins.some((plugin) => plugin.id === id));
    const askable = links.filter((link) => !link.waivesRequired);
    if (invocation !== links[0] || !askable.some(mayLackSomething) || !mayAsk(invocation)) return;
    await (await import('./interview.js')).interview(invocation, askable);
  });
}

function mayLackSomething(link: Invocation): boolean {
  return link.meta.attributes.some(({ name, required }) => {
    const value = link.valueFor(name);
    return value === undefined ? required : isPlainObject(value);
  });
}

function mayAsk({ io, entry, answering, issues, chain }: Invocation): boolean {
  const { CI = '', TERM } = io.env;
  if (entry === 'processArgv' || answering || issues.length > 0 || chain.some(declines)) return false;
  return ['', '0', 'false'].includes(CI) && TERM !== 'dumb' && io.stderr.isTTY === true && io.stdin.isTTY === true;
}

/** The user wants help, or has said `--no-input`, whether that flag is ours or the author's. */
function declines(link: Invocation): boolean {
  return link.meta.attributes.some(({ name, internal }) => {
    if (internal && (name === 'helpFlag' || name === 'noInputFlag')) return link.valueFor(name) === true;
    return link.offersFor(name).some(({ origin }) => origin.name === '--no-input');
  });
}
