import { commandModel, scanArgv } from '@alces/getopt';
import { type Invocation, type Io, type Meta, phrase, worded } from '@alces/kernel';
import { descendantsOf, quoted } from './candidates.js';

/** Says of each unknown option which commands have it. */
export async function nameOwners({ chain, issues, io }: Invocation): Promise<void> {
  const [root] = chain as [Invocation];
  const current = chain.slice(1).map(({ name }) => name);
  const all = await descendantsOf([root.meta]);
  for (const issue of issues) {
    const { code, received: option, hint, phrases } = issue;
    if (code !== 'unknown-option' || typeof option !== 'string') continue;
    const owners: string[] = [];
    for (const { path, lineage } of all) {
      const name = path.join(' ');
      const isBelow = current.every((step, depth) => step === path[depth]);
      // A near miss among the running command's own options is likelier than a distant command's option.
      if ((hint && !isBelow) || name === current.join(' ') || owners.some((each) => name.startsWith(`${each} `)))
        continue;
      if (lists(lineage, option, io.env)) owners.push(name);
    }
    if (owners.length === 0) continue;
    const owned = phrase('command.owns-option', 'it is an option of the command {commands}', {
      commands: quoted(owners),
    });
    Object.assign(issue, worded(phrases?.message ?? issue.message, owned));
  }
}

/** Whether a command's help has this option, by its whole name. */
function lists(lineage: readonly Meta[], option: string, env: Io['env']): boolean {
  try {
    const [token] = scanArgv(lineage, [option], env);
    const { options } = commandModel((lineage.at(-1) as Meta).class);
    const row = options.find(({ label }) => token?.kind === 'option' && label === token.label);
    const name = option.replace(/^-+/, '');
    const names = row && !row.hidden ? [...row.longs, ...row.shorts] : [];
    return names.some((each) => name === each || name === `no-${each}`);
  } catch {
    // The command has a mistake, which shows when it is run.
    return false;
  }
}
