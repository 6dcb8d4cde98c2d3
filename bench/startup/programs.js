// The programs that are made from those of programs/, in the benchmark's project.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../measure.js';

const BUILT = ['alces-full', 'alces-tab', 'commander'];

export function writePrograms(project) {
  const folder = join(project, 'programs');
  const full = readFileSync(join(folder, 'alces-full.js'), 'utf8');
  const imported = full.match(/(?<=^import \{).*(?=\})/gm);
  writeFileSync(join(folder, 'root.js'), `import {${imported}} from 'alces';${full.replace(/^import .*/gm, '')}`);
  const completing = full.replace('man(),', 'man(), completion(),');
  writeFileSync(join(folder, 'alces-tab.js'), `import { completion } from '@alces/completion';\n${completing}`);
  writeCommands(folder);
  writeEmptyPackages(project);
  const bin = join(project, 'node_modules/@alces/build/bin/alces-build.cjs');
  for (const name of BUILT) node([bin, `${name}.js`, '--outdir', 'built', '--no-packaging'], folder);
}

/** What Node itself takes to find and load as many packages as the three-option program has. */
function writeEmptyPackages(project) {
  const names = ['empty0', 'empty1', 'empty2', 'empty3'];
  for (const name of names) {
    const folder = join(project, 'node_modules', name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, type: 'module', exports: './index.js' }));
    writeFileSync(join(folder, 'index.js'), name === 'empty0' ? '' : "import 'empty0';");
  }
  const imports = names.map((name) => `import '${name}';`).join('');
  writeFileSync(join(project, 'programs/empty.js'), `${imports} console.log('3 Hi true');`);
}

function writeCommands(folder) {
  const task = `import { command } from '@alces/commands';
import { Base } from '@alces/kernel';
import { Bool, Int, Str } from '@alces/types';
export default class extends Base.with(command({ abstract: 'A task' }))
  .has({ times: { isa: Int }, word: { isa: Str, cli: { aliases: ['w'] } }, loud: { isa: Bool } }) {
  run() { console.log([this.times, this.word, this.loud].join(' ')); }
}`;
  for (let n = 0; n < 200; n++) writeFileSync(join(folder, `task${n}.js`), task);
  for (const count of [2, 200]) {
    const entries = Array.from({ length: count }, (_, n) => `task${n}: () => import('./task${n}.js')`);
    const app = `import { commands } from '@alces/commands';
import { Base } from '@alces/kernel';
import { usage } from '@alces/usage';
await Base.with(usage(), commands({ ${entries.join(',\n')} })).main();`;
    writeFileSync(join(folder, `commands-${count}.js`), app);
  }
}
