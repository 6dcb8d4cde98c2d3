import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { COMPARISON, compare, heading, interleave, milliseconds, node } from '../measure.js';

const ARGS = ['--times', '3', '-w', 'Hi', '--loud'];

export default function startup(project) {
  const [home, plain, configured] = ['home', 'home/plain', 'home/configured'].map((name) => join(project, name));
  for (const folder of [plain, configured]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(configured, '.hellorc.json'), '{ "word": "Hi", "loud": true }\n');
  writeCommands(join(project, 'programs'));
  writeEmptyPackages(project);
  writeRootProgram(project);
  bundle(join(project, 'programs/alces'));

  const start =
    (program, args = ARGS, cwd = plain) =>
    () =>
      milliseconds(() =>
        assert.equal(node([join(project, 'programs', `${program}.js`), ...args], cwd, { HOME: home }), '3 Hi true\n'),
      );
  const times = interleave(
    {
      bare: start('bare'),
      alces: start('alces'),
      commander: start('commander'),
      cac: start('cac'),
      empty: start('empty'),
      root: start('root'),
      bundled: start('alces.bundle'),
      full: start('alces-full'),
      rc: start('alces-full', ARGS.slice(0, 2), configured),
      trio: start('trio', ARGS.slice(0, 2), configured),
      few: start('commands-2', ['task1', ...ARGS]),
      many: start('commands-200', ['task1', ...ARGS]),
    },
    Number(process.env.ROUNDS ?? 151),
    'bare',
  );

  heading(`Time added to a bare Node start of ${times.bare.toFixed(1)} ms`, ...COMPARISON);
  compare('Three options: kernel, types, getopt, usage', 'ms', times.alces, 'commander', times.commander, 0.7);
  compare('The same', 'ms', times.alces, 'cac', times.cac);
  compare('Four empty packages, for scale', 'ms', times.empty, 'commander', times.commander);
  compare('Three options, imported from `alces`', 'ms', times.root, 'commander', times.commander);
  compare('Three options, bundled by esbuild', 'ms', times.bundled, 'commander', times.commander);
  compare('With man, config and env, no rc file', 'ms', times.full, 'commander', times.commander, 1);
  compare('With a JSON rc file', 'ms', times.rc, 'commander + zod + cosmiconfig', times.trio, 0.35);
  compare('One of 200 lazy commands', 'ms', times.many, 'one of 2', times.few, 1.1);
}

function bundle(program) {
  const options = { bundle: true, minify: true, platform: 'node', format: 'esm' };
  buildSync({ entryPoints: [`${program}.js`], outfile: `${program}.bundle.js`, ...options });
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

/** The three-option program with its imports from the root package, which is a list of re-exports. */
function writeRootProgram(project) {
  const folder = join(project, 'node_modules/alces');
  for (const part of ['package.json', 'lib'])
    cpSync(new URL(`../../${part}`, import.meta.url), join(folder, part), { recursive: true });
  const source = readFileSync(join(project, 'programs/alces.js'), 'utf8');
  writeFileSync(join(project, 'programs/root.js'), source.replace(/'@alces\/\w+'/g, "'alces'"));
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
