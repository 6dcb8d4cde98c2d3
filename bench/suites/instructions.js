// The start-up comparisons by instructions, which a busy machine does not change. It is for tuning, and needs valgrind.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMPARISON, compare, heading, node } from '../measure.js';
import { comparisons, startsIn } from '../startup/starts.js';

// V8 draws primes for its hash function at every start, which takes from one to twenty million instructions.
const BY_CHANCE = /detail::(?:sprp|is_prime|mul_mod|pow_mod)|rapidhash_make_secret|HashSeed::Init/;

export default function instructions(project) {
  const profile = join(project, 'cachegrind.out');
  const valgrind = ['--tool=cachegrind', '--cache-sim=no', `--cachegrind-out-file=${profile}`, process.execPath];
  const counts = {};
  for (const [name, start] of startsIn(project)) {
    for (const [executable, ...before] of [[process.execPath], ['valgrind', ...valgrind]]) {
      const { args, cwd, env, check } = start();
      check(node([...before, ...args], cwd, { ...env, PATH: process.env.PATH }, executable));
    }
    counts[name] = millionsIn(readFileSync(profile, 'utf8'));
  }
  const net = (name) => counts[name] - counts.bare;
  for (const [title, rows] of comparisons(Number.parseInt(process.versions.node, 10))) {
    heading(`${title}: millions of instructions added to ${counts.bare.toFixed(1)}`, ...COMPARISON);
    for (const { work, ours, peer, theirs, target } of rows) compare(work, 'M', net(ours), peer, net(theirs), target);
  }
}

function millionsIn(profile) {
  const functions = profile.split(/^fn=/m).filter((part) => !BY_CHANCE.test(part.split('\n', 1)[0]));
  return functions.flatMap((part) => part.match(/(?<=^\d+ )\d+/gm) ?? []).reduce((sum, count) => sum + count / 1e6, 0);
}
