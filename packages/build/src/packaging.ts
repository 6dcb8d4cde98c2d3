import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { showValue, UsageError } from '@alces/kernel';
import type { Bundle } from './bundle.js';
import { type OutputFile, writeOutputs } from './output.js';
import { isAlces, packageOf } from './packages.js';
import { compileProgram } from './program.js';
import { launcherOf, type Project } from './project.js';
import type { Answer, Question } from './runtime/probe.js';
import { runtimeFile } from './runtime.js';

const quote = JSON.stringify;
const SECONDS = 60;
const WAY_OUT = '--no-packaging builds without them';

/** The man pages, completion scripts and schema, as the program's own copy of Alces makes them. */
export async function packagingOf(project: Project, bundle: Bundle): Promise<OutputFile[]> {
  const packages = alcesPackagesOf(bundle);
  // Any other program is not started at all, since nothing would stop it before it runs.
  if (!packages.some(({ name }) => /^alces$|\/(?:man|completion|config)$/.test(name))) return [];
  if (!packages.some(({ name }) => /^alces$|\/kernel$/.test(name))) return [];

  const scratch = mkdtempSync(join(scratchParent(project), 'alces-build-'));
  try {
    const question: Question = {
      name: commandName(project),
      epoch: epochOf(project),
      report: join(scratch, 'report.json'),
    };
    const prelude = join(scratch, 'prelude.mjs');
    writeFileSync(prelude, preludeOf(packages, question));
    const probe = { ...project, outdir: scratch, cache: false, warn() {} };
    writeOutputs(probe, (await compileProgram(probe, prelude)).files, []);
    return ask(probe, question, project.warn).map(({ file, text }) => ({ path: `share/${file}`, content: text }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function alcesPackagesOf({ inputs, chunks }: Bundle): { name: string; specifier: string }[] {
  const bundled = inputs.flatMap((path) => {
    const found = packageOf(path);
    return found && isAlces(found.name) && path === join(found.folder, 'dist/index.js')
      ? { name: found.name, specifier: path }
      : [];
  });
  const externals = chunks.flatMap((chunk) => chunk.externals);
  return [...bundled, ...externals.filter(isAlces).map((name) => ({ name, specifier: name }))];
}

function preludeOf(packages: readonly { specifier: string }[], question: Question): string {
  return `import { intercept } from ${quote(runtimeFile('probe'))};
    ${packages.map(({ specifier }, at) => `import * as package${at} from ${quote(specifier)};`).join('\n')}
    intercept([${packages.map((_, at) => `package${at}`)}], ${quote(question)});`;
}

/** Packages that were left out are found only from inside the project. */
function scratchParent({ entry, external }: Project): string {
  for (let folder = dirname(entry); external.length > 0 && folder !== dirname(folder); folder = dirname(folder)) {
    if (!existsSync(join(folder, 'node_modules'))) continue;
    mkdirSync(join(folder, 'node_modules/.cache'), { recursive: true });
    return join(folder, 'node_modules/.cache');
  }
  return tmpdir();
}

function ask(probe: Project, { report }: Question, warn: Project['warn']): Answer {
  const { status, stderr, error } = spawnSync(process.execPath, [join(probe.outdir, launcherOf(probe))], {
    cwd: probe.cwd,
    // The builder's language must not show in the output.
    env: { ...probe.env, LC_ALL: 'C', LANGUAGE: undefined },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  if (existsSync(report)) return JSON.parse(readFileSync(report, 'utf8'));
  const what = 'man pages, completion scripts or schema';
  if (status === 0) {
    warn(`no ${what}: the program ended without calling main(), newWithOptions() or processArgv()`);
    return [];
  }
  const isLate = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  const why = isLate ? `did not reach main() in ${SECONDS} seconds` : 'failed';
  throw new Error(
    `cannot make ${what} (${WAY_OUT}). The program ${why}:\n${stderr?.trim() || error?.message || status}`,
  );
}

/** The name that package.json installs the launcher by. */
function commandName(project: Project): string {
  const { bin = {}, name = '', folder = '' } = project.package ?? {};
  const bins = Object.entries(typeof bin === 'string' ? { [name.replace(/^@.*\//, '')]: bin } : bin);
  const launcher = join(project.outdir, launcherOf(project));
  return bins.find(([, path]) => resolve(folder, String(path)) === launcher)?.[0] ?? project.name;
}

/** The date for the man pages, from the sources and never from the clock. */
function epochOf({ env, entry }: Project): string {
  const given = env.SOURCE_DATE_EPOCH;
  if (given && /^\d{1,11}$/.test(given)) return given;
  if (given) throw new UsageError(`SOURCE_DATE_EPOCH: expected the seconds since 1970, got ${showValue(given)}`);
  const git = spawnSync('git', ['log', '-1', '--no-show-signature', '--format=%ct'], {
    cwd: dirname(entry),
    env,
    encoding: 'utf8',
  });
  return /^\d+$/m.exec(git.stdout ?? '')?.[0] ?? String(Math.floor(statSync(entry).mtimeMs / 1000));
}
