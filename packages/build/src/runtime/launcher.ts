// The executable of a built program. It is the only code that is compiled at every start, so it does little.
import type { Compiled, Launch, Unit } from './types.js';

/** The name of the folder beside the launcher. */
declare const FOLDER: string;
/** A hash of the program's code. */
declare const BUILD: string;
/** The program's name in the cache. Empty when it keeps none. */
declare const PROGRAM: string;

const fs = require('node:fs') as typeof import('node:fs');
const { env, platform, versions } = process;
const folder = `${__dirname}${platform === 'win32' ? '\\' : '/'}${FOLDER}`;
const compiled: Compiled[] = [];

if (env.ALCES_DEBUG) process.setSourceMapsEnabled?.(true);
// Only what Node loads itself has its stack traces mapped and its coverage counted.
const isPlain = process.sourceMapsEnabled || env.NODE_V8_COVERAGE || env.NODE_DISABLE_COMPILE_CACHE;
const [home, below] = PROGRAM && !isPlain && !versions.bun && !versions.deno ? cacheHome() : [];
const cache = home && `${home}${below}/alces/${PROGRAM}/${BUILD}-${process.version}-${process.arch}`;

/** A folder that the user has named, and the way from it to their caches. */
function cacheHome(): [string, string] | [] {
  const isAbsolute = (path = '') => path[0] === '/' || (platform === 'win32' && (path[1] === ':' || path[0] === '\\'));
  if (isAbsolute(env.XDG_CACHE_HOME)) return [env.XDG_CACHE_HOME as string, ''];
  const path = platform === 'win32' ? env.LOCALAPPDATA : env.HOME;
  if (!isAbsolute(path)) return [];
  return [path as string, platform === 'win32' ? '' : platform === 'darwin' ? '/Library/Caches' : '/.cache'];
}

/**
 * A cache is a line that lists the runs it has seen, the source, and V8's data twice. V8 checks only the length of the
 * source and nothing of the data, and comparing costs less than loading a module that can hash.
 */
function readCache(name: string, source: Buffer): { cachedData?: Buffer; runs: string[] } {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(`${cache}/${name}`, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const { uid, mode, size } = fs.fstatSync(descriptor);
    if (process.geteuid && (uid !== process.geteuid() || mode & 0o077)) return { runs: [] };
    const bytes = Buffer.allocUnsafeSlow(size);
    const end = fs.readSync(descriptor, bytes, 0, size, 0);
    const start = bytes.indexOf(10) + 1;
    const data = start + source.length;
    const cachedData = bytes.subarray(data, (data + end) / 2);
    if (source.equals(bytes.subarray(start, data)) && cachedData.equals(bytes.subarray((data + end) / 2, end))) {
      return { cachedData, runs: bytes.toString('latin1', 0, start).trim().split(' ') };
    }
  } catch {
    // The program runs without it.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  return { runs: [] };
}

function unit(name: string): Unit {
  const filename = `${folder}${folder[__dirname.length]}${name}.${BUILD}.cjs`;
  if (!cache) return require(filename);
  const source = fs.readFileSync(filename);
  const { cachedData, runs } = readCache(name, source);
  const { Script } = require('node:vm') as typeof import('node:vm');
  const script = new Script(`(function(module){${source}\n})`, { filename, cachedData });
  compiled.push({ name, source, script, runs: script.cachedDataRejected ? [] : runs });
  const module = { exports: {} as Unit };
  script.runInThisContext()(module);
  return module.exports;
}

// A cache holds the functions that have run. So it is taken again after each kind of run that it has not seen, which
// the units that were loaded tell apart: else a first `--help` would leave every plain run to compile its own code.
const MOST_RUNS = 16;

function saveCaches(): void {
  const run = compiled.map(({ name }) => name).join();
  const lacking = compiled.filter(({ runs }) => runs.length < MOST_RUNS && !runs.includes(run));
  if (process.exitCode || lacking.length === 0) return;
  try {
    (require(`${folder}/save-cache.cjs`) as typeof import('./save-cache.js')).save(
      lacking,
      run,
      cache as string,
      below && home,
    );
  } catch {
    // The next run tries again.
  }
}

if (cache) process.on('exit', saveCaches).on('uncaughtExceptionMonitor', () => compiled.splice(0));

const main = unit('main') as Unit & { start(launch: Launch): void };
main.start({
  require,
  filename: __filename,
  dirname: __dirname,
  folder,
  import: (specifier, options) => import(specifier, options),
  unit: (name) => (name === 'main' ? main : unit(name)),
});
